import { arrange, type Part } from '../../model/arrange.js';
import { pluginOf, type Entry } from '../../model/entry.js';
import { contestedKeys, keyOf, subjectOf } from '../../model/keys.js';
import { collectUntil } from '../collecting/collect-until.js';
import { Collector } from '../collecting/collector.js';
import { plainScope } from '../collecting/scope.js';
import type { Registry, ResolvedItem, ResolveOptions } from '../types.js';

/** Waits for every provider of a surface, and returns the finished menu as plain data. */
export function resolve(
  registry: Registry,
  surface: string,
  payload: unknown,
  { selection, signal }: ResolveOptions,
): Promise<ResolvedItem[]> {
  const collector = new Collector([plainScope(registry, surface, payload, selection)]);
  return collectUntil(collector, signal, () => {
    const parts = collector.collect();
    signal?.throwIfAborted();
    return collector.isWaiting ? undefined : { result: resolvedItems(arrange(parts), parts) };
  });
}

/** Arranged entries as plain data. Their keys depend on all the `parts` that they were arranged from. */
export const resolvedItems = (arranged: readonly Entry[], parts: readonly Part[]): ResolvedItem[] =>
  toResolved(arranged, contestedKeys(parts.flatMap(({ entries }) => entries)));

const toResolved = (entries: readonly Entry[], contested: Set<string>): ResolvedItem[] =>
  entries.map((entry) => ({
    ...resolvedFields(entry, contested),
    items: entry.children && toResolved(entry.children, contested),
    ...(entry.type === 'link' && { href: entry.link?.href }),
  }));

export const resolvedFields = (
  entry: Entry,
  contested: Set<string>,
): Omit<ResolvedItem, 'items' | 'href'> => ({
  type: entry.type,
  key: keyOf(subjectOf(entry), contested),
  id: entry.id,
  label: entry.label,
  disabled: !!entry.disabled,
  checked: entry.checked,
  shortcut: entry.shortcut || undefined,
  plugin: pluginOf(entry),
});
