import type { Listener, Things, Watcher } from '../registry/reading/watch.js';
import type { Registry } from '../registry/types.js';
import { loader } from './loader.js';

/** Stands in for a watch until its code has come, at whichever try that is. */
export function watchWhenLoaded(registry: Registry, surface: string, listener: Listener): Watcher {
  let watcher: Watcher | undefined;
  /** Absent once it has stopped, so that an import that never comes holds nothing. */
  let wanted: { listener: Listener; things: Things } | undefined = { listener, things: {} };

  void loader.loaded.then(({ readers }) => {
    if (!wanted) return;
    watcher = readers.watch(registry, surface, wanted.listener);
    watcher.refresh(wanted.things);
  });
  return {
    refresh(things) {
      if (wanted) wanted.things = things;
      if (watcher) watcher.refresh(things);
      else void loader.load(registry);
    },
    stop() {
      watcher?.stop();
      watcher = wanted = undefined;
    },
  };
}
