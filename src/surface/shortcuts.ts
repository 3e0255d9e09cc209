import { findByShortcut } from '../model/commands.js';
import { Audience } from '../page/audience.js';
import { chordsOf, isEditingKey } from '../page/chords.js';
import { gestureBelow } from '../page/gesture.js';
import { confineRepeats } from '../page/held-keys.js';
import { firstMatch, matches, originOf, takesText } from '../page/tree.js';
import { windowOf } from '../page/windows.js';
import { findStandingShortcut, mentionsShortcut } from '../registry/standing-shortcuts.js';
import type { Session } from '../session/session.js';
import { afterHost } from './after-host.js';
import { hitsOn, type Hit } from './hits.js';
import { keyboardHits } from './keyboard-hits.js';
import { registryAt } from './registry-context.js';
import { namesOf, request, type Request } from './request.js';
import { runCommand } from './run-command.js';
import { rosterOf, type Surface } from './surfaces.js';

/** The attribute with no value gives an empty string. */
const hasShortcuts = ({ shortcuts }: Surface): boolean => shortcuts === '' || !!shortcuts;

/** With no menu open, runs the standing item that a key stands for, unless the page handles the key. */
export function dispatchShortcut(event: KeyboardEvent): void {
  const focused = originOf(event);
  if (!focused || firstMatch(event.composedPath(), 'cm-customize')) return;
  const hits = hitsMentioning(event, focused);
  if (!hits.length) return;
  afterHost(event, () => {
    const run = findAmong(hits, event);
    if (!run) return;
    event.preventDefault();
    confineRepeats(windowOf(focused), event);
    run();
  });
}

/**
 * With a menu open, runs its own item for a key, or else whatever the key would run with the menu closed.
 * `focused` is what had focus before the menu. Returns false if the key stands for nothing.
 */
export function runShortcutInMenu(
  event: KeyboardEvent,
  session: Session,
  requests: readonly [Request, ...Request[]],
  focused: HTMLElement | undefined,
): boolean {
  const chords = chordsOf(event);
  const shown = session.findShortcuts(chords);
  for (const [index, { scope }] of requests.entries()) {
    // A stronger rival may be under a `{ surface }` submenu that nobody has opened.
    const standing = mentionsShortcut(scope, chords) && findStandingShortcut(scope, chords);
    const rivals = [shown[index], standing].filter((each) => !!each);
    const entry = findByShortcut(rivals, chords);
    if (entry) {
      session.run({ entry, isAlt: false });
      return true;
    }
  }

  const isOther = ({ surface }: Hit): boolean =>
    requests.every(({ element }) => element !== surface);
  const hits = hitsMentioning(event, focused ?? requests[0].element.ownerDocument.body);
  const run = findAmong(hits.filter(isOther), event);
  if (!run) return false;
  session.close('select');
  run();
  return true;
}

/** The surfaces whose shortcuts reach the focused element and may have this one, the innermost first. */
function hitsMentioning(event: KeyboardEvent, focused: HTMLElement): Hit[] {
  const needsKeys = takesText(focused) || matches(focused, 'select');
  const chords = chordsOf(event);
  if (!chords.length || (needsKeys && isEditingKey(event))) return [];

  const { element, hits } = keyboardHits(focused, (path) =>
    hitsOn(path).filter(({ surface }) => hasShortcuts(surface)),
  );
  for (const surface of rosterOf(focused.ownerDocument).remote) {
    const isNew = !hits.some((hit) => hit.surface === surface);
    if (surface.shortcuts === 'global' && !surface.disabled && isNew) {
      hits.push({ surface, target: element });
    }
  }
  return hits.filter(({ surface }) =>
    mentionsShortcut(
      { registry: registryAt(surface), names: namesOf(surface), own: surface },
      chords,
    ),
  );
}

/** Returns the function that runs the first enabled item for the key. */
function findAmong(hits: readonly Hit[], event: KeyboardEvent): (() => void) | undefined {
  for (const hit of hits) {
    const granted = request(hit, gestureBelow(hit.target, 'shortcut', event));
    const entry = granted && findStandingShortcut(granted.scope, chordsOf(event));
    if (entry) {
      return () => void runCommand({ entry, isAlt: false }, () => new Audience(hit.surface));
    }
  }
  return undefined;
}
