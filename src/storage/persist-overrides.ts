import { copyOptions, refuse } from '../model/expect.js';
import { report } from '../registry/report.js';
import { checkRegistry, storeOf } from '../registry/store.js';
import type { Registry } from '../registry/types.js';
import { formatStored, parseStored, type OverridesBySurface } from './stored-format.js';

/** Options of `persistOverrides`. */
export interface PersistOptions {
  /** Defaults to `localStorage`. */
  storage?: Pick<Storage, 'getItem' | 'setItem'>;
  /** Defaults to `cm-menu:overrides`. */
  key?: string;
}

/**
 * Keeps a registry's overrides in storage, in step across tabs. Text that is damaged or of a newer
 * version, and a storage that is full or blocked, are reported as `error` events, and nothing is
 * overwritten. Returns a function that stops it.
 */
export function persistOverrides(registry: Registry, options: PersistOptions = {}): () => void {
  refuse(checkRegistry('registry', registry));
  const given = copyOptions(options, { storage: 'object', key: 'string' });
  const key = given.key || 'cm-menu:overrides';
  const store = storeOf(registry);
  const { overrides } = store;
  /** Each surface's list as it was last loaded or saved. Any other list is this tab's own change. */
  const synced: OverridesBySurface = new Map();
  /** Each surface's list as we last looked, so that a failure is not retried at every `change`. */
  let seen: OverridesBySurface = new Map();
  let busy = false;

  const sync = (isFirst = false): void => {
    busy = true;
    store.isUnsaved = false;
    try {
      const storage = given.storage ?? localStorage;
      const [data, stored] = parseStored(storage.getItem(key));
      // What a person has stored wins over what the program set before this call.
      const changed = new Map(
        [...overrides].filter(([surface, list]) =>
          isFirst ? list.length && !stored.has(surface) : synced.get(surface) !== list,
        ),
      );
      for (const surface of new Set([...stored.keys(), ...overrides.keys()])) {
        if (changed.has(surface)) continue;
        const list = stored.get(surface) ?? [];
        if (JSON.stringify(list) !== JSON.stringify(overrides.get(surface))) {
          registry.setOverrides(surface, list);
        }
        synced.set(surface, overrides.get(surface) ?? list);
      }
      // Only this tab's changes are written, over what is stored now, so that other tabs keep theirs.
      if (changed.size) storage.setItem(key, formatStored(data, changed));
      for (const [surface, list] of changed) synced.set(surface, list);
    } catch (error) {
      store.isUnsaved = true;
      const reason = String((error as Error | undefined)?.message).replace('cm-menu: ', '');
      report(registry, {
        cause: `the overrides stored under "${key}" are left as they are: ${reason}`,
        phase: 'storage',
      });
    }
    seen = new Map(overrides);
    busy = false;
  };

  const onChange = (): void => {
    if (!busy && [...overrides].some(([surface, list]) => seen.get(surface) !== list)) sync();
  };
  const onStorage = (event: StorageEvent): void => {
    // `clear()` names no key.
    if ((event.key ?? key) === key) sync();
  };

  sync(true);
  const page = globalThis as Partial<Pick<Window, 'addEventListener' | 'removeEventListener'>>;
  registry.addEventListener('change', onChange);
  page.addEventListener?.('storage', onStorage);
  return () => {
    store.isUnsaved = false;
    registry.removeEventListener('change', onChange);
    page.removeEventListener?.('storage', onStorage);
  };
}
