import { arrange, type Part } from '../model/arrange.js';
import { keyOfEntry, pluginOf, type Entry } from '../model/entry.js';
import { Opening, type Scope } from './opening.js';
import type { Registry, ResolvedItem, ResolveOptions } from './types.js';

/** The scope of a menu that no gesture asked for. */
export function plainScope(
  registry: Registry,
  surface: string,
  payload: unknown,
  selection?: readonly unknown[],
): Scope {
  const modifiers = { alt: false, ctrl: false, meta: false, shift: false };
  return {
    registry,
    names: [surface, '*'],
    payload,
    context: {
      surface,
      target: undefined,
      selection: selection ?? [payload],
      trigger: 'api',
      x: 0,
      y: 0,
      modifiers,
    },
  };
}

/** Waits for every provider of a surface, and returns the finished menu as plain data. */
export async function resolve(
  registry: Registry,
  surface: string,
  payload: unknown,
  { selection, signal }: ResolveOptions,
): Promise<ResolvedItem[]> {
  const opening = new Opening([plainScope(registry, surface, payload, selection)], 'all');
  let wake: (() => void) | undefined;
  const onAbort = (): void => wake?.();
  opening.onChange = (late) => {
    if (!late || !opening.pending.size) wake?.();
  };
  signal?.addEventListener('abort', onAbort);
  try {
    for (;;) {
      signal?.throwIfAborted();
      const parts: Part[] = opening.collect();
      signal?.throwIfAborted();
      if (!opening.pending.size) return arrange(parts).map(toResolved);
      await new Promise<void>((done) => (wake = done));
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    opening.end();
  }
}

function toResolved(entry: Entry): ResolvedItem {
  const { type, id, label, checked } = entry;

  return {
    type,
    key: keyOfEntry(entry),
    id,
    label,
    disabled: !!entry.disabled,
    checked,
    shortcut: entry.shortcut || undefined,
    plugin: pluginOf(entry),
    items: entry.children?.map(toResolved),
  };
}
