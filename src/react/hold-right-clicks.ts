import { afterListeners } from '../page/events/after-listeners.js';
import { triggerOf } from '../page/events/trigger.js';
import { all, capture, type Stop } from '../page/events/listen.js';
import { onMovingOn } from '../page/events/moving-on.js';
import { originOf } from '../page/tree.js';
import { isSameTarget } from '../press/target-state.js';
import { allHitsOn, outsideBrowsersPlaces, type Hit } from '../surface/finding/hits.js';
import { servedBy, type Surface } from '../surface/finding/surfaces.js';
import { pageCopy } from '../surface/page-copy.js';
import { readTarget } from '../surface/running/read-target.js';
import { menuCode } from './load.js';

/** The surfaces that have mounted before they were defined. */
const waiting = new Set<Surface>();
let stopListening = all();
let stopWaiting = all();

/** Until the elements are defined, a right click on this surface is held, and then handed to the library. */
export function holdRightClicks(surface: Surface): Stop {
  if (!waiting.size) stopListening = capture(window, { contextmenu });
  waiting.add(surface);
  return () => {
    if (waiting.delete(surface) && !waiting.size) stopListening();
  };
}

const waitingFor = (element: Element): Surface[] =>
  [...waiting].filter((surface) => !surface.disabled && servedBy(surface) === element);

function contextmenu(event: MouseEvent): void {
  stopWaiting();
  const isForBrowser = event.shiftKey && triggerOf(event) === 'pointer';
  if (isForBrowser || menuCode.isThere() || menuCode.hasFailed) return;
  const path = event.composedPath();
  const origin = originOf(event);
  const hits = outsideBrowsersPlaces(path, allHitsOn(path, waitingFor));
  const [hit] = hits;
  if (!hit || !origin) return;
  stopWaiting = afterListeners(event, () => {
    if (event.defaultPrevented && !hits.some(({ surface }) => surface.always)) return;
    event.preventDefault();
    void replay(event, origin, hit);
  });
}

async function replay(event: MouseEvent, origin: HTMLElement, hit: Hit): Promise<void> {
  const pressed = readTarget(hit);
  let isWanted = true;
  const stop = onMovingOn(window, () => (isWanted = false));
  await menuCode.start();
  stop();
  // A list may have reused the row meanwhile.
  if (isWanted && origin.isConnected && isSameTarget(pressed, readTarget(hit))) {
    pageCopy.answerHeldEvent?.(event, origin);
  }
}
