import { emit } from '../dom/listen.js';
import { arrange, type Part } from '../model/arrange.js';
import { areTwins, type Entry, type Rules } from '../model/entry.js';
import type { BaseContext, Item } from '../model/types.js';
import type { Opening, Scope } from '../registry/opening.js';
import type { CloseReason } from '../surface/events.js';
import type { Gesture } from '../surface/gesture.js';
import type { Level } from './level.js';
import { BACK_UID, Levels } from './levels.js';
import { message } from './messages.js';
import { Pace } from './pace.js';
import { tallestList } from './placement.js';
import { isRunnable, runCommand } from './run-command.js';
import { isPhone, visibleArea, type Area } from './viewport.js';

/** What a menu bar changes about its menus. */
export interface BarLink {
  /** Whether to start on the last row, not the first. */
  fromEnd: boolean;
  /** Picks the root to show from all that was collected. */
  pick(parts: Part[]): Entry;
  /** Opens the next (1) or previous (-1) root. */
  slide(direction: number): void;
  closed(reason: CloseReason): void;
}

/** The element that shows a session. */
export interface View {
  requestUpdate(): void;
  remove(): void;
}

let current: Session | undefined;

/** One menu is open at a time. */
export const currentSession = (): Session | undefined => current;

/** An open menu as data: what it shows, and what choosing and closing do. */
export class Session {
  readonly scope: Scope;
  readonly context: BaseContext;
  readonly anchor?: Element;
  readonly toggle?: Element;
  readonly levels: Levels;
  readonly result: Promise<Item | undefined>;
  readonly pace = new Pace(() => this.update());
  view?: View;
  area: Area = visibleArea();
  rules: Rules = { layers: [] };
  isAltHeld: boolean;
  /** False while there is nothing to show yet. */
  isShown = false;
  /** Whether focus belongs in the search field, not on the active row. */
  isTyping = false;
  /** Text for the next update to search for. */
  #typed?: string;
  #isStale = true;
  #isAnnounced = false;

  #settle?: (item: Item | undefined) => void;
  /** Rows that a person has aimed at. Late items never push them into the overflow. */
  readonly #held: Entry[] = [];

  constructor(
    readonly opening: Opening,
    { anchor, toggle }: Gesture,
    readonly bar?: BarLink,
  ) {
    this.scope = opening.scopes[0] as Scope;
    this.context = this.scope.context;
    this.anchor = anchor;
    this.toggle = toggle;
    this.isAltHeld = this.context.modifiers.alt;
    this.levels = new Levels(isPhone(this.context.trigger));
    this.result = new Promise((settle) => (this.#settle = settle));

    opening.onChange = (late) => this.invalidate(late);
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
  }

  get isOpen(): boolean {
    return current === this;
  }

  get hasFilter(): boolean {
    return !!this.rules.filter && !this.bar;
  }

  /** True if there is nothing to show, and nothing to wait for. */
  get isEmpty(): boolean {
    const { children, lazy } = this.levels.root.parent;
    return !children?.length && !lazy && !this.opening.pending.size;
  }

  isLoading({ depth, parent }: Level): boolean {
    for (const { place } of this.opening.pending) {
      if (parent.lazy?.includes(place.owner) || (!depth && (!place.owner || this.levels.query))) {
        return true;
      }
    }
    return false;
  }

  /** Has the menu collected and arranged again: at once, or for a `late` answer in the next frame. */
  invalidate(late = false): void {
    this.#isStale = true;
    if (late) this.pace.updateSoon();
    else this.update();
  }

  update(): void {
    this.view?.requestUpdate();
  }

  search(text: string): void {
    this.#typed = text;
    this.isTyping = true;
    // One generation of lazy submenus is searched: an endless tree must not be walked.
    if (!this.levels.query) this.#load(this.levels.root.parent, true);
    this.update();
  }

  /** Brings the levels up to date with the providers and the search field. */
  sync(): void {
    const { levels, opening } = this;
    do {
      if (this.#isStale) this.#rebuild();
      for (const { parent } of levels.open) this.#load(parent);
    } while (this.#isStale && this.isOpen);
    if (this.#typed !== undefined) levels.search(this.#typed);
    this.#typed = undefined;
    for (const level of levels.shown) level.frame(tallestList(this.area));
    this.pace.follow(opening.pending.size > 0);
  }

  /** Acts on a level's active row: opens its submenu, entering it if asked to, or runs it. */
  choose(level: Level, enter = false): void {
    const row = level.current;
    if (row?.uid === BACK_UID) this.levels.collapse();
    else if (row && !row.children) this.run(row);
    else {
      const submenu = this.levels.expand(level);
      if (enter) submenu?.enter(1);
    }
    this.update();
  }

  run(entry: Entry, alt = this.isAltHeld): void {
    if (!this.isOpen || !isRunnable(entry)) return;
    if (entry.item?.keepOpen) {
      void runCommand(entry, alt)?.then(() => this.opening.refresh());
      this.opening.refresh();
      return;
    }
    this.#end('select');
    void runCommand(entry, alt, () => this.#conclude('select', entry.item));
  }

  close(reason: CloseReason): void {
    if (!this.isOpen) return;
    this.#end(reason);
    this.#conclude(reason);
  }

  /** Fires `cm-open`, once. */
  announce(): void {
    if (this.#isAnnounced || !this.isOpen) return;
    this.#isAnnounced = true;
    emit(this.scope.element, 'cm-open', { surface: this.context.surface });
  }

  #rebuild(): void {
    this.#isStale = false;
    const parts = this.opening.collect();
    const [first] = parts as [Part];
    this.rules = first.rules;
    first.rules.overflowLabel ||= message('more');

    const { root } = this.levels;
    if (this.pace.isUnseen && this.context.trigger === 'keyboard') {
      root.active = -1;
      root.entering = this.bar?.fromEnd ? -1 : 1;
    }
    const isHeld = (entry: Entry): boolean =>
      this.#held.some((row) => row.uid === entry.uid || (!!row.children && areTwins(row, entry)));
    for (const row of [root.current, root.aim?.row]) {
      if (row && !this.levels.query && !isHeld(row)) this.#held.push(row);
    }
    const label = this.rules.label || message('menu');
    this.levels.show(
      this.bar?.pick(parts) ?? {
        type: 'submenu',
        uid: '',
        label,
        children: arrange(parts, isHeld),
      },
    );
  }

  /** Asks for the items of a lazy submenu, and with `deep` for those of all below it. */
  #load({ lazy = [], children = [] }: Entry, deep = false): void {
    const { opened } = this.opening;
    for (const key of lazy) {
      this.#isStale ||= !opened.has(key);
      opened.add(key);
    }
    if (!deep || lazy.length) return;
    for (const child of children) if (child.children && !child.disabled) this.#load(child, deep);
  }

  #end(reason: CloseReason): void {
    current = undefined;
    this.pace.stop();
    this.view?.remove();
    this.view = undefined;
    this.opening.end();
    this.bar?.closed(reason);
  }

  #conclude(reason: CloseReason, item?: Item): void {
    if (this.#isAnnounced) {
      emit(this.scope.element, 'cm-close', { surface: this.context.surface, reason });
    }
    this.#settle?.(item);
  }
}
