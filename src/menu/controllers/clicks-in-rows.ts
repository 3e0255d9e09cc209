// A row may hold controls, and the browser then has its own use for a click.
import { holdsValue, isControl } from '../../page/controls.js';
import type { Panels } from '../panels.js';

/** The nodes on an event's path that are inside a row, or inside a panel beside its rows. */
export function contentOn(panels: Panels, event: Event): EventTarget[] {
  const path = event.composedPath();
  const at = panels.locate(path);
  const panel = panels.of(at?.level);
  const holders = [panel?.rows.elementOf(at?.row), panel?.list, panel?.element];
  const end = holders.find((holder) => holder && path.includes(holder));
  return end ? path.slice(0, path.indexOf(end)) : [];
}

/** A button that `render` has drawn has no way to close the menu, so its click goes on to choose its row. */
export function isControlsClick(panels: Panels, event: Event): boolean {
  const isRendered = !!panels.locate(event.composedPath())?.row?.entry.copy?.render;
  return contentOn(panels, event).some(isRendered ? holdsValue : isControl);
}
