import { Opening, type Scope } from '../registry/opening.js';
import type { Gesture } from '../surface/gesture.js';
import { CmMenu } from './cm-menu.js';
import { currentSession, Session, type BarLink } from './session.js';

/** One element serves every opening. Between them it is empty, and out of the page. */
let element: CmMenu | undefined;

/** Calls the providers, and shows a menu unless nothing is ready or pending. */
export function openMenu(scopes: Scope[], gesture: Gesture, bar?: BarLink): Session | undefined {
  // A listener for `cm-close` may open yet another.
  while (currentSession()) currentSession()?.close('replaced');
  const session = new Session(new Opening(scopes), gesture, bar);
  session.sync();
  if (session.isEmpty) session.close('empty');
  // The host's or a plugin's code has run by now, and may have removed anything.
  if (!session.context.target?.isConnected) session.close('removed');
  if (!session.isOpen) return undefined;
  (element ??= new CmMenu()).show(session);
  return session;
}
