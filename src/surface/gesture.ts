import { isElement, isRtl } from '../dom/tree.js';
import { clientArea } from '../dom/zoom.js';
import { checkKind, mustBe, refuse } from '../model/expect.js';
import type { Trigger } from '../model/types.js';

/** A point in client coordinates, or an element to drop down from. */
export type Position = { x: number; y: number } | { anchor: Element };

/** How and where a menu is asked for. */
export interface Gesture {
  trigger: Trigger;
  x: number;
  y: number;
  event?: Event;
  /** The element that the menu drops down from. */
  anchor?: Element;
  /** The element that opens and closes the menu itself, so that a press on it is not "outside". */
  toggle?: Element;
  /** Given to `open()`, in place of the surface's own. */
  payload?: unknown;
}

/** An element taller than this many pixels has its menu inside its corner, not below it. */
const TALL = 160;
const INSET = 8;

export function gestureBelow(element: Element, trigger: Trigger, event?: Event): Gesture {
  const { left, right, top, bottom, height } = clientArea(element);
  const rtl = isRtl(element);
  if (trigger !== 'keyboard' || height <= TALL) {
    return { trigger, event, anchor: element, x: rtl ? right : left, y: bottom };
  }
  return { trigger, event, x: rtl ? right - INSET : left + INSET, y: Math.max(top, 0) + INSET };
}

export function triggerOf(event: Event): Trigger {
  const { type, pointerType, button, detail, clientX, clientY } = event as PointerEvent;
  if (pointerType === 'touch') return 'touch';
  if (type !== 'contextmenu') {
    return type.startsWith('key') || (type === 'click' && !detail) ? 'keyboard' : 'pointer';
  }
  // Browsers mark a `contextmenu` from the keyboard in three different ways.
  const firefoxSaysKeyboard =
    !button && (event as { mozInputSource?: number }).mozInputSource === 6;
  const noButton = button < 0 && pointerType !== 'pen';
  return noButton || firefoxSaysKeyboard || !(button || clientX || clientY)
    ? 'keyboard'
    : 'pointer';
}

/** The gesture of a call from a program. */
export function gestureAt(position: Partial<{ x: number; y: number; anchor: Element }>): Gesture {
  refuse(checkKind('position', position, 'object'));
  const { x = NaN, y = NaN, anchor } = position;
  if (anchor) {
    refuse(!isElement(anchor) && mustBe('anchor', 'an element', anchor));
    return gestureBelow(anchor, 'api');
  }
  refuse(
    !(Number.isFinite(x) && Number.isFinite(y)) &&
      'the position needs an anchor, or x and y as numbers',
  );
  return { trigger: 'api', x, y };
}
