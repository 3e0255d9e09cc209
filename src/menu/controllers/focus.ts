import { isAskingPicker, isPicker, onlyHoldsControls } from '../../model/entry.js';
import { focusNextControl, takesTyping } from '../../page/controls.js';
import { all, capture, listen, onEach, type Stop } from '../../page/events/listen.js';
import { noteCaret } from '../../page/focus/kept-selection.js';
import {
  focusedElement,
  isField,
  isWithin,
  originOf,
  pathOf,
  rootOf,
  takesText,
} from '../../page/tree.js';
import { isSimulated } from '../../page/windows/simulated-dom.js';
import type { LevelState } from '../../session/level.js';
import type { Row } from '../../session/row.js';
import { focusedControl, focusedInMenu, isInMenu, type Wiring } from './wiring.js';

/** How often focus is taken back from the host. Without a limit, a focus trap and the menu would fight for ever. */
const MAX_RECLAIMS = 3;
/** For how many milliseconds after the gesture a widget may still be answering it. */
const REACTION_TIME = 500;

/** Keeps focus on the active row or in the search field, and closes the menu if someone takes it on purpose. */
export class FocusController {
  readonly stop: Stop;
  readonly #wiring: Wiring;
  #hasHadFocus = false;
  /** Set while we move focus or the selection ourselves. */
  #isBusy = false;
  #isComposing = false;
  #reclaims = 0;
  #lastGestureTime = performance.now();
  /** The latest of the page's events that end the opening gesture. */
  #release?: Event;
  readonly #revealsSeen = new WeakMap<LevelState, number>();
  /** The row that a key has last moved to, while it is active. */
  #keyedRow?: Row;

  constructor(wiring: Wiring) {
    const { root, view, session, setting, panels } = wiring;
    this.#wiring = wiring;
    const noteHolder = ({ target }: Event): void => {
      const level = panels.shown.find(({ field }) => field === target)?.level;
      if (level && !(session.isInField && level === session.typedIn)) session.enterField(level);
      const control = this.#isBusy ? undefined : focusedControl(wiring)?.control;
      const at = control && panels.locate(pathOf(control));
      if (at?.row) session.enterRow(at.level, at.row);
    };
    const noteRelease = (event: Event): void => {
      if (isInMenu(wiring, event)) return;
      this.#release = event;
      this.#lastGestureTime = performance.now();
    };
    const focusin = (event: Event): void => this.#onFocusIn(event);
    // Focus that moves within one shadow root is not heard outside it.
    const hearers = new Set(
      [view, rootOf(setting.spot.parent)].filter((each) => each !== view.document),
    );
    this.stop = all(
      listen(root, {
        focusin: noteHolder,
        compositionstart: () => (this.#isComposing = true),
        compositionend: () => (this.#isComposing = false),
      }),
      // happy-dom's events do not pass through slots.
      capture(wiring.host, isSimulated ? { focusin: noteHolder } : {}),
      capture(view, onEach(['pointerup', 'mouseup', 'touchend'], noteRelease)),
      ...[...hearers].map((hearer) => capture(hearer, { focusin })),
    );

    // The field would take the selected text away, so then it waits for the first character.
    const hasSelectedText = setting.bookmark.selection.range?.collapsed === false;
    const menu = session.currentLevel.parent;
    if (session.isSheet ? isAskingPicker(menu) : !hasSelectedText || isPicker(menu)) {
      session.enterField();
    }
  }

  /** Returns false if the page would not let the menu have focus. */
  follow(): boolean {
    const { session, setting, panels } = this.#wiring;
    const level = session.currentLevel;
    const panel = panels.of(level);
    const row = panel?.rows.elementOf(level.active);
    const holder = (session.isInField ? panels.field : undefined) ?? row ?? panel?.list;
    const wantsControl = this.#wantsControl(level) && holder === row;
    // A control in a row's content keeps its focus.
    if (row && holder === row && focusedControl(this.#wiring)?.row === row) return true;
    if (holder === focusedInMenu(this.#wiring) && !wantsControl) return true;

    this.#isBusy = true;
    this.#take(holder, wantsControl);
    const focused = focusedInMenu(this.#wiring);
    const { selection } = setting.bookmark;
    if (!takesTyping(focused) && !selection.isInEditor) selection.restore();
    this.#isBusy = false;
    this.#hasHadFocus ||= !!focused;
    return this.#hasHadFocus;
  }

  /** Lets providers see the page's selection, though focus in the menu has displaced it. */
  lendSelection<T>(borrower: () => T): T {
    const { session, setting } = this.#wiring;
    const { selection } = setting.bookmark;
    const field = session.isInField ? session.typedIn?.field : undefined;
    const isAskingAsTyped = !!field?.query && field.results.length > 0;
    // Moving the selection would end an input method's composition, and moving it to an editor would blur the field
    // that the person types in.
    const control = focusedControl(this.#wiring)?.control;
    const wouldBlur = selection.isInEditor && (takesTyping(control) || isAskingAsTyped);
    // Editable content, and fields for addresses and numbers, could not be given their caret back.
    const wouldLoseCaret =
      takesText(control) && (!isField(control) || control.selectionStart === null);
    return this.#isComposing || wouldBlur || wouldLoseCaret ? borrower() : selection.lend(borrower);
  }

  /** Whether a key has led to the active row, and that row only holds controls. */
  #wantsControl(level: LevelState): boolean {
    const { active, reveals } = level;
    if (reveals > (this.#revealsSeen.get(level) ?? 0)) this.#keyedRow = active;
    if (this.#keyedRow !== active) this.#keyedRow = undefined;
    this.#revealsSeen.set(level, reveals);
    return !!this.#keyedRow && onlyHoldsControls(this.#keyedRow.entry);
  }

  #take(holder: HTMLElement | undefined, wantsControl: boolean): void {
    const before = focusedElement(this.#wiring.host);
    const returnCaret = isField(before) ? noteCaret(before) : undefined;
    if (holder && !(wantsControl && focusNextControl(holder, 1))) {
      holder.focus({ preventScroll: true });
    }
    const { bookmark } = this.#wiring.setting;
    if (before === bookmark.element) bookmark.restoreFieldScroll();
    // A focus trap that pulls focus back may select all of a field's text.
    if (focusedElement(this.#wiring.host) === before) returnCaret?.();
  }

  #onFocusIn(event: Event): void {
    const { host, session, setting } = this.#wiring;
    const element = originOf(event);
    const { toggle } = setting.gesture;
    if (!element || this.#isBusy || isInMenu(this.#wiring, event)) return;
    if (setting.bar && toggle && isWithin(element, toggle)) return;

    if (setting.bookmark.selection.isLent) {
      host.requestUpdate();
    } else if (!this.#hasHadFocus || this.#isHostsAnswer(element)) {
      setting.bookmark.moveTo(element);
      if (this.#reclaims++ < MAX_RECLAIMS) host.requestUpdate();
    } else {
      session.close('blur');
    }
  }

  /** Hosts focus the row that was clicked, or their own input, a moment later or as the finger lifts. */
  #isHostsAnswer(element: Element): boolean {
    const { target, widget, bookmark } = this.#wiring.setting;
    const wasThere = element === bookmark.element || isWithin(target, element);
    const isReleasing = !!this.#release && this.#release.eventPhase !== Event.NONE;
    const isRecent = performance.now() - this.#lastGestureTime < REACTION_TIME;
    const isReplacing = bookmark.element?.isConnected === false;
    return wasThere || isReleasing || ((isRecent || isReplacing) && isWithin(element, widget));
  }
}
