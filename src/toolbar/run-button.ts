import type { Entry } from '../model/entry.js';
import { Audience } from '../page/events/audience.js';
import { collectUntil } from '../registry/collecting/collect-until.js';
import { LiveCollector } from '../registry/collecting/live-collector.js';
import { areForSameThings, type Scope } from '../registry/collecting/scope.js';
import { isWritten } from '../registry/reading/call-handler.js';
import type { Choice } from '../session/session.js';
import type { Request } from '../surface/opening/occasion.js';
import { runCommand } from '../surface/running/run-command.js';
import { findAgain, split } from './buttons.js';

/** What a pressed button has been granted, and what it was drawn for. */
export interface Press extends Omit<Choice, 'followLink'> {
  requests: readonly Request[];
  drawnFor: readonly Scope[];
  /** Lets the browser follow the link of this entry. */
  letBrowserFollow?: (entry: Entry) => void;
}

/**
 * Runs a button's item on what the page has just said it is for. A standing item is evaluated anew, as for a shortcut.
 * A provider's runs as it is shown, inside the gesture; but not for anything else than it was made for.
 */
export function runButton({ requests, drawnFor, letBrowserFollow, ...choice }: Press): void {
  const shown = choice.entry;
  if (!isWritten(shown) || shown.origin.isWithdrawn) return;
  const scopes = requests.map(({ scope }) => scope);
  let isInGesture = true;

  const run = (entry: Entry, among: readonly Scope[]): void => {
    const audienceOf = (scope: Scope): Audience | undefined => {
      const element = requests[among.indexOf(scope)]?.element;
      return element && new Audience(element);
    };
    const followLink = isInGesture && letBrowserFollow ? () => letBrowserFollow(entry) : undefined;
    void runCommand({ ...choice, entry, followLink }, audienceOf);
  };

  if (!shown.origin.isStanding && areForSameThings(scopes, drawnFor)) {
    drawnFor.forEach((scope, index) => Object.assign(scope, scopes[index]));
    run(shown, drawnFor);
    return;
  }

  const collector = new LiveCollector(scopes, 'buttons');
  collector.skipsProviders = shown.origin.isStanding;
  void collectUntil(collector, undefined, () => {
    const entry = findAgain(shown, split(collector.collect()));
    if (!entry && collector.waitsOn(({ rank }) => rank === shown.origin.rank)) return undefined;
    const isStillThere = isInGesture || scopes.every(({ context }) => context.target?.isConnected);
    collector.end();
    if (entry && !entry.disabled && !entry.children && isStillThere) run(entry, scopes);
    return { result: undefined };
  });
  isInGesture = false;
}
