import { mustBe, refuse } from '../model/expect.js';
import type { Greeting } from './protocol.js';
import type { GuestPlace } from './terms.js';

/** Hears what comes from a worker, a frame or a port. */
export interface GuestListener {
  onPosted(data: unknown): void;
  /** A worker's script has not loaded or has thrown, or a frame has greeted from the wrong origin. */
  onTrouble(kind: 'unreachable' | 'crash' | 'origin', cause: string): void;
}

export type Greet = (greeting: Greeting, ports?: MessagePort[]) => void;

/** How the engines word a failure of `importScripts`, `import()` or `fetch`. */
export const FAILED_DOWNLOAD =
  /NetworkError|network error|failed to (fetch|load)|load failed|dynamically imported module|module script failed/i;

export const isFrame = (place: GuestPlace): place is HTMLIFrameElement => 'contentWindow' in place;

/** Ending a worker fails the download that it is waiting for, and the page would hear of that as an error of its own. */
function endWorker(worker: Worker): void {
  worker.onerror ??= (event) => event.preventDefault();
  worker.terminate();
}

/**
 * Listens to a guest's place until the signal aborts, and then ends the worker or closes the port.
 * Returns a function that posts to it.
 */
export function listenToGuest(
  place: GuestPlace,
  origin: string | undefined,
  listener: GuestListener,
  signal: AbortSignal,
): Greet {
  const isPlace = isFrame(Object(place) as GuestPlace) || 'onmessage' in Object(place);
  refuse(!isPlace && mustBe('what start gives', 'a Worker, an iframe or a MessagePort', place));
  if (isFrame(place)) return listenToFrame(place, origin, listener, signal);

  const close = (): void => ('terminate' in place ? endWorker(place) : place.close());
  const onError = (event: Event): void => {
    // Or else the page would hear of it as an error of its own.
    event.preventDefault();
    const { message } = event as Partial<ErrorEvent>;
    const isUnreachable = !message || !navigator.onLine || FAILED_DOWNLOAD.test(message);
    listener.onTrouble(
      isUnreachable ? 'unreachable' : 'crash',
      message || 'its script did not load',
    );
  };
  place.addEventListener('message', (event) => listener.onPosted((event as MessageEvent).data), {
    signal,
  });
  place.addEventListener('error', onError, { signal });
  signal.addEventListener('abort', close);
  if (signal.aborted) close();
  else if ('start' in place) place.start();
  return (greeting, ports = []) => place.postMessage(greeting, ports);
}

function listenToFrame(
  frame: HTMLIFrameElement,
  given: string | undefined,
  listener: GuestListener,
  signal: AbortSignal,
): Greet {
  // Its address may be set only after `start` has returned. Once it is known, it holds for the whole run.
  let expected = hasAddress(frame) ? originOf(frame, given) : undefined;
  const onMessage = ({ source, origin, data }: MessageEvent<Greeting | undefined>): void => {
    // Another window's greeting is for another plugin, or for none.
    if (!source || source !== frame.contentWindow || !data?.cmMenu) return;
    expected ??= originOf(frame, given);
    if (origin === expected) listener.onPosted(data);
    else listener.onTrouble('origin', `its frame is at ${origin}, not at ${expected}`);
  };
  frame.ownerDocument.defaultView?.addEventListener('message', onMessage, { signal });
  // An opaque origin has no name to post to. A knock holds no secret, and may meet a frame that is still blank.
  return (greeting, ports) => {
    const isForAny = expected === 'null' || greeting.cmMenu === 'knock';
    const target = isForAny ? '*' : (expected ?? '/');
    frame.contentWindow?.postMessage(greeting, target, ports);
  };
}

const hasAddress = ({ src, srcdoc }: HTMLIFrameElement): boolean =>
  !!srcdoc || (!!src && src !== 'about:blank');

function originOf(frame: HTMLIFrameElement, given: string | undefined): string {
  const isOpaque = frame.hasAttribute('sandbox') && !frame.sandbox.contains('allow-same-origin');
  if (isOpaque) return 'null';
  return (
    given ?? (hasAddress(frame) && !frame.srcdoc ? new URL(frame.src).origin : globalThis.origin)
  );
}
