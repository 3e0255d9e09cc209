import { isRow, type Level } from './level.js';
import { clamp } from './placement.js';
import type { Session } from './session.js';

/** Makes a row active as a key does: in view, and holding focus. Returns false for -1. */
export function moveTo(session: Session, index: number): boolean {
  if (index < 0) return false;
  const level = session.levels.current;
  session.levels.activate(level, index);
  session.isTyping = false;
  level.reveal = true;
  return true;
}

function page(level: Level, distance: number): number {
  const index = clamp(level.active + distance, 0, level.lines.length - 1);
  // The last line is always a row, so looking downwards never wraps.
  return isRow(level.lines[index]) ? index : level.next(index, 1);
}

/** Acts on a key of the WAI-ARIA menu pattern. Returns false for any other. */
export function navigate(
  session: Session,
  event: KeyboardEvent,
  rtl: boolean,
  pageSize: () => number,
): boolean {
  const { levels, bar } = session;
  const level = levels.current;
  const opensSubmenu = !!level.current?.children && !level.current.disabled;
  const choose = (): void => {
    session.isTyping &&= !opensSubmenu;
    // The key that opened the menu may still be down.
    if (!event.repeat) session.choose(level, true);
  };
  const inward = (): unknown => (opensSubmenu ? choose() : bar?.slide(1));
  const outward = (): unknown => levels.collapse() || bar?.slide(-1);

  const actions: Record<string, (() => unknown) | undefined> = {
    ArrowDown: () => moveTo(session, level.next(level.active, 1)),
    ArrowUp: () => moveTo(session, level.next(Math.max(level.active, 0), -1)),
    Home: () => moveTo(session, level.next(-1, 1)),
    End: () => moveTo(session, level.next(0, -1)),
    PageDown: () => moveTo(session, page(level, pageSize())),
    PageUp: () => moveTo(session, page(level, -pageSize())),
    ArrowRight: rtl ? outward : inward,
    ArrowLeft: rtl ? inward : outward,
    Enter: choose,
    ' ': choose,
    Escape: () => levels.collapse() || session.close('escape'),
    Tab: () => session.close('tab'),
  };
  const action = actions[event.key];
  action?.();
  return !!action;
}
