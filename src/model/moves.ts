// A person's move is a position beside the place where another item would stand unmoved. No move depends on
// another, so making or undoing one changes the order of no two other items.
import { append } from './collections.js';
import type { Entry, Layers, Rules } from './entry.js';
import { groupOf, order } from './order.js';
import { placeKeyOf, readMoveKey } from './place-keys.js';
import type { Override } from './types.js';

export interface Move {
  /** The place key of the other item. */
  anchor: string;
  /** Below 0 is before it, and above 0 after it. Moves with one anchor are sorted by this. */
  offset: number;
}

export interface Moves {
  /** By the moved items' place keys. */
  byItem: Map<string, Move>;
  anchors: Set<string>;
}

const byLayer = new WeakMap<readonly Override[], Moves>();

function movesInLayer(layer: readonly Override[]): Moves {
  let moves = byLayer.get(layer);
  if (moves) return moves;
  byLayer.set(layer, (moves = { byItem: new Map(), anchors: new Set() }));
  for (const { key, property, value } of layer) {
    const move = property === 'order' && readMoveKey(key);
    if (!move) continue;
    moves.byItem.set(move.moved, { anchor: move.anchor, offset: value });
    moves.anchors.add(move.anchor);
  }
  return moves;
}

/** A later layer's move of an item wins. */
export const movesIn = (layers: Layers): Moves['byItem'] =>
  new Map(layers.flatMap((layer) => (layer.length ? [...movesInLayer(layer).byItem] : [])));

/** What stays of an entry that is not shown: a ghost if an item has been moved next to it, and else nothing. */
export function remainsOf(entry: Entry, layers: Layers): Entry | [] {
  const isAnchor = layers.some((layer) => {
    const anchors = layer.length ? movesInLayer(layer).anchors : undefined;
    return !!anchors?.size && anchors.has(placeKeyOf(entry));
  });
  return isAnchor ? { ...entry, children: undefined, disabled: true, isGhost: true } : [];
}

/**
 * Sorts one level, applies the moves, and drops the ghosts. Entries that are `isUnseen` stay, but do not
 * affect the order of the others, just as ghosts do not.
 */
export function sortLevel(
  entries: Entry[],
  { groups, layers }: Rules,
  isUnseen?: (entry: Entry) => boolean,
): Entry[] {
  if (!isUnseen && !movesIn(layers).size) return order(entries, groups);
  const isOut = (entry: Entry): boolean => !!entry.isGhost || !!isUnseen?.(entry);
  const shown = order(
    entries.filter((entry) => !isOut(entry)),
    groups,
  );
  const unmoved =
    shown.length < entries.length ? weave(shown, order(entries, groups), isOut) : shown;
  return applyMoves(unmoved, layers);
}

/** Puts the entries that are out among the shown ones, each beside a neighbour that it would have if all were shown. */
function weave(shown: Entry[], all: Entry[], isOut: (entry: Entry) => boolean): Entry[] {
  const before = new Map<string, Entry[]>();
  const after = new Map<string | undefined, Entry[]>();
  let previous: Entry | undefined;
  let waiting: Entry[] = [];
  const flush = (next?: Entry): void => {
    for (const entry of waiting) {
      const leadsGroup =
        next &&
        groupOf(entry) === groupOf(next) &&
        (!previous || groupOf(previous) !== groupOf(next));
      if (leadsGroup) append(before, next.uid, entry);
      else append(after, previous?.uid, entry);
    }
    waiting = [];
    previous = next;
  };
  for (const entry of all) {
    if (isOut(entry)) waiting.push(entry);
    else flush(entry);
  }
  flush();
  const around = (entry: Entry): Entry[] => [
    ...(before.get(entry.uid) ?? []),
    entry,
    ...(after.get(entry.uid) ?? []),
  ];
  return [...(after.get(undefined) ?? []), ...shown.flatMap(around)];
}

/** Drops the ghosts too. An item whose anchor is not in this menu stays where it was written. */
export function applyMoves(unmoved: Entry[], layers: Layers): Entry[] {
  const moves = movesIn(layers);
  if (!moves.size) return unmoved;
  const keys = unmoved.map((entry) => (entry.type === 'separator' ? '' : placeKeyOf(entry)));
  const indexes = new Map(keys.map((key, index) => [key, index]));
  return unmoved
    .map((entry, home) => {
      const move = moves.get(keys[home] ?? '');
      const index = move && indexes.get(move.anchor);
      if (!move || index === undefined) return { entry, index: home, offset: 0 };
      return { entry: { ...entry, standsWith: unmoved[index] }, index, offset: move.offset };
    })
    .sort((a, b) => a.index - b.index || a.offset - b.offset)
    .flatMap(({ entry }) => (entry.isGhost ? [] : entry));
}
