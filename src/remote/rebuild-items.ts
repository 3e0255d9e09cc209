import type { Item, Provider, SelectContext } from '../core.js';
import { checkKind } from '../model/expect.js';
import { fail } from '../model/item-copy.js';
import { MAX_DEPTH } from '../model/max-depth.js';
import { AS_LINK, openLink, type Link } from '../model/link.js';
import type { Calls } from './calls.js';
import { checkHarmless, harmlessLink } from './harmless.js';
import { rethrow } from './line.js';
import {
  FLAG_FIELDS,
  MAX_GUEST_ITEMS,
  PLAIN_FIELDS,
  TEXT_FIELDS,
  TOO_MANY_ITEMS,
  type Ref,
  type WireFault,
  type WireItem,
} from './protocol.js';
import { isGranted, notGranted } from './terms.js';

type Handler = (payload: unknown, context: SelectContext) => unknown;
type Fields = Record<string | symbol, unknown> & { onClick?: Handler };

/** Stands for a provider of the guest's. */
export const remoteProvider =
  (calls: Calls, ref: Ref): Provider =>
  async (payload, context) =>
    rebuildItems(calls, (await calls.provide(ref, payload, context)) ?? []).items;

/**
 * Makes items of what a guest has sent, from the fields that we know and no others. A fault becomes a field
 * that throws, so that the registry reports it and decides what it costs, as for any plugin.
 */
export function rebuildItems(
  calls: Calls,
  sent: unknown,
  room = MAX_GUEST_ITEMS,
): { items: Item[]; size: number } {
  let size = 0;

  function rebuildList(list: unknown, depth: number): Fields[] {
    fail(checkKind('items', list, 'array'));
    const wires = list as (WireItem | null)[];
    size += wires.length;
    fail(size > room && TOO_MANY_ITEMS);
    return wires.map((wire) => {
      try {
        fail(checkKind('item', wire, 'object'));
        return rebuildItem(wire as WireItem, depth);
      } catch (cause) {
        if (size > room) throw cause;
        const [label] = [wire?.label, wire?.id].filter((name) => typeof name === 'string');
        return { label: label?.slice(0, 100), visible: () => rethrow(cause as WireFault) };
      }
    });
  }

  function rebuildItem(wire: WireItem, depth: number): Fields {
    const { items, surface, alt, link } = wire;
    const item: Fields = { ...rebuildFace(wire), plugin: calls.terms.plugin.id };
    for (const field of PLAIN_FIELDS) {
      fail(checkHarmless(field, wire[field]));
      item[field] = wire[field];
    }
    fail(typeof surface === 'string' && !isGranted(calls.terms, surface) && notGranted(surface));
    if (link) makeLink(item, harmlessLink(link));
    if (alt) item.alt = rebuildFace(alt);
    if (typeof items === 'number') item.items = remoteProvider(calls, items);
    // One level too many is enough to have the registry refuse it.
    else if (items && depth <= MAX_DEPTH) item.items = rebuildList(items, depth + 1);
    return item;
  }

  /** What an item has in common with its `alt`. */
  function rebuildFace(wire: WireItem): Fields {
    const face: Fields = {};
    for (const field of [...TEXT_FIELDS, ...FLAG_FIELDS]) {
      const fault = wire.faults?.[field] ?? checkHarmless(field, wire[field]);
      face[field] = fault ? () => rethrow(fault) : wire[field];
    }
    const ref = wire.onClick;
    if (typeof ref === 'number') {
      face.onClick = (payload, context) => calls.run(ref, payload, context);
    }
    return face;
  }

  return { items: rebuildList(sent, 0), size };
}

function makeLink(item: Fields, link: Link): void {
  const { onClick } = item;
  item[AS_LINK] = { ...link, onClick };
  item.onClick = (payload, context) => {
    openLink(link, document);
    return onClick?.(payload, context);
  };
}
