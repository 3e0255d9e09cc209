import { arrange, type Part } from '../model/arrange.js';
import { keyOfEntry, pluginOf, type Entry } from '../model/entry.js';
import { Collector } from './collector.js';
import type { Scope } from './scope.js';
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
  const collector = new Collector([plainScope(registry, surface, payload, selection)], 'all');
  let wake: (() => void) | undefined;
  const onAbort = (): void => wake?.();
  collector.onChange = (late) => {
    if (!late || !collector.isWaiting) wake?.();
  };
  signal?.addEventListener('abort', onAbort);
  try {
    for (;;) {
      signal?.throwIfAborted();
      const parts: Part[] = collector.collect();
      signal?.throwIfAborted();
      if (!collector.isWaiting) return arrange(parts).map(toResolved);
      await new Promise<void>((done) => (wake = done));
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    collector.end();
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
