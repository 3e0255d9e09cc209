const isPlain = (value: unknown): value is Record<string, unknown> =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;

export function haveSameFields(a: object, b: object): boolean {
  const fields = Object.entries(a);
  return (
    fields.length === Object.keys(b).length &&
    fields.every(([name, value]) => name in b && Object.is(value, Reflect.get(b, name)))
  );
}

/** Whether two payloads stand for one thing. A `dataset`'s copy, or a literal in a template, is new at each reading. */
export const isSameThing = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (isPlain(a) && isPlain(b) && haveSameFields(a, b));

export const areSameLists = <T>(
  a: readonly T[],
  b: readonly T[],
  areSame: (one: T, other: T) => boolean = Object.is,
): boolean => a.length === b.length && a.every((each, index) => areSame(each, b[index] as T));
