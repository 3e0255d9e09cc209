import { capture, type Stop } from '../../page/events/listen.js';
import { isClosedRoot, rootOf } from '../../page/tree.js';
import { windowOf } from '../../page/windows/windows.js';
import { noteDocument } from '../finding/other-documents.js';
import { hasShortcuts, isMenuSurface, rosterOf, type Surface } from '../finding/surfaces.js';
import { forgetGesture, GESTURE_HANDLERS } from './read-gestures.js';

const stops = new WeakMap<Document, Stop>();
const documents = new WeakMap<Surface, Document>();

/** Notes a surface's coming, going or change. All surfaces of a document share one set of listeners. */
export function track(surface: Surface): void {
  const before = documents.get(surface);
  // An element with no menu of its own needs these listeners only for its shortcuts.
  const isKnown = surface.isConnected && (isMenuSurface(surface) || hasShortcuts(surface));
  const now = isKnown ? surface.ownerDocument : undefined;
  if (before && before !== now) leave(surface, before);
  if (now) join(surface, now);
  if (surface.isConnected) noteDocument(surface.ownerDocument);
}

function join(surface: Surface, owner: Document): void {
  const { all, remote } = rosterOf(owner);
  documents.set(surface, owner);
  all.add(surface);
  if (surface.for || surface.shortcuts === 'global') remote.add(surface);
  else remote.delete(surface);
  if (!stops.has(owner)) stops.set(owner, capture(windowOf(surface), GESTURE_HANDLERS));
  // The window cannot see into a closed root. Its listeners are added once, and go with it.
  const root = rootOf(surface);
  if (isClosedRoot(root)) capture(root, GESTURE_HANDLERS);
}

function leave(surface: Surface, owner: Document): void {
  const { all, remote } = rosterOf(owner);
  documents.delete(surface);
  all.delete(surface);
  remote.delete(surface);
  if (all.size > 0) return;
  stops.get(owner)?.();
  stops.delete(owner);
  forgetGesture();
}
