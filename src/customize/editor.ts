import { holdsWayBack, keysOf, lookUpChanges } from '../model/apply-overrides.js';
import { arrange, type Part } from '../model/arrange.js';
import { groupBy } from '../model/collections.js';
import { pluginOf, type Entry, type Layers, type Origin } from '../model/entry.js';
import {
  contestedKeys,
  exactKeyOf,
  keyOf,
  plainKeyOf,
  subjectOf,
  type OverrideSubject,
} from '../model/keys.js';
import { numberTwins, placeKeyOf, readMoveKey, writtenPlaceOf } from '../model/place-keys.js';
import { areSameLists } from '../model/same-thing.js';
import type { Override } from '../model/types.js';
import { LiveCollector } from '../registry/collecting/live-collector.js';
import { plainScope } from '../registry/collecting/scope.js';
import { contributionsFor } from '../registry/store.js';
import type { Registry } from '../registry/types.js';
import { isMoveOf, moveBeside } from './move.js';
import type { OnChange } from './page.js';
import { isAboutItem, isAboutPlugin, withoutOverrides } from './reset.js';
import { everyRow, lazyKeysIn, trailTo, withoutOtherSurfaces } from './rows.js';

type Flag = 'visible' | 'pinned';
export type PluginInfo = NonNullable<Origin['plugin']>;

/** What one line of the dialog is about. */
export interface Topic extends OverrideSubject {
  /** Whether the item pins itself. */
  isPinned?: boolean;
  /** Set for an item with no id inside a submenu. For another payload, another submenu may have its label too. */
  mayHaveNamesakes?: boolean;
}

export const topicOf = (entry: Entry): Topic => ({
  ...subjectOf(entry),
  placeKey: placeKeyOf(entry),
  isPinned: entry.copy?.pinned,
  mayHaveNamesakes: !entry.id && writtenPlaceOf(entry)[2].length > 0,
});

export const topicOfPlugin = ({ id }: PluginInfo): Topic => ({ pluginId: id, name: undefined });

/** A step that the opposite step takes back. */
interface Step {
  placeKey: string;
  direction: number;
  before: Override[];
  after: string;
}

