import { keysOf, lookUpChanges } from '../model/apply-overrides.js';
import type { Entry } from '../model/entry.js';
import { placeKeyOf } from '../model/place-keys.js';
import { areSameLists } from '../model/same-thing.js';
import type { Override } from '../model/types.js';
import { Listing, type Flag } from './listing.js';
import { isMoveOf, moveBeside } from './move.js';
import { isAboutItem, isAboutPlugin, withoutOverrides } from './reset.js';
import { everyRow, trailTo } from './rows.js';
import { topicOf, topicOfPlugin, type PluginInfo, type Topic } from './topic.js';

/** A step that the opposite step takes back. */
interface Step {
  placeKey: string;
  direction: number;
  before: Override[];
  after: string;
}

/** Turns a person's edits of a listed menu into overrides, and stores them. */
export class Editor extends Listing {
  readonly #steps: Step[] = [];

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
      if (!this.shownWith(overrides).has(row.uid)) {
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
    const shown = this.shownWith(overrides);
    const showsSome = this.rowsOfPlugin(plugin).some(({ uid }) => shown.has(uid));
    if (showsSome !== isShown) overrides = overrides.filter((override) => !isContrary(override));
    this.#store(overrides);
  }

  /** Moves one of a level's rows to another's place. */
  move(rows: Entry[], from: number, to: number): void {
    const [row, neighbour] = [rows[from], rows[to]];
    if (!row || !neighbour || from === to) return;
    const placeKey = placeKeyOf(row);
    const others = this.overrides.filter((override) => !isMoveOf(placeKey, override));
    const move = moveBeside(row, neighbour, to > from ? 1 : -1, this.layers);
    const orderWith = (overrides: Override[]): string[] =>
      everyRow(this.listWith(overrides)).map(({ uid }) => uid);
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
      const others = this.topics.filter((each) =>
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
    const changes = lookUpChanges(topicOf(submenu), this.layers);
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
    const ownKeys = keysOf(topic).filter((key) => !this.isShared(key, topic));
    const others = overrides.filter(
      ({ key, property }) => property !== flag || !ownKeys.includes(key),
    );
    const layers = this.layersWith(others);
    const staysOpen = isSubmenu && !value && !!lookUpChanges(topic, layers)?.isForPlugin;
    if (this.flag(topic, flag, layers) === value && !staysOpen) return others;
    return [...others, { key: this.plainestKeyOf(topic), property: flag, value }];
  }

  #store(overrides: Override[]): void {
    this.overrides = overrides;
    this.registry.setOverrides(this.surface, overrides);
    this.onChange(true);
  }
}
