import { mustBe, refuse } from '../../model/expect.js';
import { warnOfOlderElements } from '../revision.js';
import { tellViews } from './news.js';
import { followedEffects, type Effect } from './subscription.js';

/**
 * Has menus, bars, toolbars, the palette and watches refresh when state changes that their items have read.
 * `effect` must call `run` at once, call it again when anything that it has read changes, and return a function
 * that stops it. Returns a function that undoes it.
 *
 * @example
 * import { autorun } from 'mobx';
 * followState(autorun);
 */
export function followState(effect: (run: () => void) => () => void): () => void {
  refuse(
    typeof effect !== 'function' &&
      mustBe('effect', 'a function such as Vue’s watchEffect or MobX’s autorun', effect),
  );
  warnOfOlderElements();
  return follow(effect);
}

function follow(effect: Effect): () => void {
  const followed = followedEffects.get(effect) ?? {
    effect,
    calls: 0,
    subscriptions: new Set(),
    reported: new Set(),
  };
  followedEffects.set(effect, followed);
  // What is on screen already was read with nothing listening.
  if (++followed.calls === 1) tellViews({ kind: 'refresh' });

  let isUndone = false;
  return () => {
    if (isUndone) return;
    isUndone = true;
    if (--followed.calls) return;
    followedEffects.delete(effect);
    for (const subscription of followed.subscriptions) subscription.stop();
  };
}
