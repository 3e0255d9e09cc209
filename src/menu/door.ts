// All that `surface/` may know of `menu/`, so that the rest can be loaded late.
import type { Stop } from '../page/listen.js';
import type { Session } from '../session/session.js';
import { CmMenu } from './cm-menu.js';
import type { Setting } from './setting.js';

export type { BarLink, Setting } from './setting.js';

/** One element serves all openings in a document. Between them it is empty, and out of the page. */
const elements = new WeakMap<Document, CmMenu>();

/** Draws a session and lets a person work it, until the function that it returns is called. */
export function drawMenu(session: Session, setting: Setting): Stop {
  const owner = setting.target.ownerDocument;
  const element = elements.get(owner) ?? owner.adoptNode(new CmMenu());
  elements.set(owner, element);
  return element.show(session, setting);
}
