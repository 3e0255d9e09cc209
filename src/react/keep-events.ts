import type { SyntheticEvent } from 'react';

const BUBBLING_EVENTS = `Click AuxClick DoubleClick ContextMenu MouseDown MouseMove MouseOut MouseOver MouseUp PointerCancel
  PointerDown PointerMove PointerOut PointerOver PointerUp TouchCancel TouchEnd TouchMove TouchStart Wheel KeyDown KeyPress
  KeyUp Focus Blur BeforeInput Input Change Select Submit Reset Invalid Copy Cut Paste CompositionEnd CompositionStart
  CompositionUpdate Drag DragEnd DragEnter DragLeave DragOver DragStart Drop AnimationEnd TransitionEnd`;

/** `stopPropagation` would stop the DOM's event too, which the menu has yet to hear. */
function stopInReact(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/** The props of a wrapper that keeps a portal's events from the components around it, such as the row that the menu is for. */
export const KEEP_EVENTS = {
  style: { display: 'contents' },
  ...Object.fromEntries(BUBBLING_EVENTS.split(/\s+/).map((name) => [`on${name}`, stopInReact])),
};
