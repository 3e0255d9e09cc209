// All that `surface/` may know of `menu/`.
import type { Stop } from '../page/events/listen.js';
import type { Session } from '../session/session.js';
import { CmMenu } from './cm-menu.js';
import { MenuView } from './menu-view.js';
import type { Setting } from './setting.js';
import { menuStyles } from './styles.js';

export type { BarLink, Setting } from './setting.js';

/** One element serves all openings in a document. Between them it is empty, and out of the page. */
const elements = new WeakMap<Document, CmMenu>();

/** Draws a session and lets a person work it, until the function that it returns is called. */
export function drawMenu(session: Session, setting: Setting): Stop {
  const owner = setting.target.ownerDocument;
  const element = elements.get(owner) ?? owner.adoptNode(new CmMenu());
  elements.set(owner, element);
  return element.show(menuStyles, (root) => new MenuView(element, root, session, setting));
}

/** Lays out the document's open menu before it returns. Focus and `onPlaced` still wait for a microtask. */
export const drawNow = (owner: Document): void => elements.get(owner)?.drawNow();

export const hasDrawn = (owner: Document): boolean => elements.has(owner);
