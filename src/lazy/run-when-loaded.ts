import { firstStrokeOf } from '../model/shortcut.js';
import { confineRepeats } from '../page/keys/held-keys.js';
import { windowOf } from '../page/windows/windows.js';
import { registryAt } from '../surface/elements/registry-context.js';
import type { Surface } from '../surface/finding/surfaces.js';
import type { Request } from '../surface/opening/occasion.js';
import { requestsFor } from '../surface/opening/request.js';
import type { Claim } from '../surface/shortcuts/claim.js';
import { awaitSecondStroke } from '../surface/shortcuts/strokes.js';
import { loader } from './loader.js';

/** Takes a key for a shortcut whose code is still to come. What it will act on is settled now. */
export function runWhenLoaded(claim: Claim): boolean {
  const { event, chords, hits, mentioned, place } = claim;
  if (!hits[0]) return false;
  const loading = loader.load(registryAt(hits[0].surface));
  const requests = loader.hasFailed ? [] : [...requestsFor(hits, event)];
  if (!requests.length) return false;

  event.preventDefault();
  confineRepeats(windowOf(hits[0].target), event);
  const mayBegin = mentioned.some((chord) => chords.includes(firstStrokeOf(chord) ?? ''));
  if (mayBegin) awaitSecondStroke(event, chords, place);
  const checks = requests.map(hold);
  loading.then(
    (late) => {
      // Not even an outer surface's item runs in the place of one whose target has gone.
      if (checks.every((isStillThere) => isStillThere())) late.runAwaitedShortcut(claim, requests);
    },
    () => undefined,
  );
  return true;
}

/** Keeps a request's selection as it is now. Returns a function that tells whether its target is still there. */
function hold({ scope: { context }, element }: Request): () => boolean {
  const { target } = context;
  const { identity } = element as Surface;
  const identify = (): unknown => identity && target?.getAttribute(identity);
  const before = identify();
  context.selection = Array.from(context.selection);
  return () => element.isConnected && !!target?.isConnected && identify() === before;
}
