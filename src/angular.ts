import {
  computed,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  untracked,
  type Injector,
} from '@angular/core';
import { mustBe, refuse } from './model/expect.js';
import { followState } from './registry/following/follow-state.js';
import { CHECK_NOW, type Effect } from './registry/following/subscription.js';

/** Angular's `effect` never runs at once, so a `computed` does the reading, and the effect only keeps asking it. */
const effectIn =
  (injector: Injector): Effect =>
  (run) =>
    // `effect` throws inside another effect.
    untracked(() => {
      const reading = computed(run);
      const checkNow = (): void => untracked(reading);
      checkNow();
      const watcher = effect(reading, { injector, manualCleanup: true });
      return Object.assign(() => watcher.destroy(), { [CHECK_NOW]: checkNow });
    });

/** A component's own injector would tie the effects to its view. */
function environmentOf(injector: Injector | undefined): EnvironmentInjector {
  if (injector !== undefined) {
    const isInjector = typeof (injector as { get?: unknown } | null)?.get === 'function';
    refuse(!isInjector && mustBe('injector', 'an Injector, such as inject(Injector)', injector));
    return injector.get(EnvironmentInjector);
  }
  try {
    return inject(EnvironmentInjector);
  } catch (cause) {
    throw new TypeError(
      'cm-menu: followAngular() needs an injector; pass one, or call it in a constructor or in provideAppInitializer',
      { cause },
    );
  }
}

/**
 * Has all that shows items follow Angular's signals, until the app is destroyed. Outside an injection context it
 * needs an `injector`. Returns a function that undoes it.
 */
export function followAngular(injector?: Injector): () => void {
  const environment = environmentOf(injector);
  const undo = followState(effectIn(environment));
  environment.get(DestroyRef).onDestroy(undo);
  return undo;
}
