import type { MenuContext } from '../../core.js';
import { isList } from '../../model/collections.js';
import { checkKind, describe, mustBe } from '../../model/expect.js';
import { copyItem, fail, type ItemCopy, type Named } from '../../model/item-copy.js';
import { MAX_DEPTH } from '../../model/max-depth.js';
import type { LinkFields } from '../../model/link.js';
import { warnOfMisspeltFields } from '../../registry/collecting/mistakes.js';
import {
  MAX_GUEST_ITEMS,
  PLAIN_FIELDS,
  TEXT_FIELDS,
  TOO_MANY_ITEMS,
  type ComputedField,
  type WireFault,
  type WireItem,
  type WireLink,
} from '../protocol.js';
import type { Callback, Lot } from './shelf.js';

type Face = Partial<Record<ComputedField, unknown>>;

export function writeFault(cause: unknown): WireFault {
  if (cause instanceof Error) {
    return { name: cause.name, message: cause.message, stack: cause.stack };
  }
  return (typeof cause === 'string' && cause) || `threw ${describe(cause)}`;
}

/** JSON has no infinity, and `order: Infinity` is a way to say "last". */
export const finite = (order: number | undefined): number | undefined =>
  order && Math.max(-Number.MAX_VALUE, Math.min(order, Number.MAX_VALUE));

/**
 * Turns items into data for the host. Their functions go on the shelf, but for computed fields, which
 * are called now. What a fault costs is for the host's registry to decide, so each crosses with its field.
 */
export function writeItems(
  items: unknown,
  lot: Lot,
  payload?: unknown,
  context?: MenuContext,
): WireItem[] {
  let size = 0;

  function writeList(list: readonly unknown[], depth: number): WireItem[] {
    size += list.length;
    fail(size > MAX_GUEST_ITEMS && TOO_MANY_ITEMS);
    return list.filter(Boolean).map((item) => {
      const names: Named = {};
      try {
        return writeItem(item as object, names, depth);
      } catch (cause) {
        if (size > MAX_GUEST_ITEMS) throw cause;
        const label = [names.label, names.id].find((name) => typeof name === 'string');
        return { label, faults: { visible: writeFault(cause) } };
      }
    });
  }

  function writeItem(item: object, names: Named, depth: number): WireItem {
    const copy = copyItem(item, names);
    warnOfMisspeltFields([copy], { plugin: undefined, owner: lot.shelf });
    fail(copy.render && 'item.render cannot draw from a worker or a frame; use label');
    fail(copy.mount && 'item.mount cannot draw from a worker or a frame; use another type of item');
    const wire: WireItem = Object.fromEntries(PLAIN_FIELDS.map((field) => [field, copy[field]]));
    // Every release of the host takes a link as an action with an address.
    if (copy.link) wire.type = 'action';
    wire.order = finite(copy.order);
    writeFields(wire, copy, ['visible']);
    // Paths go by the label of a hidden submenu.
    if (!wire.visible) {
      return copy.items || copy.surface ? writeFields(wire, copy, ['label']) : wire;
    }

    writeFields(wire, copy, [...TEXT_FIELDS, 'disabled']);
    if (copy.type === 'checkbox' || copy.type === 'radio') writeFields(wire, copy, ['checked']);
    if (isList(copy.items)) {
      // One level too many is enough to have the host refuse it.
      if (depth <= MAX_DEPTH) wire.items = writeList(copy.items, depth + 1);
    } else if (copy.items) {
      wire.items = lot.keep(copy.items);
    } else {
      wire.onClick = lot.keep(handlerOf(copy, item, copy.onClick, item));
    }
    if (copy.alt) {
      const { onClick, original } = copy.alt;
      wire.alt = writeFields({}, copy.alt, ['label', 'icon']);
      wire.alt.onClick = onClick && lot.keep(handlerOf(copy, item, onClick, original));
    }
    wire.link = copy.link && writeLink(copy.link);
    return wire;
  }

  function writeLink({ href, target, download, rel }: LinkFields): WireLink {
    const fileName = download === true ? '' : download;
    return {
      href: compute(href) as string,
      isNewTab: !!target && target !== '_self',
      download: fileName === false ? undefined : fileName,
      rel,
    };
  }

  function writeFields(wire: WireItem, face: Face, fields: readonly ComputedField[]): WireItem {
    for (const field of fields) {
      try {
        wire[field] = asData(field, compute(face[field]));
      } catch (cause) {
        (wire.faults ??= {})[field] = writeFault(cause);
      }
    }
    return wire;
  }

  function compute(field: unknown): unknown {
    if (typeof field !== 'function') return field;
    const value: unknown = (field as (...given: unknown[]) => unknown)(payload, context);
    if (value instanceof Promise) {
      value.catch(() => undefined);
      fail('a computed field returned a promise; await it in a provider');
    }
    return value;
  }

  function handlerOf(
    { keepOpen }: ItemCopy,
    item: object,
    onClick: Callback | undefined,
    self: object,
  ): Callback {
    const { menu } = lot;
    return (given, selectContext) => {
      if (!keepOpen) menu?.onChosen(item);
      return onClick?.call(self, given, { ...selectContext, item });
    };
  }

  fail(!isList(items) && mustBe('items', 'an array', items));
  return writeList(items as unknown[], 0);
}

function asData(field: ComputedField, value: unknown): unknown {
  if (field === 'visible') return !!value;
  if (field === 'disabled' || field === 'checked') {
    return field === 'checked' && typeof value === 'string' ? value : !!value || undefined;
  }
  if (value) fail(checkKind(`item.${field}`, value, 'string'));
  return value === '' ? value : value || undefined;
}
