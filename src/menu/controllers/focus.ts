import { listen } from '../../dom/listen.js';
import { focusedElement } from '../../dom/tree.js';
import type { Level } from '../level.js';
import { FIELD_ID, lineId, listId } from '../ids.js';
import { Controller } from './controller.js';

type SelectionEnds = [anchor: Node, anchorOffset: number, focus: Node, focusOffset: number];

function selectionEnds(): SelectionEnds | undefined {
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = getSelection() ?? {};
  return anchorNode && focusNode ? [anchorNode, anchorOffset, focusNode, focusOffset] : undefined;
}

/** Gives focus to the active row, and gives focus and the text selection back when the menu closes. */
export class FocusController extends Controller {
  readonly #previous = focusedElement(this.session.context.target);
  readonly #selection = selectionEnds();
  readonly #hadText = !getSelection()?.isCollapsed;

  protected override start(): () => void {
    const { session } = this;
    session.isTyping = session.hasFilter && !session.levels.isSheet;
    const stop = listen(this.root, {
      focusin: ({ target }) => {
        if (target === this.find(FIELD_ID)) session.isTyping = true;
      },
    });
    return () => {
      stop();
      this.#giveBack();
    };
  }

  hostUpdated(): void {
    const { shown, session } = this;
    for (const level of shown) if (level.reveal) this.#reveal(level);
    const { current } = session.levels;
    if (!shown.length) return;

    const row = this.find(lineId(current, current.active));
    const holder =
      (session.isTyping ? this.find(FIELD_ID) : null) ?? row ?? this.find(listId(current));
    const focused = this.root.activeElement;
    // A control in a row's custom content keeps its focus.
    if (holder !== focused && !(holder === row && row?.contains(focused))) {
      holder?.focus({ preventScroll: true });
    }
  }

  /** Scrolls the list alone: `scrollIntoView` would scroll the page too. */
  #reveal(level: Level): void {
    level.reveal = false;
    const list = this.find(listId(level)) as HTMLElement;
    const row = this.find(lineId(level, level.active))?.getBoundingClientRect();
    if (!row) return;
    const { top, bottom } = list.getBoundingClientRect();
    const padding = 4;
    const needed = Math.min(row.top - top - padding, Math.max(0, row.bottom - bottom + padding));
    list.scrollTop = level.positions[level.active] === 1 ? 0 : list.scrollTop + needed;
    level.window.scroll = list.scrollTop;
  }

  /** With the menu gone, focus is on the body, unless someone has put it elsewhere on purpose. */
  #giveBack(): void {
    if (document.activeElement !== document.body || !this.session.isShown) return;
    const previous = this.#previous;
    previous?.focus({ preventScroll: true });

    const ends = this.#selection;
    const now = selectionEnds();
    if (
      !ends ||
      !(this.#hadText || previous?.isContentEditable) ||
      previous?.matches('input,textarea')
    ) {
      return;
    }
    try {
      if (ends.some((end, index) => end !== now?.[index])) {
        getSelection()?.setBaseAndExtent(...ends);
      }
    } catch {
      // The text has changed since, and the old selection no longer fits it.
    }
  }
}
