/**
 * The page's one value of this name, made by whichever copy of the library asks first.
 * Copies may be of different releases, so a shared value's shape may grow but never change.
 */
export function shared<T>(name: string, create: () => T): T {
  return ((globalThis as Record<symbol, T | undefined>)[Symbol.for(`cm-menu.${name}`)] ??=
    create());
}

const counter = shared('counter', () => ({ value: 0 }));

/** A number that grows across all registries, to order plugins and tell contributions apart. */
export const nextSerial = (): number => ++counter.value;
