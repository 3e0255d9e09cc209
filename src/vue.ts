import { effectScope, watchSyncEffect } from 'vue';
import { followState } from './registry/following/follow-state.js';

/** An effect would end with the component that is being set up, unless its scope is detached. */
function vueEffect(run: () => void): () => void {
  const scope = effectScope(true);
  scope.run(() => watchSyncEffect(run));
  return () => scope.stop();
}

/** Has all that shows items follow Vue's refs and reactive objects. Returns a function that undoes it. */
export const followVue = (): (() => void) => followState(vueEffect);
