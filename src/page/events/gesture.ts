import { checkKind, refuse } from '../../model/expect.js';
import type { Trigger } from '../../model/types.js';
import { focusedElement, isElement, isRtl, isShadowRoot, originOf, rootOf } from '../tree.js';
import type { Area } from '../windows/viewport.js';
import { windowOf } from '../windows/windows.js';
import { clientArea } from '../windows/zoom.js';
import {
  areaOf,
  buttonOf,
  checkAnchor,
  checkPlacement,
  type Anchor,
  type Placement,
} from './anchor.js';
import { triggerOf } from './trigger.js';

/** A point in client coordinates, or something to stand beside. */
export type Position = ({ x: number; y: number } | { anchor: Anchor }) & { placement?: Placement };

/** How and where a menu is asked for. */
export interface Gesture {
  trigger: Trigger;
  x: number;
  y: number;
  event?: Event;
  /** The element that the menu drops down from. */
  anchor?: Element;
  /** What else it drops down from: a caret, or an anchor that is no element. */
  area?: Area;
  placement?: Placement;
  /** The end that a menu opened by key starts on, if not the first. */
  startOn?: 'first' | 'last';
  /** The button that a program has anchored the menu to. A click on it only closes the menu. */
  button?: Element;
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

/** The gesture of a call from a program. */
export function gestureAt(
  position: Partial<{ x: number; y: number; anchor: Anchor; placement: Placement }>,
): Gesture {
  refuse(checkKind('position', position, 'object'));
  const { x = NaN, y = NaN, anchor } = position;
  const placement = position.placement || undefined;
  refuse(checkPlacement('placement', placement) ?? (anchor && checkAnchor('anchor', anchor)));
  if (isElement(anchor)) {
    return { ...gestureBelow(anchor, 'api'), placement, button: buttonOf(anchor) };
  }
  if (anchor) {
    const area = areaOf(anchor);
    return { trigger: 'api', x: area.x, y: area.y + area.height, area, placement };
  }
  const isPoint = Number.isFinite(x) && Number.isFinite(y);
  refuse(!isPoint && 'the position needs an anchor, or x and y as numbers');
  return { trigger: 'api', x, y, placement };
}

/** Where a pointer's event is. One that a script has made with no coordinates is at the middle of its target. */
export function pointOf(event: Event): { x: number; y: number } {
  const { clientX: x = 0, clientY: y = 0 } =
    (event as Partial<TouchEvent>).changedTouches?.[0] ?? (event as Partial<MouseEvent>);
  const target =
    x || y || event.isTrusted ? undefined : [originOf(event), event.target].find(isElement);
  if (!target) return { x, y };
  const box = clientArea(target);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The event whose listener is running, if one is. */
// eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else tells which event is being handled
export const handledEvent = (view: Window = window): Event | undefined => view.event;

/** Whether a person's key is behind a gesture, though a program may have made the call. */
export function isByKey({ trigger }: Gesture, target: Element): boolean {
  if (trigger !== 'api') return trigger === 'keyboard';
  const handled = handledEvent() ?? handledEvent(windowOf(target));
  if (handled) return triggerOf(handled) === 'keyboard';
  // It is not set for listeners in shadow roots. There, the focus ring shows that keys are in use.
  const focused = focusedElement(target);
  return !!focused && isShadowRoot(rootOf(focused)) && focused.matches(':focus-visible');
}
