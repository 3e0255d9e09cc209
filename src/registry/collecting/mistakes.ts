// Warnings about items that are valid, and probably not what their author meant. No getter of an item is called.
import type { ItemCopy } from '../../model/item-copy.js';
import { meantField } from '../../model/meant-field.js';
import { warn } from '../../model/warn.js';
import type { PluginRecord } from '../store.js';

interface Author {
  readonly plugin: Pick<PluginRecord, 'id'> | undefined;
  /** A warning is given once for this. */
  readonly owner: object;
}

/** A provider may make up any number of field names. */
const MAX_KNOWN_NAMES = 1000;
const meantByName = new Map<string, string | undefined>();

function meantBy(name: string): string | undefined {
  if (!meantByName.has(name) && meantByName.size < MAX_KNOWN_NAMES) {
    meantByName.set(name, meantField(name));
  }
  return meantByName.get(name);
}

const anItemOf = ({ plugin }: Author): string =>
  plugin ? `an item of the plugin "${plugin.id}"` : 'an item';

export function warnOfMisspeltFields(
  copies: readonly Pick<ItemCopy, 'original'>[],
  author: Author,
): void {
  try {
    for (const { original } of copies) {
      for (const name of Object.keys(original)) {
        const meant = meantBy(name);
        if (!meant || meant in original) continue;
        warn(
          author.owner,
          `${anItemOf(author)} has the field "${name}", which is ignored. Did you mean "${meant}"?`,
        );
      }
    }
  } catch {
    // An item may be a proxy that throws.
  }
}

/** Called when an item is chosen. One with an `id` may be meant for a `cm-select` listener. */
export function warnOfUntypedLink({ type, id, onClick, original }: ItemCopy, author: Author): void {
  try {
    if (type !== 'action' || id || onClick || !('href' in original)) return;
    warn(
      author.owner,
      `${anItemOf(author)} has an href, which is not followed. Did you mean to add type: 'link'?`,
    );
  } catch {
    // An item may be a proxy that throws.
  }
}
