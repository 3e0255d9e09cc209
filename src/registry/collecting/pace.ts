export interface Pace {
  /** Has the work done in a coming task, once however often this is called. */
  ask: () => void;
  stop: () => void;
}

/**
 * Does work once for a burst of changes, with no need of frames. After each time, all else has as long for itself
 * as the work took. So a thousand changes in a thousand tasks cost at most twice what they cost alone.
 */
export function onceABurst(work: () => void): Pace {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let restUntil = 0;

  function run(): void {
    const start = performance.now();
    timer = undefined;
    work();
    restUntil = 2 * performance.now() - start;
  }

  return {
    ask() {
      timer ??= setTimeout(run, Math.max(0, restUntil - performance.now()));
    },
    stop() {
      clearTimeout(timer);
      timer = undefined;
    },
  };
}
