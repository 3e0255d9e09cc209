import { createRegistry } from '../core.js';
import { fail } from '../model/item-copy.js';
import { fireError } from '../registry/report.js';
import type { Deputy } from './deputy.js';
import type { MenuRequest } from './protocol.js';
import { remoteProvider } from './rebuild-items.js';

type ShowMenu = (options: object) => Promise<unknown>;

/** Looked up when it is needed, so that a host with no frames' menus can do with `cm-menu/core`. */
const findShowMenu = (): ShowMenu | undefined =>
  (globalThis as Record<symbol, ShowMenu | undefined>)[Symbol.for('cm-menu.showMenu')];

/** Draws a frame's menu in the page, and resolves when it has closed. */
export async function showFrameMenu(
  deputy: Deputy,
  frame: HTMLIFrameElement,
  request: MenuRequest,
): Promise<void> {
  const { calls } = deputy;
  const { ref, isByKey, init } = request;
  const { plugin, registry: hosts } = calls.terms;
  const showMenu = findShowMenu();
  fail(!showMenu && 'asked for a menu before the page loaded cm-menu');
  const point = pointInPage(frame, request);

  // A registry of its own keeps the host's items for all surfaces out of the frame's menu.
  const registry = createRegistry();
  registry.addEventListener('error', (event) => {
    if (!fireError(hosts, event.detail)) event.preventDefault();
  });
  deputy.emptyMenu = registry.plugin(plugin.id).register(plugin.id, remoteProvider(calls, ref));

  // The real event is in the frame. This one only tells the menu how it was asked for.
  const event = new PointerEvent(isByKey ? 'keydown' : 'pointerup', init);
  await showMenu?.({ registry, surface: plugin.id, target: frame, event, ...point });
  // Firefox lets no key's listener move focus into another origin, so the menu has failed to give it back.
  if (document.activeElement === document.body) setTimeout(() => frame.focus());
}

/** Throws unless the point is inside the frame, and the frame can be seen there. */
function pointInPage(frame: HTMLIFrameElement, inFrame: MenuRequest): { x: number; y: number } {
  const { left, top, width, height } = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  const x =
    left + ((inFrame.x + frame.clientLeft + parseFloat(paddingLeft)) * width) / frame.offsetWidth;
  const y =
    top + ((inFrame.y + frame.clientTop + parseFloat(paddingTop)) * height) / frame.offsetHeight;
  const isInside =
    Number.isFinite(x + y) &&
    (frame.getRootNode() as Document).elementsFromPoint(x, y).find(isNoMenu) === frame;
  fail(!isInside && 'asked for a menu at a point outside its frame');
  return { x, y };
}

const isNoMenu = ({ localName }: Element): boolean => localName !== 'cm-menu';
