// A link item is a real `<a>`, so that the browser's own ways to open it work. It is followed only if its command runs.
import { openLink, routeOf, type Link } from '../model/link.js';
import { originalOf } from '../page/events/replay.js';
import { hasModifier } from '../page/keys/chords.js';
import type { Input } from '../session/choice.js';
import { patchAttributes } from './patch.js';

/** For Ctrl+Enter or Cmd+Enter. */
export const inNewTab =
  (owner: Document) =>
  (link: Link): boolean => {
    openLink({ ...link, target: '_blank' }, owner);
    return true;
  };

/**
 * Calls `choose` for a click on a link's element. If the command runs during the click, the browser goes on to follow the
 * link, unless the app's router takes it. `isPressed` is false if late items have put this link under a press that began on another row.
 */
export function clickLink(
  event: MouseEvent,
  anchor: Element,
  isPressed: boolean,
  choose: (followLink: Input['followLink']) => void,
): void {
  const click = originalOf(event);
  let isFollowed = false;
  const asksForBrowser = !!event.button || hasModifier(event);
  const letBrowserFollow = (link: Link): boolean => {
    if (!asksForBrowser && routeOf(link, anchor.ownerDocument)) return false;
    // The address has just been evaluated again.
    patchAttributes(anchor, link);
    isFollowed = true;
    return true;
  };
  const reachesAnchor = 'button' in click && click.composedPath().includes(anchor);
  choose(isPressed && reachesAnchor ? letBrowserFollow : undefined);
  if (!isFollowed) stayOnPage(event, anchor);
}

/** A script's click may not be cancelable, and some browsers follow it all the same. */
function stayOnPage(click: Event, anchor: Element): void {
  const href = anchor.getAttribute('href');
  click.preventDefault();
  if (click.cancelable || href === null) return;
  anchor.removeAttribute('href');
  queueMicrotask(() => anchor.setAttribute('href', href));
}
