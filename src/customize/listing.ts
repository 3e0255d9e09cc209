import { holdsWayBack, keysOf, lookUpChanges } from '../model/apply-overrides.js';
import { arrange, type Part } from '../model/arrange.js';
import { groupBy } from '../model/collections.js';
import { pluginOf, type Entry, type Layers } from '../model/entry.js';
import { contestedKeys, exactKeyOf, keyOf, plainKeyOf } from '../model/keys.js';
import { numberTwins, readMoveKey } from '../model/place-keys.js';
import type { Override } from '../model/types.js';
import { LiveCollector } from '../registry/collecting/live-collector.js';
import { plainScope } from '../registry/collecting/scope.js';
import { contributionsFor } from '../registry/store.js';
import type { Registry } from '../registry/types.js';
import type { OnChange } from './page.js';
import { everyRow, lazyKeysIn, withoutOtherSurfaces } from './rows.js';
import { topicOf, topicOfPlugin, type PluginInfo, type Topic } from './topic.js';

export type Flag = 'visible' | 'pinned';

/** A surface's whole menu, hidden items included: as it is, and as it would be with other overrides. */
export class Listing {
  entries: Entry[] = [];
  plugins: PluginInfo[] = [];
  overrides: Override[] = [];
  /** The rows that the menu really shows, by their uids. */
  shown = new Map<string, Entry>();
  #part: Part = { entries: [], rules: { layers: [] } };
  #contested = new Set<string>();
  #namesakes = new Map<string, Topic[]>();
  #lockedUids = new Set<string>();
  readonly #collector: LiveCollector;

  constructor(
    readonly registry: Registry,
    readonly surface: string,
    payload: unknown,
    readonly onChange: OnChange,
  ) {
    this.#collector = new LiveCollector([plainScope(registry, surface, payload)]);
    this.#collector.onChange = () => onChange(false);
  }

  get isLoading(): boolean {
    return this.#collector.isWaiting;
  }

  /** The overrides of what is not in the menu now, by the keys of those items. */
  get absent(): Map<string, Override[]> {
    if (this.isLoading) return new Map();
    const topics = [...this.topics, ...this.plugins.map(topicOfPlugin)];
    const present = new Set(topics.flatMap(keysOf));
    const byItem = groupBy(this.overrides, ({ key }) => readMoveKey(key)?.moved ?? key);
    return new Map([...byItem].filter(([key]) => !present.has(key)));
  }

  /** What each row of the menu is about. */
  protected get topics(): Topic[] {
    return [...this.#namesakes.values()].flat();
  }

  protected get layers(): Layers {
    return this.#part.rules.layers;
  }

  /** Reads the menu and the overrides as they are now. */
  sync(): void {
    this.#arrange();
    if (this.#collector.askFor(lazyKeysIn(this.entries))) this.#arrange();

    const rows = everyRow(this.entries);
    // A plugin is listed before it has answered, so that its answer does not change the layout.
    const authors = [
      ...contributionsFor(this.registry, [this.surface, '*']),
      ...rows.map(({ origin }) => origin),
    ];
    this.plugins = [
      ...new Map(
        authors.flatMap((each) => (each?.plugin ? [[each.plugin.id, each.plugin]] : [])),
      ).values(),
    ];
    this.overrides = this.registry.getOverrides(this.surface);
    this.#namesakes = groupBy(rows.map(topicOf), plainKeyOf);
  }

  end(): void {
    this.#collector.end();
  }

  /** Whether a row is, or leads to, the way back to the dialog. */
  isLocked({ uid }: Entry): boolean {
    return this.#lockedUids.has(uid);
  }

  flag(topic: Topic, flag: Flag, layers: Layers = this.layers): boolean {
    return lookUpChanges(topic, layers)?.[flag] ?? (flag === 'visible' || !!topic.isPinned);
  }

  /** A plugin's commands. Its submenus may show for what others have put into them. */
  rowsOfPlugin({ id }: PluginInfo): Entry[] {
    return everyRow(this.entries).filter((row) => pluginOf(row) === id && !row.children?.length);
  }

  /** Whether a key names another row too. */
  protected isShared(key: string, topic: Topic): boolean {
    const namesakes = this.#namesakes.get(plainKeyOf(topic)) ?? [];
    const isOthers = (other: Topic): boolean =>
      other.placeKey !== topic.placeKey && keysOf(other).includes(key);
    return this.#contested.has(key) || namesakes.some(isOthers);
  }

  /** The plainest key that names only this row, since older releases apply those too. */
  protected plainestKeyOf(topic: Topic): string {
    const exact = exactKeyOf(topic);
    const { placeKey = exact } = topic;
    const isUsed = (key: string): boolean =>
      this.overrides.some((override) => override.key === key);
    if (topic.mayHaveNamesakes || this.isShared(exact, topic) || isUsed(placeKey)) return placeKey;
    // The host's paths may come and go too, and others' then make the same submenu.
    if (topic.isImplied || isUsed(exact) || this.isShared(plainKeyOf(topic), topic)) return exact;
    return keyOf(topic, this.#contested);
  }

  protected layersWith(overrides: Override[]): Layers {
    return [...this.layers.slice(0, -1), overrides];
  }

  protected shownWith(overrides: Override[]): Map<string, Entry> {
    const { entries, rules } = this.#part;
    const menu = arrange([
      { entries, rules: { ...rules, layers: this.layersWith(overrides), maxItems: Infinity } },
    ]);
    return new Map(everyRow(menu).map((row) => [row.uid, row]));
  }

  /** The whole menu, in the order that it has with these overrides. */
  protected listWith(overrides: Override[], entries = this.#part.entries): Entry[] {
    const shown = this.shownWith(overrides);
    const layers = this.layersWith(overrides).map((layer) =>
      layer.filter(({ property }) => property !== 'visible'),
    );
    const rules = { ...this.#part.rules, layers, maxItems: Infinity };
    return arrange([
      { entries, rules, isUnseen: ({ type, uid }) => type !== 'separator' && !shown.has(uid) },
    ]);
  }

  #arrange(): void {
    const [{ entries, rules, onHidden }] = this.#collector.collect() as [Part];
    const overrides = this.registry.getOverrides(this.surface);
    numberTwins(entries);
    this.#part = { entries: entries.map(withoutOtherSurfaces), rules };
    this.#contested = contestedKeys(entries);

    // A person may hide any of them.
    for (const entry of entries) onHidden?.(entry);
    const locked = entries.some(holdsWayBack) ? everyRow(this.listWith(overrides, entries)) : [];
    this.#lockedUids = new Set(locked.filter(holdsWayBack).map(({ uid }) => uid));
    this.shown = this.shownWith(overrides);
    this.entries = this.listWith(overrides);
  }
}
