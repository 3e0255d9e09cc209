import { capture } from '../page/events/listen.js';
import { isElement } from '../page/tree.js';
import { registryAt } from '../surface/elements/registry-context.js';
import { surfacesServing } from '../surface/finding/surfaces.js';
import { loader } from './loader.js';
import { registry } from './registry.js';

/** After a failure, a moving pointer tries again only once in this many milliseconds. */
const RETRY_PAUSE = 1000;
/** Safari tells of no idle time, so there it is taken to come this long after the page has loaded. */
const IDLE_DELAY = 300;

/** Starts the import when the page is idle, or as soon as a pointer or focus enters a surface. */
export function prefetch(): void {
  let lastTry = -Infinity;
  const load = (): void => void loader.load(registry);
  const onEnter = (event: Event): void => {
    const [surface] = event.composedPath().filter(isElement).flatMap(surfacesServing);
    if (!surface || event.timeStamp - lastTry < RETRY_PAUSE) return;
    lastTry = event.timeStamp;
    void loader.load(registryAt(surface));
  };
  const loadWhenIdle = (): void => {
    if ('requestIdleCallback' in globalThis) requestIdleCallback(load);
    else setTimeout(load, IDLE_DELAY);
  };

  if (document.readyState === 'complete') loadWhenIdle();
  else addEventListener('load', loadWhenIdle, { once: true });
  void loader.loaded.then(
    capture(window, { pointerover: onEnter, focusin: onEnter, online: load }),
  );
}
