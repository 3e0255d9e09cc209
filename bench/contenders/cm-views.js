// A menu that ends in a picker, and a palette. All read tracked state, and `effects` counts the effects that are running.
import { effect, signal } from '@preact/signals-core';
import { itemsOf, wrapInSurface } from './cm-parts.js';

function countedEffect(run) {
  const stop = effect(run);
  window.effects++;
  return () => {
    window.effects--;
    stop();
  };
}

export function setUp(area, labels) {
  const { bindPalette, followState, registry } = window.CmMenu;
  const isLocked = signal(false);
  const lockable = (some) =>
    itemsOf(some).map((item) => ({ ...item, disabled: () => isLocked.value }));
  window.effects = 0;
  followState(countedEffect);
  wrapInSurface(area);

  registry.define('bench', { maxItems: Infinity, filter: false });
  registry.register('bench', () => (isLocked.value ? [] : lockable(labels)));
  registry.add('bench', {
    type: 'picker',
    label: 'Find',
    items: (_, { query }) => (isLocked.value ? [] : lockable([`Found ${query}`])),
  });
  registry.add('commandPalette', lockable(labels.map((_, index) => `Command ${index + 1}`)));
  bindPalette('F2');
}
