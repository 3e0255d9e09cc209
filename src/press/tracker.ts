import { nextSerial } from '../model/shared.js';
import type { Press } from './press.js';
import { mayRepeat } from './repeat.js';
import { SLOP } from './slop.js';
import { endsOnSameRows, type TargetState } from './target-state.js';

/** For this many milliseconds, a person has not yet seen that another command has come under the pointer. */
const REACTION_TIME = 400;

/** A mouse or a finger at one moment. */
export interface Pointer {
  x: number;
  y: number;
  time: number;
  isTouch: boolean;
  /** The command that it is over. */
  under: Press | undefined;
}

export interface Click extends Pointer {
  /** 2 for the second click of a double click, and so on. Keys and assistive technology give 0. */
  count: number;
  /** The view's targets as they are now. */
  targets: readonly TargetState[];
}

/** The first press of a double click or a held key. Views whose buttons can take each other's place share one. */
export interface FirstPress {
  press?: Press;
  /** The serial number of the tracker that saw it. */
  tracker?: number;
}

/** A button or finger that is down. */
interface Down extends Pointer {
  /** Whether it has been dragged from row to row, as a menu allows. */
  isDragged?: boolean;
}

const distance = (a: Pointer, b: Pointer): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Follows a button, finger or key from down to up, and says which press a click completes. A view only connects it. */
export class PressTracker {
  readonly #serial = nextSerial();
  #hover?: Pointer;
  #down?: Down;
  #isCancelled = false;
  #key?: { press: Press; isRepeat: boolean };
  #shiftedAt = -Infinity;

  constructor(readonly first: FirstPress = {}) {}

  /** The button or finger that is down, with the command that it would run. */
  get down(): Pointer | undefined {
    return this.#down;
  }

  /** Browsers also send moves when the page shifts under a resting mouse. Those do not change its aim. */
  hover(pointer: Pointer): void {
    if (!this.#hover || distance(pointer, this.#hover) > 0) this.#hover = pointer;
  }

  leave(): void {
    this.#hover = undefined;
  }

  /** A late answer may have moved the commands. */
  shifted(time: number): void {
    this.#shiftedAt = time;
  }

  pointerDown(pointer: Pointer): void {
    const hover = this.#hover;
    const isShiftUnseen =
      !!hover &&
      hover.time < this.#shiftedAt &&
      pointer.time - this.#shiftedAt < REACTION_TIME &&
      distance(pointer, hover) <= 1;
    this.#down = isShiftUnseen ? { ...pointer, under: hover.under } : pointer;
    this.#isCancelled = false;
  }

  dragTo(under: Press | undefined): void {
    if (this.#down) this.#down = { ...this.#down, under, isDragged: true };
  }

  /** The click that may follow is to run nothing. */
  cancel(): void {
    this.#down = undefined;
    this.#isCancelled = true;
  }

  keyDown(press: Press, isRepeat: boolean): void {
    this.#key = { press, isRepeat };
  }

  blur(): void {
    this.#key = undefined;
  }

  /** Returns the press that a click completes, if it may go on to the decision. */
  click(click: Click): Press | undefined {
    const { press, isRepeat } = click.count ? this.#endPointer(click) : this.#endKey(click);
    if (!press || !endsOnSameRows(press.targets, click.targets)) return undefined;
    const { first } = this;
    if (!isRepeat) {
      Object.assign(first, { press, tracker: this.#serial });
      return press;
    }
    const isSameView = first.tracker === this.#serial;
    return first.press && mayRepeat(first.press, press, isSameView) ? press : undefined;
  }

  #endPointer(click: Click): { press?: Press; isRepeat?: boolean } {
    // The page may have stopped the press on its way, and a test tool may send none.
    const down: Down = this.#down ?? { ...click, isTouch: false };
    const isCancelled = this.#isCancelled;
    this.#down = undefined;
    this.#isCancelled = false;
    // A tap's click goes to whatever has come under the finger, even if the finger landed beside the view.
    if (isCancelled || (click.isTouch && !down.isTouch)) return {};
    // A command that has moved away from under a resting pointer still counts.
    const hasLeft = down.under?.key !== click.under?.key && distance(click, down) > SLOP;
    return hasLeft && !down.isDragged ? {} : { press: down.under, isRepeat: click.count > 1 };
  }

  /** Assistive technology clicks with no key. */
  #endKey({ under }: Click): { press?: Press; isRepeat?: boolean } {
    const key = this.#key;
    this.#key = undefined;
    return key && key.press.key === under?.key ? key : { press: under };
  }
}
