type Holder = Record<symbol, unknown>;

/**
 * The page's one value of this name, made by whichever copy of the library asks first.
 * Copies may be of different releases, so a shared value's shape may grow but never change.
 *
 * Sandboxed apps each have their own `globalThis`, but share the elements, so it is kept on `customElements`.
 * It is kept on `globalThis` too: workers and servers have only that, and older copies look only there.
 */
export function shared<T>(name: string, create: () => T): T {
  const key = Symbol.for(`cm-menu.${name}`);
  const holders = [globalThis.customElements, globalThis].filter(Boolean) as object[] as Holder[];
  const value = holders.find((holder) => holder[key])?.[key] ?? create();
  for (const holder of holders) if (holder[key] !== value) Reflect.set(holder, key, value);
  return value as T;
}

const counter = shared('counter', () => ({ value: 0 }));

/** A number that grows across all registries and copies. It orders plugins, and tells contributions and items apart. */
export const nextSerial = (): number => ++counter.value;

const serials = shared('serials', () => new WeakMap<object, number>());

/** A number that stands for an object, so that the object can be recognised without being kept alive. */
export function serialOf(object: object): number {
  let serial = serials.get(object);
  if (!serial) serials.set(object, (serial = nextSerial()));
  return serial;
}
