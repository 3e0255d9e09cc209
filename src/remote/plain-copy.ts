/**
 * A copy that can be posted. `structuredClone` alone would refuse a framework's proxy, and anything
 * that holds a function or an element. Here a proxy is read like any object, and those are left out.
 */
export function plainCopy(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (copies.has(value)) return copies.get(value);
  const kind = {}.toString.call(value);
  if (value instanceof Map || value instanceof Set) {
    // A collection that holds itself is left out there.
    copies.set(value, undefined);
    const parts = plainCopy([...value], copies) as [unknown, unknown][];
    copies.set(value, value instanceof Map ? new Map(parts) : new Set(parts));
    return copies.get(value);
  }
  if (!Array.isArray(value) && kind !== '[object Object]') return cloneOrNothing(value);

  const copy = (Array.isArray(value) ? [] : Object.create(null)) as Record<string, unknown>;
  copies.set(value, copy);
  for (const [name, part] of Object.entries(value as object)) copy[name] = plainCopy(part, copies);
  return copy;
}

function cloneOrNothing(value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  try {
    return typeof value === 'object' ? structuredClone(value) : value;
  } catch {
    return undefined;
  }
}
