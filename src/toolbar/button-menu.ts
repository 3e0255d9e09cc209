import { OVERFLOW_UID } from '../model/entry.js';
import type { Gesture } from '../page/events/gesture.js';
import type { PickMenu } from '../session/contents.js';
import type { Row } from '../session/row.js';
import {
  currentMenu,
  replaceCurrentMenu,
  type Controls,
  type OpenMenu,
} from '../surface/opening/current-menu.js';
import { occasionOf } from '../surface/opening/open-for.js';
import { pageCopy } from '../surface/page-copy.js';
import { findAgain, restOf, split } from './buttons.js';
import { groupsOf, hitsOf, requestsOf } from './source.js';
import type { Strip } from './strip.js';
import type { Toolbar } from './toolbar.js';

/** The menu of a submenu's button, or of the "⋯". It is an ordinary one, and collects anew for its toolbar's own target. */
export class ButtonMenu {
  #open?: { row: Row; menu: OpenMenu; outlivesRow: boolean };

  constructor(
    readonly toolbar: Toolbar,
    readonly strip: Strip,
  ) {}

  get row(): Row | undefined {
    return this.session && this.#open?.row;
  }

  /** Whether the menu goes on with a row that replaces its own. */
  get outlivesRow(): boolean {
    return !!this.#open?.outlivesRow;
  }

  get session(): Controls | undefined {
    const menu = this.#open?.menu;
    return menu && menu === currentMenu() ? menu.session : undefined;
  }

  open(row: Row, gesture: Gesture): void {
    const { toolbar, strip } = this;
    replaceCurrentMenu();
    const [hit] = hitsOf(toolbar);
    const [first, ...inherited] = requestsOf(toolbar, gesture);
    if (!first) return;
    const occasion = occasionOf(hit, [first, ...inherited], {
      ...gesture,
      toggle: strip.elementOf(row),
    });
    const menu = pageCopy.openMenu?.([first, ...inherited], {
      ...occasion,
      pick: this.#pickFor(row),
    });
    if (!menu) return;

    this.#open = { row, menu, outlivesRow: !!occasion.subject.identity };
    strip.setOpen(row);
    void menu.result.then(() => {
      if (this.#open?.menu === menu) this.#open = undefined;
      strip.setOpen(this.row);
    });
  }

  /** Called when the buttons in view may be other ones. */
  follow(): void {
    const { row, session } = this;
    if (!this.strip.isInView(row)) session?.close('removed');
    else if (row.entry.uid === OVERFLOW_UID) session?.itemsChanged(true);
  }

  #pickFor({ entry }: Row): PickMenu {
    return (parts, isHeld) => {
      if (entry.uid !== OVERFLOW_UID) {
        return findAgain(entry, split(parts)) ?? { ...entry, children: [], lazy: undefined };
      }
      const children = restOf(parts, this.strip.buttonsInView, groupsOf(this.toolbar), isHeld);
      return { type: 'submenu', uid: '', label: entry.label, children };
    };
  }
}
