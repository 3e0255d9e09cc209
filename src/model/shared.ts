type Home = Record<symbol, unknown>;

/**
 * The page's one value of this name, made by whichever copy of the library asks first.
 * Copies may be of different releases, so a shared value's shape may grow but never change.
 *
 * Sandboxed apps each have their own `globalThis`, but share the elements, so it is kept on `customElements`.
 * It is kept on `globalThis` too: workers and servers have only that, and older copies look only there.
 */
export function shared<T>(name: string, create: () => T): T {
  const key = Symbol.for(`cm-menu.${name}`);
  const homes = [globalThis.customElements, globalThis].filter(Boolean) as object[] as Home[];
  const value = homes.find((home) => home[key])?.[key] ?? create();
  for (const home of homes) if (home[key] !== value) Reflect.set(home, key, value);
  return value as T;
}

const counter = shared('counter', () => ({ value: 0 }));

/** A number that grows across all registries, to order plugins and tell contributions apart. */
export const nextSerial = (): number => ++counter.value;
