import { OVERFLOW_UID } from '../model/entry.js';
import { findCounterparts } from '../model/find-again.js';
import type { Gesture } from '../page/events/gesture.js';
import { emptied, type PickMenu } from '../session/contents.js';
import type { Row } from '../session/row.js';
import type { Strip } from '../strip/strip.js';
import {
  currentMenu,
  replaceCurrentMenu,
  type Controls,
  type OpenMenu,
} from '../surface/opening/current-menu.js';
import { occasionOf } from '../surface/opening/open-for.js';
import { pageCopy } from '../surface/page-copy.js';
import { restOf, split } from './buttons.js';
import { groupsOf, hitsOf, requestsOf } from './source.js';
import type { Toolbar } from './toolbar.js';

/** The menu of a submenu's button, or of the "⋯". It is an ordinary menu, and collects anew for its toolbar's own target. */
export class ButtonMenu {
  #open?: { row: Row; menu: OpenMenu; outlivesRow: boolean };

  constructor(
    readonly toolbar: Toolbar,
    readonly strip: Strip,
  ) {}

  get row(): Row | undefined {
    return this.session && this.#open?.row;
  }

  /** Whether the menu stays open when its row is drawn anew, which the surface's `identity` allows. */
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
    if (!hit || !first) return;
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

  /** Called when the buttons in view may have changed. */
  follow(): void {
    const { row, session } = this;
    if (!this.strip.isInView(row)) session?.close('removed');
    else if (row.entry.uid === OVERFLOW_UID) session?.itemsChanged(true);
  }

  #pickFor(row: Row): PickMenu {
    const { strip, toolbar } = this;
    return (parts, isHeld) => {
      const { buttons } = split(parts, groupsOf(toolbar));
      const rows = findCounterparts(strip.rows, buttons);
      const { entry } = row;
      if (entry.uid !== OVERFLOW_UID) {
        return buttons[rows.indexOf(row)]?.entry ?? emptied(entry);
      }
      const inView = buttons.flatMap((each, index) =>
        strip.isInView(rows[index]) ? each.entry : [],
      );
      return {
        type: 'submenu',
        uid: '',
        label: entry.label,
        children: restOf(parts, inView, isHeld),
      };
    };
  }
}
