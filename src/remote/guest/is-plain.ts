import { isList } from '../../model/collections.js';
import { MAX_DEPTH } from '../../model/item-copy.js';
import { FLAG_FIELDS, TEXT_FIELDS } from '../protocol.js';

const COMPUTABLE = [...TEXT_FIELDS, ...FLAG_FIELDS, 'href'];

/** Whether an item is the same at every opening, so that the host can hold it ready. */
export function isPlain(item: unknown, depth = 0): boolean {
  if (!item) return true;
  try {
    const fields = item as Record<string, unknown>;
    const parts = [fields.alt, ...(isList(fields.items) ? fields.items : [])];
    return (
      depth <= MAX_DEPTH &&
      !COMPUTABLE.some((field) => mayChange(fields, field)) &&
      parts.every((part) => isPlain(part, depth + 1))
    );
  } catch {
    // It is reported when it is read for a menu.
    return false;
  }
}

/** A function or a getter, the item's own or its class's. */
function mayChange(owner: object | null, field: string): boolean {
  if (!owner) return false;
  const found = Object.getOwnPropertyDescriptor(owner, field);
  if (!found) return mayChange(Object.getPrototypeOf(owner) as object | null, field);
  return 'get' in found || typeof found.value === 'function';
}
