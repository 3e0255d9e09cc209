import type { ReactiveElement } from '@lit/reactive-element';
import { elementAt, missedPath } from '../../page/events/aimed-path.js';
import { focusedElement, isClosedRoot, isWithin, pathOf, rootOf } from '../../page/tree.js';
import { activeElementIn, elementAtPoint } from '../../page/windows/simulated-dom.js';
import type { PageWindow } from '../../page/windows/windows.js';
import type { Session } from '../../session/session.js';
import type { Location, Panels } from '../panels.js';
import type { Setting } from '../setting.js';

/** What every controller is given. They know nothing of each other. */
export interface Wiring {
  readonly host: ReactiveElement;
  /** Listeners here get the shield's stand-ins for the events that are bound for the menu. */
  readonly root: ShadowRoot;
  /** The window that the menu is in. */
  readonly view: PageWindow;
  readonly session: Session;
  readonly setting: Setting;
  readonly panels: Panels;
}

/** Whether an event that is heard at the window is bound for the menu. */
export function isInMenu({ host }: Wiring, event: Event): boolean {
  if (missedPath(event, host)) return true;
  if (!pathOf(host).some(isClosedRoot)) return event.composedPath().includes(host);
  // The window cannot see into a closed shadow root.
  const { clientX, clientY } = event as Partial<MouseEvent>;
  const isAtPoint = clientX !== undefined && clientY !== undefined;
  const root = rootOf(host);
  return host.contains(isAtPoint ? elementAtPoint(root, clientX, clientY) : activeElementIn(root));
}

export function locateAt({ host, panels }: Wiring, x: number, y: number): Location | undefined {
  const element = elementAt(host, x, y);
  return element && panels.locate(pathOf(element));
}

/** What has focus in the menu, in its shadow root or in a row's content. */
export function focusedInMenu({ host }: Wiring): HTMLElement | undefined {
  const focused = focusedElement(host);
  return focused && isWithin(focused, host) ? focused : undefined;
}

/** The control in a row's content that has focus, and the element of that row. */
export function focusedControl(
  wiring: Wiring,
): { control: HTMLElement; row: HTMLElement } | undefined {
  const { panels } = wiring;
  const control = focusedInMenu(wiring);
  const at = control && panels.locate(pathOf(control));
  const row = panels.of(at?.level)?.rows.elementOf(at?.row);
  return control && row && control !== row ? { control, row } : undefined;
}

export const isByTouch = ({ session, setting }: Wiring): boolean =>
  session.isSheet || setting.gesture.trigger === 'touch';
