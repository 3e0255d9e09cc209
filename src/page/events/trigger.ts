import type { Trigger } from '../../model/types.js';

export function triggerOf(event: Event): Trigger {
  const { type, pointerType, detail } = event as PointerEvent;
  if (pointerType === 'touch' || type.startsWith('touch')) return 'touch';
  if (type === 'contextmenu') return isFromKeyboard(event as PointerEvent) ? 'keyboard' : 'pointer';
  return type.startsWith('key') || (type === 'click' && !detail) ? 'keyboard' : 'pointer';
}

/** Chromium gives a key's `contextmenu` no button. Firefox and WebKit give it the main one, which is not down. */
function isFromKeyboard({
  button,
  buttons,
  ctrlKey,
  pointerType,
  isTrusted,
  clientX,
  clientY,
}: PointerEvent): boolean {
  if (button < 0) return pointerType !== 'pen';
  if (button > 0) return false;
  const hasPoint = !!(clientX || clientY);
  // Ctrl+click is a Mac's right click. A script's event has the main button by default.
  return !hasPoint || (isTrusted && !buttons && !ctrlKey && pointerType !== 'pen');
}
