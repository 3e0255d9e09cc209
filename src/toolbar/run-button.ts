import { disable } from '../model/families.js';
import { Audience } from '../page/events/audience.js';
import type { Gesture } from '../page/events/gesture.js';
import { warn } from '../model/warn.js';
import { mayRun } from '../press/decide.js';
import { collectUntil } from '../registry/collecting/collect-until.js';
import { Recheck } from '../registry/collecting/recheck.js';
import { isWritten, type Written } from '../registry/reading/call-handler.js';
import type { Choice } from '../session/choice.js';
import { announceCommand } from '../surface/feeding/changes.js';
import { ASK_LISTENERS } from '../surface/opening/request.js';
import { runCommand } from '../surface/running/run-command.js';
import { Targets } from '../surface/running/targets.js';
import { hitsOf, requestsOf } from './source.js';
import type { Toolbar } from './toolbar.js';

/** Runs a button's command on the newest payload and selection. Only a late provider that has to be asked again is waited for. */
export function runButton(toolbar: Toolbar, choice: Choice, gesture: Gesture): void {
  const shown = choice.entry;
  const hits = hitsOf(toolbar);
  const targets = new Targets(() => hits);
  let isReplaced = false;
  const requests = requestsOf(toolbar, gesture, (detail, surface) => {
    const { payload, selection } = detail;
    const isAllowed = ASK_LISTENERS(detail, surface);
    isReplaced ||= detail.payload !== payload || detail.selection !== selection;
    return isAllowed;
  });
  if (!isWritten(shown) || !requests.length) return;

  const scopes = requests.map(({ scope }) => scope);
  const recheck = new Recheck(shown, scopes);
  let { followLink } = choice;
  let hasWaited = false;
  void collectUntil(recheck, undefined, () => {
    const found = recheck.find();
    if (recheck.isPending) {
      if (!hasWaited) targets.beginWait();
      hasWaited = true;
      // The click will be over by then.
      followLink = undefined;
      return undefined;
    }
    if (isReplaced) {
      warnIfRelabelled(toolbar, shown, (found ?? recheck.findInSamePosition())?.label);
    }
    const entry = found && toolbar.disabled ? disable(found) : found;
    const element = requests[shown.origin.place.scopeIndex]?.element ?? toolbar;
    recheck.end();
    if (mayRun(entry, targets.situation)) {
      void runCommand({ ...choice, entry, followLink, targets }, () => new Audience(element));
    }
    // Even if nothing has run, the buttons may no longer be right.
    announceCommand();
    return { result: undefined };
  });
}

function warnIfRelabelled(toolbar: Toolbar, shown: Written, label = shown.label): void {
  if (label === shown.label) return;
  warn(
    hitsOf(toolbar)[0]?.surface ?? toolbar,
    "a contextmenu-request listener has replaced the payload or the selection, and with that the label of a toolbar's button. Buttons are drawn without that event. Give the surface a selection function instead",
  );
}
