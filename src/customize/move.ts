import type { Entry, Layers } from '../model/entry.js';
import { movesIn } from '../model/moves.js';
import { moveKeyOf, placeKeyOf, readMoveKey } from '../model/place-keys.js';
import type { Override } from '../model/types.js';

export const isMoveOf = (placeKey: string, { key }: Override): boolean =>
  readMoveKey(key)?.moved === placeKey;

/** The one override that puts a row just after (1) or just before (-1) its neighbour. */
export function moveBeside(row: Entry, neighbour: Entry, side: 1 | -1, layers: Layers): Override {
  const moved = placeKeyOf(row);
  const moves = movesIn(layers);
  const unmoved = { anchor: placeKeyOf(neighbour), offset: 0 };
  const { anchor, offset } = (neighbour.standsWith && moves.get(unmoved.anchor)) ?? unmoved;
  moves.delete(moved);
  // Items that this menu lacks count too, since another payload may show them.
  const taken = [...moves.values()]
    .filter((move) => move.anchor === anchor)
    .map((move) => move.offset);
  const gaps = [0, ...taken].map((other) => (other - offset) * side).filter((gap) => gap > 0);
  const value = offset + side * (gaps.length ? Math.min(...gaps) / 2 : 1);
  return { key: moveKeyOf(moved, anchor), property: 'order', value };
}
