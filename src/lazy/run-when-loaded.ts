import { firstStrokeOf } from '../model/shortcut.js';
import { confineRepeats } from '../page/keys/held-keys.js';
import { windowOf } from '../page/windows/windows.js';
import { registryAt } from '../surface/elements/registry-context.js';
import { requestsFor } from '../surface/opening/request.js';
import { readTarget } from '../surface/running/read-target.js';
import type { Claim } from '../surface/shortcuts/claim.js';
import { awaitSecondStroke } from '../surface/shortcuts/strokes.js';
import { loader } from './loader.js';

/** Takes a key for a shortcut whose code is still to come. What the shortcut will act on is settled now. */
export function runWhenLoaded(claim: Claim): boolean {
  const { event, chords, hits, mentioned } = claim;
  if (!hits[0]) return false;
  const loading = loader.load(registryAt(hits[0].surface));
  const pressed = hits.map(readTarget);
  const requests = loader.hasFailed ? [] : [...requestsFor(hits, event)];
  if (!requests.length) return false;

  event.preventDefault();
  confineRepeats(windowOf(hits[0].target), event);
  const mayBegin = mentioned.some((chord) => chords.includes(firstStrokeOf(chord) ?? ''));
  if (mayBegin) awaitSecondStroke(claim);
  loading.then(
    (late) => late.runAwaitedShortcut(claim, requests, pressed),
    () => undefined,
  );
  return true;
}
