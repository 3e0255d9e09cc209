import { indexOverrides, type Changes } from '../model/apply-overrides.js';
import { arrange, type Part } from '../model/arrange.js';
import {
  keyOf,
  keyOfEntry,
  pluginOf,
  type Entry,
  type Origin,
  type Rules,
} from '../model/entry.js';
import type { Override } from '../model/types.js';
import { Collector } from '../registry/collector.js';
import { plainScope } from '../registry/resolve.js';
import type { Registry } from '../registry/types.js';
import { overridesForMove } from './move.js';

export type Flag = 'visible' | 'pinned';
export type PluginInfo = NonNullable<Origin['plugin']>;

/** An item, or with the name `*` all of a plugin's items. */
export interface Subject {
  pluginId: string | undefined;
  name: string | undefined;
  /** Whether the item pins itself. */
  pinned?: boolean;
}

export const subjectOf = (entry: Entry): Subject => ({
  pluginId: pluginOf(entry),
  name: entry.name,
  pinned: entry.item?.pinned,
});

export const rowsOf = (entries: readonly Entry[] = []): Entry[] =>
  entries.filter(({ type }) => type !== 'separator');

const everyRow = (entries?: readonly Entry[]): Entry[] =>
  rowsOf(entries).flatMap((row) => [row, ...everyRow(row.children)]);

/** A surface's whole menu, hidden items included, and the edits that a person can make to it. */
export class Editor {
  entries: Entry[] = [];
  plugins: PluginInfo[] = [];
  overrides: Override[] = [];
  /** The keys of overrides whose items are not in the menu now. */
  absentKeys: string[] = [];
  #rules: Rules = { layers: [] };
  #lookup = indexOverrides([]);
  readonly #collector: Collector;

  constructor(
    readonly registry: Registry,
    readonly surface: string,
    payload: unknown,
    onChange: () => void,
  ) {
    this.#collector = new Collector([plainScope(registry, surface, payload)]);
    this.#collector.onChange = onChange;
  }

  get isLoading(): boolean {
    return this.#collector.isWaiting;
  }

  /** Reads the menu and the overrides as they are now. */
  sync(): void {
    this.#arrange();
    if (this.#collector.askFor(lazyKeysIn(this.entries))) this.#arrange();

    const rows = everyRow(this.entries);
    this.plugins = [
      ...new Map(
        rows.flatMap(({ origin }) => (origin?.plugin ? [[origin.plugin.id, origin.plugin]] : [])),
      ).values(),
    ];
    this.overrides = this.registry.getOverrides(this.surface);
    const present = new Set([
      ...rows.map(keyOfEntry),
      ...this.plugins.map(({ id }) => keyOf(id, '*')),
    ]);
    this.absentKeys = this.isLoading
      ? []
      : [...new Set(this.overrides.map(({ key }) => key))].filter((key) => !present.has(key));
  }

  end(): void {
    this.#collector.end();
  }

  flag(subject: Subject, flag: Flag): boolean {
    return flagIn(this.#lookup(subject.pluginId, subject.name), subject, flag);
  }

  /** Undoes the person's earlier choice where that is enough, so that no needless override is stored. */
  setFlag(subject: Subject, flag: Flag, value: boolean): void {
    const key = keyOf(subject.pluginId, subject.name);
    const others = this.#current.filter(
      (override) => override.key !== key || override.property !== flag,
    );
    const without = indexOverrides([...this.#rules.layers.slice(0, -1), others])(
      subject.pluginId,
      subject.name,
    );
    this.#store(
      flagIn(without, subject, flag) === value
        ? others
        : [...others, { key, property: flag, value }],
    );
  }

  move(rows: Entry[], from: number, to: number): void {
    const added = overridesForMove(rows, from, to, this.#rules.groups).filter(({ key }) => key);
    const replaced = new Set(added.map(({ key, property }) => `${property} ${key}`));
    this.#store([
      ...this.#current.filter(({ key, property }) => !replaced.has(`${property} ${key}`)),
      ...added,
    ]);
  }

  /** Drops the overrides of one key, or all of them. */
  reset(key?: string): void {
    this.#store(key === undefined ? [] : this.#current.filter((override) => override.key !== key));
  }

  get #current(): Override[] {
    return this.registry.getOverrides(this.surface);
  }

  #store(overrides: Override[]): void {
    this.registry.setOverrides(this.surface, overrides);
  }

  #arrange(): void {
    const [{ entries, rules }] = this.#collector.collect() as [Part];
    this.#rules = rules;
    this.#lookup = indexOverrides(this.#rules.layers);
    const layers = this.#rules.layers.map((layer) =>
      layer.filter(({ property }) => property !== 'visible'),
    );
    this.entries = arrange([{ entries, rules: { ...this.#rules, layers, maxItems: Infinity } }]);
  }
}

/** One generation of lazy submenus is listed, since a tree of them may be endless. */
function lazyKeysIn(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ lazy, children = [], item }) => {
    if (!lazy) return lazyKeysIn(children);
    // Another surface's menu has overrides of its own, and is customised under its own name.
    return item?.surface ? [] : lazy;
  });
}

const flagIn = (changes: Changes | undefined, subject: Subject, flag: Flag): boolean =>
  changes?.[flag] ?? (flag === 'visible' || !!subject.pinned);
