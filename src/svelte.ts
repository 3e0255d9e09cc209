import { untrack } from 'svelte';
// A namespace, so that an app on a Svelte before 5.7 can still import this file for its types.
import * as reactivity from 'svelte/reactivity';
import { toStore } from 'svelte/store';
import { refuse } from './model/expect.js';
import { followState } from './registry/following/follow-state.js';

/** `$effect.tracking()` needs the compiler. A subscriber is started under the same condition. */
function isTracking(): boolean {
  let isStarted = false;
  reactivity.createSubscriber(() => void (isStarted = true))();
  return isStarted;
}

/** Only `toStore` makes an effect with no compiler. It also calls its getter twice outside that effect. */
const svelteEffect = (run: () => void): (() => void) =>
  untrack(() => toStore(() => isTracking() && run()).subscribe(() => undefined));

/** Has all that shows items follow Svelte's runes. Returns a function that undoes it. */
export function followSvelte(): () => void {
  refuse(!('createSubscriber' in reactivity) && 'followSvelte() needs Svelte 5.7 or later');
  return followState(svelteEffect);
}
