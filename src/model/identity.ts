// What makes an item the same item after its provider has answered again.
import { append } from './collections.js';
import { pluginOf, type Entry, type Home } from './entry.js';
import { serialOf } from './shared.js';

/** What tells an item from all others. It holds only text and numbers, so it keeps no payload alive. */
export interface Identity {
  home: Home | undefined;
  plugin: string | undefined;
  type: Entry['type'];
  id: string | undefined;
  label: string | undefined;
  group: string | undefined;
  /** The serial number of the author's own object. */
  object: number | undefined;
  /** The serial number of the `register` or `add` call that gave the item. */
  contribution: number | undefined;
}

export const identityOf = (entry: Entry): Identity => ({
  home: entry.home,
  plugin: pluginOf(entry),
  type: entry.type,
  id: entry.id,
  label: entry.writtenLabel ?? entry.label,
  group: entry.group,
  object: entry.copy && serialOf(entry.copy.original),
  contribution: entry.origin?.contribution.serial,
});

type Clue = (identity: Identity) => unknown[];

const nameOf = ({ id, label }: Identity): string | undefined => id || label;

const BY_OBJECT: Clue = ({ object }) => [object];

/** Ways to recognise an item that its provider has built anew. The surest comes first. */
const BY_NAME: Clue[] = [
  ({ label, group, contribution }) => [label, group, contribution],
  (identity) => [nameOf(identity), identity.group, identity.contribution],
  (identity) => [nameOf(identity), identity.group],
  (identity) => [nameOf(identity)],
];

/**
 * Maps each item of `after` to the item of `before` that it is, if any. Both must have the same home, author, type
 * and id. Items that no clue tells apart pair up in order. An old item that `isHidden` gives its place to no namesake.
 */
export function pairUp<Old extends Identity, New extends Identity>(
  before: readonly Old[],
  after: readonly New[],
  isHidden: (old: Old) => boolean = () => false,
): Map<New, Old> {
  const pairs = new Map<New, Old>();
  const numberOf = homeNumbering();
  let olds = before;
  let news = after;

  const pairBy = (clue: Clue): void => {
    if (!olds.length || !news.length) return;
    const keyOf = (item: Identity): string =>
      [numberOf(item.home), item.plugin, item.type, item.id, ...clue(item)].join('\n');
    const waiting = new Map<string, Old[]>();
    for (const old of olds.toReversed()) append(waiting, keyOf(old), old);
    for (const fresh of news) {
      const old = waiting.get(keyOf(fresh))?.pop();
      if (old) pairs.set(fresh, old);
    }
    const taken = new Set(pairs.values());
    olds = olds.filter((old) => !taken.has(old));
    news = news.filter((fresh) => !pairs.has(fresh));
  };

  // Most providers build all their objects anew, and then this pass would find nothing.
  const objects = new Set(before.map(({ object }) => object));
  if (after.some(({ object }) => objects.has(object))) pairBy(BY_OBJECT);
  if (news.length) olds = olds.filter((old) => !isHidden(old));
  BY_NAME.forEach(pairBy);
  return pairs;
}

/** Compares two items whose namesakes are not known. So their groups must be the same too. */
export const isSameItem = (a: Identity, b: Identity): boolean =>
  a.group === b.group && pairUp([a], [b]).size > 0;

/** Returns a function that gives equal homes the same number. A submenu's object counts before its label. */
function homeNumbering(): (home: Home | undefined) => number {
  const byHome = new Map<Home, number>();
  const byTrait = new Map<string, number>();
  return function numberOf(home): number {
    if (!home) return 0;
    let number = byHome.get(home);
    if (number === undefined) {
      const outer = numberOf(home.outer);
      const objectTrait = `${outer}#${home.object}`;
      const nameTrait = `${outer} ${home.name}`;
      number = byTrait.get(objectTrait) ?? byTrait.get(nameTrait) ?? byHome.size + 1;
      if (home.object) byTrait.set(objectTrait, number);
      byTrait.set(nameTrait, number);
      byHome.set(home, number);
    }
    return number;
  };
}
