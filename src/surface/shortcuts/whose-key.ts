// A shortcut runs only when its key can mean nothing else to the person who pressed it, and only on what
// was in front of them. Every way to a shortcut begins with `claimKey`.
import { withoutPlusForEquals } from '../../model/shortcut.js';
import { takesTyping } from '../../page/controls.js';
import { chordsOf, isModifierKey } from '../../page/keys/chords.js';
import { copiesText, keepsKey } from '../../page/keys/kept-keys.js';
import { firstMatch, pathOf } from '../../page/tree.js';
import { endsOnSameRows } from '../../press/target-state.js';
import { shortcutsMentioned } from '../../registry/reading/shortcuts-mentioned.js';
import { registryAt } from '../elements/registry-context.js';
import { hitsInReach, isSilenced, namedBy, type Reach } from '../finding/reach.js';
import { hasShortcuts } from '../finding/surfaces.js';
import { namesOf } from '../opening/request.js';
import { readTarget } from '../running/read-target.js';
import type { Claim } from './claim.js';
import { chordsOfRepeat, firstStrokeBefore } from './strokes.js';

/** An open menu that has the keyboard. */
interface InMenu {
  menu: object;
  /** The field or control in it that has focus. */
  control: Element | undefined;
}

/**
 * Decides whether shortcuts may have a key, and whose. `focused` is what has focus in the page, or had it before
 * the open menu. That menu's own items may have any key that is claimed.
 */
export function claimKey(
  event: KeyboardEvent,
  focused: HTMLElement,
  inMenu?: InMenu,
): Claim | undefined {
  const first = firstStrokeBefore(event);
  const pressed = event.repeat ? chordsOfRepeat(event) : chordsOf(event);
  if (!pressed.length || (isModifierKey(event) && event.key !== 'CapsLock')) return undefined;
  if (firstMatch(pathOf(focused), 'cm-customize')) return undefined;

  const holder = inMenu ? inMenu.control : focused;
  // Text fields and controls in the menu always keep their own keys. So ordinary typing returns here, and costs nothing.
  const isKept =
    (!!holder && (takesTyping(holder) || !!inMenu) && keepsKey(holder, event)) ||
    copiesText(event, focused);
  if (isKept && !first) return undefined;

  const { element, hits } = hitsInReach(focused, hasShortcuts);
  const place = inMenu?.menu ?? element;
  // After a first stroke, the next key can mean nothing else.
  const begun = first?.place.deref() === place ? first.chords : undefined;
  if (isKept && !begun) return undefined;
  const targets = hits.map(readTarget);
  // A list may have reused the row between the strokes.
  if (first && begun && !endsOnSameRows(first.targets, targets)) return undefined;
  const chords = begun?.flatMap((one) => pressed.map((two) => `${one} ${two}`)) ?? pressed;

  const isControls = !begun && keepsKey(focused, event);
  const claim: Claim = { event, chords, hits: [], mentioned: [], place, targets };
  for (const hit of hits) {
    if (isControls && !yieldsTo(hit, focused)) continue;
    const { surface } = hit;
    const scope = { registry: registryAt(surface), names: namesOf(surface), own: surface };
    const mentioned = shortcutsMentioned(scope, chords);
    if (!mentioned.length || isSilenced(hit, focused)) continue;
    claim.hits.push(hit);
    claim.mentioned.push(...mentioned);
  }
  const exact = withoutPlusForEquals(chords);
  return claim.mentioned.some((chord) => exact.includes(chord))
    ? { ...claim, chords: exact }
    : claim;
}

/** A control that a surface names as its target gives up its keys to that surface. */
const yieldsTo = (hit: Reach, control: Element): boolean =>
  namedBy(hit) === control && !takesTyping(control);
