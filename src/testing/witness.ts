import { all, capture, listen, type Stop } from '../page/events/listen.js';
import { firstMatch, isElement, pathOf, takesText } from '../page/tree.js';
import { windowOf } from '../page/windows/windows.js';
import { registry } from '../registry/create-registry.js';
import { elementsPredateToolbars } from '../registry/revision.js';
import type { ErrorDetail } from '../registry/types.js';
import type { RequestDetail, SurfaceEventMap } from '../surface/elements/events.js';
import { selectorOf } from '../surface/finding/hits.js';
import type { Surface } from '../surface/finding/surfaces.js';
import { describeElement } from './describe-element.js';

/** Watches a gesture, to tell afterwards why it has opened no menu. */
export class Witness {
  readonly stop: Stop;
  readonly #path: Element[];
  readonly #faults: string[] = [];
  #request?: CustomEvent<RequestDetail<unknown>>;
  #closing?: SurfaceEventMap['cm-close'];
  #gesture?: Event;

  constructor(element: Element) {
    this.#path = pathOf(element).filter(isElement);
    const noteFault = (event: Event): void => {
      this.#faults.push((event as CustomEvent<ErrorDetail>).detail.error.message);
    };
    this.stop = all(
      listen(registry, { error: noteFault }),
      capture(windowOf(element), {
        keydown: (event) => (this.#gesture = event),
        contextmenu: (event) => (this.#gesture = event),
        'contextmenu-request': (event) => (this.#request = event),
        'cm-close': (event) => (this.#closing = event),
      }),
    );
  }

  /** The end of a sentence that begins with "since". */
  explain(): string {
    const faults = this.#faults.map((fault) => `\n  ${fault}`).join('');
    return this.#findCause() + (faults && `. These faults were reported:${faults}`);
  }

  #findCause(): string {
    if (!customElements.get('cm-surface')) return "the library is not loaded; import 'cm-menu'";
    if (elementsPredateToolbars()) return 'an older copy of the library has defined the elements';
    const reason = this.#closing?.detail.reason ?? 'empty';
    if (reason !== 'empty') return `it was closed at once, for the reason "${reason}"`;
    const request = this.#request;
    if (!request) return this.#whyUnasked();
    if (request.defaultPrevented) return 'a listener has cancelled contextmenu-request';
    const { surface, payload } = request.detail;
    return `the surface "${surface}" has no visible item for the payload ${preview(payload)}`;
  }

  #whyUnasked(): string {
    const path = this.#path;
    const pressed = describeElement(path[0] as Element);
    const native = firstMatch(path, '[data-cm-native]');
    const surface = surfaceFor(path);
    if (native) return `${describeElement(native)} keeps the browser's menu`;
    if (!surface) {
      return `no <cm-surface> serves ${pressed}, and nothing has called showMenu() with items`;
    }
    if (surface.disabled) return `${describeElement(surface)} is disabled`;
    if (this.#faults.length) return 'its payload or selection could not be read';
    const selector = selectorOf(surface);
    const target = selector && firstMatch(path, selector);
    if (selector && !target) {
      return `${pressed} is in nothing that matches selector="${surface.selector}"`;
    }
    if (takesText(path[0]) && !takesText(target)) {
      return `${pressed} takes text, and keeps the browser's menu unless a selector names it`;
    }
    if (this.#gesture?.defaultPrevented) return `a listener has cancelled ${this.#gesture.type}`;
    return `the gesture has not reached ${describeElement(surface)}`;
  }
}

function surfaceFor(path: Element[]): Surface | undefined {
  const all = path[0]?.ownerDocument.querySelectorAll<Surface>('cm-surface') ?? [];
  const remote = [...all].find((surface) => path.some(({ id }) => id && id === surface.for));
  return (firstMatch(path, 'cm-surface:not([for])') as Surface | undefined) ?? remote;
}

function preview(payload: unknown): string {
  try {
    return `${JSON.stringify(payload)}`.slice(0, 200);
  } catch {
    return 'that it was given';
  }
}
