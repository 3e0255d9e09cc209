import { effect } from '@preact/signals-core';
import { followState } from 'cm-menu';
import { afterTest } from './page.js';

export { signal } from '@preact/signals-core';

/** Follows Preact's signals until the test ends. Returns the effects that have not been stopped. */
export function followSignals() {
  const live = new Set();
  const undo = followState((run) => {
    const stop = effect(run);
    live.add(stop);
    return () => {
      live.delete(stop);
      stop();
    };
  });
  afterTest(undo);
  return Object.assign(live, { undo });
}

/** Wraps a function, and counts its calls in `calls`. */
export function counted(work) {
  const wrapper = (...given) => {
    wrapper.calls++;
    return work(...given);
  };
  return Object.assign(wrapper, { calls: 0 });
}

/** Calls `tick` a hundred times a second, until the test ends or the result is called. */
export function storm(tick) {
  const timer = setInterval(tick, 10);
  const stop = () => clearInterval(timer);
  afterTest(stop);
  return stop;
}

export const delay = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
