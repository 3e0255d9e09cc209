// A menu of many plugins. `change()` changes the first plugin's second label, and returns it.
import { effect, signal } from '@preact/signals-core';
import { addPlugins, itemsOf, wrapInSurface } from './cm-parts.js';

export { rowSelector } from './cm-menu.js';

export function setUp(area, labels, { plugins, isTracked }) {
  const { followState, registry } = window.CmMenu;
  const state = isTracked ? signal(0) : { value: 0 };
  const changingLabel = () => `Changed ${state.value} times`;
  if (isTracked) followState(effect);
  wrapInSurface(area);
  addPlugins(plugins, labels, (own, index) => itemsOf(index ? own : own.with(1, changingLabel())));

  window.change = () => {
    state.value++;
    if (!isTracked) registry.refresh();
    return changingLabel();
  };
}
