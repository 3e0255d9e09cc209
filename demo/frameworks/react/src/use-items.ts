import { registry, type WatchedItem } from 'cm-menu';
import { useMemo, useSyncExternalStore } from 'react';

const NONE: readonly WatchedItem[] = [];

/** A surface's items for a payload, which must be the same object from one render to the next. */
export function useItems(surface: string, payload: unknown): readonly WatchedItem[] {
  const store = useMemo(() => {
    let items = NONE;
    const subscribe = (onChange: () => void) => {
      const listener = (fresh: readonly WatchedItem[]) => {
        items = fresh;
        onChange();
      };
      return registry.watch(surface, listener, { payload }).dispose;
    };
    return { subscribe, read: () => items };
  }, [surface, payload]);
  return useSyncExternalStore(store.subscribe, store.read, () => NONE);
}
