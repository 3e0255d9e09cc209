import type { MenuRequest } from '../protocol.js';

/** An element taller than this many pixels has its menu inside its corner, not below it. */
const TALL = 160;

/** How and where in the frame a person has asked for a menu. */
export function readEvent(event: Event): Omit<MenuRequest, 'kind' | 'ref'> {
  const { type, pointerType, button, buttons, detail, ctrlKey } = event as PointerEvent;
  const { altKey, metaKey, shiftKey } = event as PointerEvent;
  const isTouch = pointerType === 'touch' || type.startsWith('touch');
  // Chromium gives a key's `contextmenu` no button. The others give it the main one, which is not down.
  const isKeysMenu = type === 'contextmenu' && button <= 0 && !buttons && !ctrlKey;
  const isKey = !isTouch && (type.startsWith('key') || isKeysMenu || (type === 'click' && !detail));
  const { clientX, clientY } = isKey
    ? cornerOf(event)
    : ((event as Partial<TouchEvent>).changedTouches?.[0] ?? (event as MouseEvent));
  return {
    x: Math.max(0, Math.min(clientX, innerWidth - 1)),
    y: Math.max(0, Math.min(clientY, innerHeight - 1)),
    isByKey: isKey,
    init: { pointerType: isTouch ? 'touch' : 'mouse', altKey, ctrlKey, metaKey, shiftKey },
  };
}

function cornerOf(event: Event): { clientX: number; clientY: number } {
  const [target = event.target] = event.composedPath();
  const element = target instanceof Element ? target : document.documentElement;
  const { left, right, top, bottom, height } = element.getBoundingClientRect();
  const isRtl = getComputedStyle(element).direction === 'rtl';
  return { clientX: isRtl ? right : left, clientY: height > TALL ? top : bottom };
}
