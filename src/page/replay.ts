import { isShadowRoot } from './tree.js';

const originals = new WeakMap<object, Event>();
const standInPrototypes = new WeakMap<object, object>();

/** A prototype that answers from the original event for all that its kind has beyond a plain `Event`. */
function standInPrototypeFor(event: Event): object {
  const real = Object.getPrototypeOf(event) as object;
  const known = standInPrototypes.get(real);
  if (known) return known;

  const prototype = Object.create(real) as object;
  const names = ['timeStamp', 'cancelable', 'preventDefault', 'defaultPrevented', 'returnValue'];
  for (const name in event) {
    if (!(name in Event.prototype) && name !== 'isTrusted') names.push(name);
  }
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      get(this: object): unknown {
        const original = originals.get(this) ?? {};
        const value: unknown = Reflect.get(original, name);
        return typeof value === 'function' ? value.bind(original) : value;
      },
    });
  }
  standInPrototypes.set(real, prototype);
  return prototype;
}

/**
 * Gives the listeners inside a shadow root a stand-in for an event that will not reach them. It reads
 * like the original, and cancelling it cancels the original. To the browser it is a plain `Event`, so that
 * a click toggles no checkbox twice. It crosses no shadow boundary, so each tree on `path` gets its own.
 */
export function replay(event: Event, path: readonly Node[]): void {
  const targets = path.filter((_, index) => {
    const before = path[index - 1];
    return !before || (isShadowRoot(before) && isInTreeOf(path[0], before));
  });
  for (const target of targets) {
    const standIn = new Event(event.type, { bubbles: event.bubbles, cancelable: true });
    // WebKit would act even on a plain `click`.
    standIn.preventDefault();
    originals.set(standIn, event);
    Object.setPrototypeOf(standIn, standInPrototypeFor(event));
    let isStopped = false;
    for (const method of ['stopPropagation', 'stopImmediatePropagation'] as const) {
      standIn[method] = () => {
        isStopped = true;
        Event.prototype[method].call(standIn);
      };
    }
    standIn.composedPath = () => event.composedPath();
    target.dispatchEvent(standIn);
    if (isStopped) return;
  }
}

/** Whether a node is in a shadow root or in one nested in it, and not merely slotted into it. */
function isInTreeOf(node: Node | undefined, root: ShadowRoot): boolean {
  const own = node?.getRootNode();
  return !!own && isShadowRoot(own) && (own === root || isInTreeOf(own.host, root));
}
