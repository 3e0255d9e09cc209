import { findByShortcut, strongestOf } from '../../model/commands.js';
import type { Entry } from '../../model/entry.js';
import { chordOf } from '../../model/shortcut.js';
import { Audience } from '../../page/events/audience.js';
import { confineRepeats } from '../../page/keys/held-keys.js';
import { windowOf } from '../../page/windows/windows.js';
import { shortcutsMentioned } from '../../registry/reading/shortcuts-mentioned.js';
import { findStandingShortcut } from '../../registry/reading/standing-shortcuts.js';
import type { Session } from '../../session/session.js';
import type { Request, Requests } from '../opening/occasion.js';
import { requestsFor } from '../opening/request.js';
import { runCommand } from '../running/run-command.js';
import type { Claim } from './claim.js';
import { awaitSecondStroke, noteTaken } from './strokes.js';
import { claimKey } from './whose-key.js';

/** An enabled item that wants a key, and how to run it. */
interface Candidate {
  entry: Entry;
  run(): void;
}

/** With no menu open, gives a key to the standing item that it stands for. Returns false if none is enabled. */
export function runShortcut(claim: Claim): boolean {
  const { event, hits } = claim;
  const winner = choose(standingCandidates(requestsFor(claim.hits, event), claim), claim);
  if (!winner || !hits[0]) return false;
  event.preventDefault();
  confineRepeats(windowOf(hits[0].target), event);
  give(claim, winner);
  return true;
}

/** Runs the item for a key that was pressed before this code had come, with the requests that were made then. */
export function runAwaitedShortcut(claim: Claim, requests: readonly Request[]): void {
  const winner = choose(standingCandidates(requests, claim), claim);
  if (winner && isWhole(winner, claim)) winner.run();
}

/**
 * With a menu open, gives a key to its own item, or else to whatever would have it with the menu closed.
 * `focused` is what had focus before the menu. Returns false if the key stands for nothing.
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

interface OpenMenuKeys {
  session: Session;
  requests: Requests;
  focused: HTMLElement;
  control: Element | undefined;
}

const isWhole = ({ entry }: Candidate, { chords }: Claim): boolean =>
  chords.includes(chordOf(entry.shortcut ?? ''));

function give(claim: Claim, winner: Candidate): void {
  const { event, chords, place } = claim;
  noteTaken(event, chords);
  if (isWhole(winner, claim)) winner.run();
  else awaitSecondStroke(event, chords, place);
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

/** One at a time, so that a surface is asked only if those inside it have passed. */
function* standingCandidates(
  requests: Iterable<Request>,
  { chords, event }: Claim,
  beforeRun?: () => void,
): Generator<Candidate> {
  for (const { scope, element } of requests) {
    const entry = findStandingShortcut(scope, chords);
    if (!entry) continue;
    const run = (): void => {
      beforeRun?.();
      void runCommand({ entry, isAlt: false, event }, () => new Audience(element));
    };
    yield { entry, run };
  }
}

function* candidatesInMenu(claim: Claim, session: Session, own: Requests): Generator<Candidate> {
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
  yield* standingCandidates(requestsFor(others, event), claim, () => session.close('select'));
}
