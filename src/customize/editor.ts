import { holdsWayBack, keysOf, lookUpChanges } from '../model/apply-overrides.js';
import { arrange, type Part } from '../model/arrange.js';
import type { Entry, Layers, Origin, Rules } from '../model/entry.js';
import {
  contestedKeys,
  exactKeyOf,
  keyOf,
  subjectOf,
  type OverrideSubject,
} from '../model/keys.js';
import type { Override } from '../model/types.js';
import { LiveCollector } from '../registry/collecting/live-collector.js';
import { plainScope } from '../registry/collecting/scope.js';
import type { Registry } from '../registry/types.js';
import { overridesForMove } from './move.js';

export type Flag = 'visible' | 'pinned';
export type PluginInfo = NonNullable<Origin['plugin']>;

/** What one line of the dialog is about. */
export interface Topic extends OverrideSubject {
  /** Whether the item pins itself. */
  isPinned?: boolean;
}

export const topicOf = (entry: Entry): Topic => ({
  ...subjectOf(entry),
  isPinned: entry.copy?.pinned,
});

export const topicOfPlugin = ({ id }: PluginInfo): Topic => ({ pluginId: id, name: undefined });

export const rowsOf = (entries: readonly Entry[] = []): Entry[] =>
  entries.filter(({ type }) => type !== 'separator');

const everyRow = (entries?: readonly Entry[]): Entry[] =>
  rowsOf(entries).flatMap((row) => [row, ...everyRow(row.children)]);

/** A surface's whole menu, hidden items included, and the edits that a person can make to it. */
export class Editor {
  entries: Entry[] = [];
  plugins: PluginInfo[] = [];
  /** The keys that have overrides. */
  changedKeys = new Set<string>();
  /** Those of them whose items are not in the menu now. */
  absentKeys: string[] = [];
  #rules: Rules = { layers: [] };
  #contested = new Set<string>();
  #lockedUids = new Set<string>();
  readonly #collector: LiveCollector;

  constructor(
    readonly registry: Registry,
    readonly surface: string,
    payload: unknown,
    /** A person's edit must show at once, since their next one goes by what shows. */
    readonly onChange: (isEdit: boolean) => void,
  ) {
    this.#collector = new LiveCollector([plainScope(registry, surface, payload)]);
    this.#collector.onChange = () => onChange(false);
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
    this.changedKeys = new Set(this.#current.map(({ key }) => key));
    const topics = [...rows.map(topicOf), ...this.plugins.map(topicOfPlugin)];
    const present = new Set(topics.flatMap(keysOf));
    this.absentKeys = this.isLoading
      ? []
      : [...this.changedKeys].filter((key) => !present.has(key));
  }

  end(): void {
    this.#collector.end();
  }

  /** Whether a row is, or leads to, the way back to the dialog. */
  isLocked({ uid }: Entry): boolean {
    return this.#lockedUids.has(uid);
  }

  flag(topic: Topic, flag: Flag, layers: Layers = this.#rules.layers): boolean {
    return lookUpChanges(topic, layers)?.[flag] ?? (flag === 'visible' || !!topic.isPinned);
  }

  /** Undoes the person's earlier choice where that is enough, so that no needless override is stored. */
  setFlag(topic: Topic, flag: Flag, value: boolean): void {
    const key = this.#keyOf(topic);
    const isReplaced = (override: Override): boolean =>
      override.property === flag && this.#ownKeysOf(topic).includes(override.key);
    const others = this.#current.filter((override) => !isReplaced(override));
    const without = this.flag(topic, flag, [...this.#rules.layers.slice(0, -1), others]);
    this.#store(without === value ? others : [...others, { key, property: flag, value }]);
  }

  move(rows: Entry[], from: number, to: number): void {
    const keyOfRow = (row: Entry): string => this.#keyOf(topicOf(row));
    const added = overridesForMove(rows, from, to, keyOfRow, this.#rules.groups).filter(
      ({ key }) => key,
    );
    const replaced = new Set(added.map(({ key, property }) => `${property} ${key}`));
    this.#store([
      ...this.#current.filter(({ key, property }) => !replaced.has(`${property} ${key}`)),
      ...added,
    ]);
  }

  /** Drops the overrides of these keys, or all of them. */
  reset(keys?: readonly string[]): void {
    this.#store(keys ? this.#current.filter(({ key }) => !keys.includes(key)) : []);
  }

  /** The host's paths may come and go too, and others' then make the same submenu. */
  #keyOf(topic: Topic): string {
    const exact = exactKeyOf(topic);
    return topic.isImplied || this.changedKeys.has(exact) ? exact : keyOf(topic, this.#contested);
  }

  /** A plain key that names something else too must stay for that. */
  #ownKeysOf(topic: Topic): string[] {
    return keysOf(topic).filter((key) => !this.#contested.has(key));
  }

  get #current(): Override[] {
    return this.registry.getOverrides(this.surface);
  }

  #store(overrides: Override[]): void {
    this.registry.setOverrides(this.surface, overrides);
    this.onChange(true);
  }

  #arrange(): void {
    const [{ entries, rules, onHidden }] = this.#collector.collect() as [Part];
    this.#rules = rules;
    this.#contested = contestedKeys(entries);
    const layers = rules.layers.map((layer) =>
      layer.filter(({ property }) => property !== 'visible'),
    );
    const showAll = (shown: Entry[]): Entry[] =>
      arrange([{ entries: shown, rules: { ...rules, layers, maxItems: Infinity } }]);

    // A person may hide any of them.
    for (const entry of entries) onHidden?.(entry);
    const locked = entries.some(holdsWayBack) ? everyRow(showAll(entries)) : [];
    this.#lockedUids = new Set(locked.filter(holdsWayBack).map(({ uid }) => uid));
    this.entries = showAll(entries.map(withoutOtherSurfaces));
  }
}

/** Another surface's menu has overrides of its own, and is customised under its own name. */
function withoutOtherSurfaces(entry: Entry): Entry {
  const { rules, children } = entry;
  if (rules) return { ...entry, rules: undefined, children: [] };
  return children ? { ...entry, children: children.map(withoutOtherSurfaces) } : entry;
}

/** One generation of lazy submenus is listed, since a tree of them may be endless. */
function lazyKeysIn(entries: readonly Entry[]): string[] {
  return entries.flatMap(({ lazy, children = [], copy }) => {
    if (!lazy) return lazyKeysIn(children);
    return copy?.surface ? [] : lazy;
  });
}
