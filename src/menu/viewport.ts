import type { Trigger } from '../model/types.js';

/** A rectangle in client coordinates. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A screen whose shorter side is at most this many pixels is a phone's. */
const PHONE_SIZE = 500;

/** What a person can see now, after pinch zoom, scrollbars and an on-screen keyboard. */
export function visibleArea(): Area {
  const { offsetLeft, offsetTop, width, height } = visualViewport as VisualViewport;
  return { x: offsetLeft, y: offsetTop, width, height };
}

/** A narrow window with a mouse keeps the desktop menu. */
export function isPhone(trigger: Trigger): boolean {
  return (
    Math.min(innerWidth, innerHeight) <= PHONE_SIZE &&
    (trigger === 'touch' || matchMedia('(pointer:coarse)').matches)
  );
}