/** A surface's whole menu, hidden items included, and the edits that a person can make to it. */
export class Editor {
  entries: Entry[] = [];
  plugins: PluginInfo[] = [];
  overrides: Override[] = [];
  /** The rows that the menu really shows, by their uids. */
  shown = new Map<string, Entry>();
  #part: Part = { entries: [], rules: { layers: [] } };
  #contested = new Set<string>();
  #namesakes = new Map<string, Topic[]>();
  #lockedUids = new Set<string>();
  readonly #steps: Step[] = [];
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
    const topics = [...this.#namesakes.values(), this.plugins.map(topicOfPlugin)].flat();
    const present = new Set(topics.flatMap(keysOf));
    const byItem = groupBy(this.overrides, ({ key }) => readMoveKey(key)?.moved ?? key);
    return new Map([...byItem].filter(([key]) => !present.has(key)));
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

  flag(topic: Topic, flag: Flag, layers: Layers = this.#part.rules.layers): boolean {
    return lookUpChanges(topic, layers)?.[flag] ?? (flag === 'visible' || !!topic.isPinned);
  }

  setPinned(topic: Topic, isPinned: boolean): void {
    this.#store(this.#withFlag(this.overrides, topic, 'pinned', isPinned));
  }

  /** A row shows only inside submenus that show, and a submenu only if something in it does. So those change too, where they must. */
  setShown(row: Entry, isShown: boolean): void {
    const set = (overrides: Override[], each: Entry): Override[] =>
      this.#withFlag(overrides, topicOf(each), 'visible', isShown, !!each.children);
    let overrides = set(this.overrides, row);
    if (isShown) {
      const closed = trailTo(row, this.entries).filter((each) => this.#isClosed(each));
      overrides = closed.reduce(set, overrides);
      if (!this.#shownWith(overrides).has(row.uid)) {
        overrides = everyRow(row.children).reduce(set, overrides);
      }
    }
    this.#store(overrides);
  }

  /** It takes the place of what has been chosen for the plugin's single items, where that would leave the tick untrue. */
  setPluginShown(plugin: PluginInfo, isShown: boolean): void {
    const topic = topicOfPlugin(plugin);
    const isContrary = (override: Override): boolean =>
      override.property === 'visible' &&
      override.value !== isShown &&
      isAboutPlugin(plugin.id, override);
    let overrides = this.#withFlag(this.overrides, topic, 'visible', isShown);
    const shown = this.#shownWith(overrides);
    const showsSome = this.rowsOfPlugin(plugin).some(({ uid }) => shown.has(uid));
    if (showsSome !== isShown) overrides = overrides.filter((override) => !isContrary(override));
    this.#store(overrides);
  }

  /** A plugin's commands. Its submenus may show for what others have put into them. */
  rowsOfPlugin({ id }: PluginInfo): Entry[] {
    return everyRow(this.entries).filter((row) => pluginOf(row) === id && !row.children?.length);
  }

  /** Moves one of a level's rows to another's place. */
  move(rows: Entry[], from: number, to: number): void {
    const [row, neighbour] = [rows[from], rows[to]];
    if (!row || !neighbour || from === to) return;
    const placeKey = placeKeyOf(row);
    const others = this.overrides.filter((override) => !isMoveOf(placeKey, override));
    const move = moveBeside(row, neighbour, to > from ? 1 : -1, this.#part.rules.layers);
    const orderWith = (overrides: Override[]): string[] =>
      everyRow(this.#listWith(overrides)).map(({ uid }) => uid);
    // A row that is back among its old neighbours goes back into its old group too.
    const isBack =
      !!row.standsWith && areSameLists(orderWith(others), orderWith([...others, move]));
    this.#store(isBack ? others : [...others, move]);
  }

  /** The same for a button or a key. Beside a separator there are two ways back, so the last steps are remembered. */
  step(rows: Entry[], from: number, to: number): void {
    const placeKey = placeKeyOf(rows[from] as Entry);
    const direction = Math.sign(to - from);
    const { overrides: before } = this;
    const last = this.#steps.at(-1);
    if (
      last?.placeKey === placeKey &&
      last.direction === -direction &&
      last.after === JSON.stringify(before)
    ) {
      this.#steps.pop();
      this.#store(last.before);
    } else {
      this.move(rows, from, to);
      this.#steps.push({ placeKey, direction, before, after: JSON.stringify(this.overrides) });
    }
  }

  /** Returns the function that undoes all that has been done to a row or a plugin, if anything has. */
  resetterOf(topic: Topic): (() => void) | false {
    const { pluginId = '', name, placeKey } = topic;
    const isOwn = (override: Override): boolean =>
      name === undefined ? isAboutPlugin(pluginId, override) : isAboutItem(topic, override);
    const reset = (): void => {
      const others = [...this.#namesakes.values()]
        .flat()
        .filter((each) =>
          name === undefined ? each.pluginId !== pluginId : each.placeKey !== placeKey,
        );
      this.#store(withoutOverrides(this.overrides, isOwn, others));
    };
    return this.overrides.some(isOwn) && reset;
  }

  drop(dropped: readonly Override[]): void {
    this.#store(this.overrides.filter((override) => !dropped.includes(override)));
  }

  /** Whether a submenu is hidden as a whole. Hiding its plugin only empties it. */
  #isClosed(submenu: Entry): boolean {
    const changes = lookUpChanges(topicOf(submenu), this.#part.rules.layers);
    return changes?.visible === false && !changes.isForPlugin;
  }

  /** Undoes the person's earlier choice where that is enough, so that no needless override is stored. */
  #withFlag(
    overrides: Override[],
    topic: Topic,
    flag: Flag,
    value: boolean,
    isSubmenu = false,
  ): Override[] {
    const ownKeys = keysOf(topic).filter((key) => !this.#isShared(key, topic));
    const others = overrides.filter(
      ({ key, property }) => property !== flag || !ownKeys.includes(key),
    );
    const layers = this.#layersWith(others);
    const staysOpen = isSubmenu && !value && !!lookUpChanges(topic, layers)?.isForPlugin;
    if (this.flag(topic, flag, layers) === value && !staysOpen) return others;
    return [...others, { key: this.#keyOf(topic), property: flag, value }];
  }

  /** Whether a key names another row too. */
  #isShared(key: string, topic: Topic): boolean {
    const namesakes = this.#namesakes.get(plainKeyOf(topic)) ?? [];
    const isOthers = (other: Topic): boolean =>
      other.placeKey !== topic.placeKey && keysOf(other).includes(key);
    return this.#contested.has(key) || namesakes.some(isOthers);
  }

  /** The plainest key that names only this row, since older releases apply those too. */
  #keyOf(topic: Topic): string {
    const exact = exactKeyOf(topic);
    const { placeKey = exact } = topic;
    const isUsed = (key: string): boolean =>
      this.overrides.some((override) => override.key === key);
    if (topic.mayHaveNamesakes || this.#isShared(exact, topic) || isUsed(placeKey)) return placeKey;
    // The host's paths may come and go too, and others' then make the same submenu.
    if (topic.isImplied || isUsed(exact) || this.#isShared(plainKeyOf(topic), topic)) return exact;
    return keyOf(topic, this.#contested);
  }

  #store(overrides: Override[]): void {
    this.overrides = overrides;
    this.registry.setOverrides(this.surface, overrides);
    this.onChange(true);
  }

  #layersWith(overrides: Override[]): Layers {
    return [...this.#part.rules.layers.slice(0, -1), overrides];
  }

  #shownWith(overrides: Override[]): Map<string, Entry> {
    const { entries, rules } = this.#part;
    const menu = arrange([
      { entries, rules: { ...rules, layers: this.#layersWith(overrides), maxItems: Infinity } },
    ]);
    return new Map(everyRow(menu).map((row) => [row.uid, row]));
  }

  /** The whole menu, in the order that it has with these overrides. */
  #listWith(overrides: Override[], entries = this.#part.entries): Entry[] {
    const shown = this.#shownWith(overrides);
    const layers = this.#layersWith(overrides).map((layer) =>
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
    const locked = entries.some(holdsWayBack) ? everyRow(this.#listWith(overrides, entries)) : [];
    this.#lockedUids = new Set(locked.filter(holdsWayBack).map(({ uid }) => uid));
    this.shown = this.#shownWith(overrides);
    this.entries = this.#listWith(overrides);
  }
}
