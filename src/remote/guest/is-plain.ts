import { isList } from '../../model/collections.js';
import { MAX_DEPTH } from '../../model/max-depth.js';
import { FLAG_FIELDS, PLAIN_FIELDS, TEXT_FIELDS } from '../protocol.js';

const COMPUTABLE = [...TEXT_FIELDS, ...FLAG_FIELDS, 'href'];
/** These are the same at every opening even if they are functions. */
const OTHER_FIELDS = [...PLAIN_FIELDS, 'items', 'alt', 'onClick', 'target', 'download', 'rel'];

/** Whether an item is the same at every opening, so that the host can hold it ready. */
export function isPlain(item: unknown, depth = 0): boolean {
  if (!item) return true;
  try {
    const fields = item as Record<string, unknown>;
    const mayChange =
      [...COMPUTABLE, ...OTHER_FIELDS].some((field) => isGetter(fields, field)) ||
      COMPUTABLE.some((field) => typeof fields[field] === 'function');
    if (mayChange || depth > MAX_DEPTH) return false;
    const parts = [fields.alt, ...(isList(fields.items) ? fields.items : [])];
    return parts.every((part) => isPlain(part, depth + 1));
  } catch {
    // It is reported when it is read for a menu.
    return false;
  }
}

/** The item's own, or its class's. */
function isGetter(owner: object | null, field: string): boolean {
  if (!owner) return false;
  const found = Object.getOwnPropertyDescriptor(owner, field);
  return found ? 'get' in found : isGetter(Object.getPrototypeOf(owner) as object | null, field);
}
