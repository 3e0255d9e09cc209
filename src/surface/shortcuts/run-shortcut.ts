import { findByShortcut, strongestOf } from '../../model/commands.js';
import { isPicker, type Entry } from '../../model/entry.js';
import { chordOf } from '../../model/shortcut.js';
import { Audience } from '../../page/events/audience.js';
import { gestureOfKey } from '../../page/keys/gesture-of-key.js';
import { confineRepeats } from '../../page/keys/held-keys.js';
import { focusedElement, isEditable } from '../../page/tree.js';
import { windowOf } from '../../page/windows/windows.js';
import { mayRun } from '../../press/decide.js';
import { pressOn, type Press } from '../../press/press.js';
import { mayRepeat } from '../../press/repeat.js';
import type { TargetState } from '../../press/target-state.js';
import { isWritten, type Written } from '../../registry/reading/call-handler.js';
import { shortcutsMentioned } from '../../registry/reading/shortcuts-mentioned.js';
import { findStandingShortcut } from '../../registry/reading/standing-shortcuts.js';
import type { Session } from '../../session/session.js';
import type { Hit } from '../finding/hits.js';
import type { Surface } from '../finding/surfaces.js';
import type { Request } from '../opening/occasion.js';
import { occasionOf } from '../opening/open-for.js';
import { openPicker } from '../opening/open-picker.js';
import { requestsFor } from '../opening/request.js';
import { readTarget } from '../running/read-target.js';
import { runCommand } from '../running/run-command.js';
import { Targets } from '../running/targets.js';
import type { Claim } from './claim.js';
import { awaitSecondStroke, noteTaken, pressBeforeRepeat } from './strokes.js';
import { claimKey } from './whose-key.js';

/** An enabled item that wants a key, and how to run it. */
interface Candidate {
  entry: Entry;
  /** Absent in an open menu, where no shortcut repeats. */
  press?: Press;
  run(): void;
}

interface OpenMenuKeys {
  session: Session;
  requests: readonly Request[];
  /** What had focus before the menu. */
  focused: HTMLElement;
  control: Element | undefined;
}

/** With no menu open, gives a key to the standing item that it stands for. Returns false if none is enabled. */
export function runShortcut(claim: Claim): boolean {
  const { event, hits } = claim;
  const winner = choose(candidatesOf(hits, claim), claim);
  if (!winner || !hits[0]) return false;
  event.preventDefault();
  confineRepeats(windowOf(hits[0].target), event);
  give(claim, winner);
  return true;
}

/** Runs the item for a key that was pressed before this code had come, with the requests that were made then. */
export function runAwaitedShortcut(
  claim: Claim,
  requests: readonly Request[],
  pressed: readonly TargetState[],
): void {
  // All targets count, so that no outer surface's item runs in the place of one whose row has gone.
  const targets = new Targets(() => claim.hits, pressed);
  targets.wasInReach = true;
  const candidates = requests.flatMap((request) => candidateIn(request, targets, claim) ?? []);
  const winner = choose(candidates, claim);
  if (winner && isWhole(winner, claim)) winner.run();
}

/**
 * With a menu open, gives a key to its own item, or else to whatever would have it with the menu closed.
 * Returns false if the key stands for nothing.
 */
export function runShortcutInMenu(
  event: KeyboardEvent,
  { session, requests, focused, control }: OpenMenuKeys,
): boolean {
  const claim = claimKey(event, focused, { menu: session, control });
  const winner = claim && choose(candidatesInMenu(claim, session, requests), claim);
  if (winner) give(claim, winner);
  return !!winner;
}

const isWhole = ({ entry }: Candidate, { chords }: Claim): boolean =>
  chords.includes(chordOf(entry.shortcut ?? ''));

function give(claim: Claim, winner: Candidate): void {
  const { event, chords } = claim;
  const { press } = winner;
  const first = pressBeforeRepeat(event);
  // Each repeat collects anew, so its item has a new key, as it would in another view.
  if (event.repeat && !(first && press && mayRepeat(first, press, false))) return;
  if (!event.repeat) noteTaken(event, chords, press);

  if (isWhole(winner, claim)) winner.run();
  else awaitSecondStroke(claim);
}

/** The innermost surface's item wins. But a first stroke has to beat the next whole shortcut further out. */
function choose(candidates: Iterable<Candidate>, claim: Claim): Candidate | undefined {
  const rivals: Candidate[] = [];
  for (const candidate of candidates) {
    rivals.push(candidate);
    if (isWhole(candidate, claim)) break;
  }
  const strongest = strongestOf(rivals.map(({ entry }) => entry));
  return rivals.find(({ entry }) => entry === strongest);
}

/** Yields one candidate at a time, so that a surface is asked only if the surfaces inside it have no item for the key. */
function* candidatesOf(
  hits: readonly Hit[],
  claim: Claim,
  beforeRun?: () => void,
): Generator<Candidate> {
  for (const hit of hits) {
    const targets = new Targets(() => [hit]);
    const rows = rowsOfRepeats(hit);
    for (const request of requestsFor([hit], claim.event)) {
      const candidate = candidateIn(request, targets, claim, beforeRun);
      if (candidate) {
        yield { ...candidate, press: pressOn(candidate.entry, { targets: rows, isOnRow: true }) };
      }
    }
  }
}

/** The row that a held key must stay on. A global shortcut has none, and an editor's lines do not count as rows. */
function rowsOfRepeats({ surface, target }: Hit): TargetState[] {
  if (surface.shortcuts === 'global') return [];
  const focused = focusedElement(target);
  const isInEditor = !surface.selector && !!focused && isEditable(focused);
  return [readTarget({ surface, target: isInEditor ? focused : target })];
}

function candidateIn(
  request: Request,
  targets: Targets,
  { chords, event }: Claim,
  beforeRun?: () => void,
): Candidate | undefined {
  const { scope, element } = request;
  const entry = findStandingShortcut(scope, chords);
  const run = (): void => {
    if (!mayRun(entry, targets.situation)) return;
    beforeRun?.();
    if (isPicker(entry) && isWritten(entry)) openAtKeyboard(entry, request, event);
    else void runCommand({ entry, isAlt: false, event, targets }, () => new Audience(element));
  };
  return entry && { entry, run };
}

/** The picker opens where the Menu key would open a menu. */
function openAtKeyboard(picker: Written, request: Request, event: KeyboardEvent): void {
  const surface = request.element as Surface;
  const { target = surface } = request.scope.context;
  const gesture = gestureOfKey(target, event);
  openPicker(picker, [request], occasionOf({ surface, target }, [request], gesture));
}

function* candidatesInMenu(
  claim: Claim,
  session: Session,
  own: readonly Request[],
): Generator<Candidate> {
  const { event, chords } = claim;
  const shown = session.findShortcuts(chords);
  for (const [index, { scope }] of own.entries()) {
    // A stronger rival may be under a `{ surface }` submenu that nobody has opened.
    const isMentioned = shortcutsMentioned(scope, chords).length > 0;
    const rivals = [shown[index], isMentioned && findStandingShortcut(scope, chords)];
    const entry = findByShortcut(
      rivals.filter((each) => !!each),
      chords,
    );
    if (entry) yield { entry, run: () => session.run({ entry, isAlt: false, event }) };
  }
  const others = claim.hits.filter(({ surface }) =>
    own.every(({ element }) => element !== surface),
  );
  yield* candidatesOf(others, claim, () => session.close('select'));
}
