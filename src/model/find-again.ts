// Finds what a view has shown among the entries that it is about to show.
import { append } from './collections.js';
import { areTwins, entryKeyOf, isCommand, type Entry } from './entry.js';
import { identityOf, pairUp, type Identity } from './identity.js';

/** A row, a button or a watched item. */
interface Shown {
  readonly entry: Entry;
}

type Lookup<Old> = (entry: Entry) => Old | undefined;

/**
 * For each of `after`, the one of `before` whose element and focus it takes over. A command takes over only from itself.
 * With `inheritsPosition`, it may also take over from the item that its provider had in the same position.
 */
export const findPredecessors = <Old extends Shown>(
  before: readonly Old[],
  after: readonly Shown[],
  inheritsPosition = false,
): (Old | undefined)[] =>
  match(before, after, [byKey, byTwin, (free) => byPosition(free, inheritsPosition)]);

/** The same for the entries of two collectors, whose keys differ: a toolbar or a bar, and the menu that it has opened. */
export const findCounterparts = <Old extends Shown>(
  before: readonly Old[],
  after: readonly Shown[],
): (Old | undefined)[] =>
  match(before, after, [(free) => byIdentity(free, after), byTwin, byPosition]);

/** Tries each way of looking up in turn, on those that the earlier ways have left over. */
function match<Old extends Shown>(
  before: readonly Old[],
  after: readonly Shown[],
  ways: ((free: Old[]) => Lookup<Old>)[],
): (Old | undefined)[] {
  const found = after.map((): Old | undefined => undefined);
  const free = new Set(before);
  for (const way of ways) {
    if (!free.size || !found.includes(undefined)) break;
    const lookUp = way([...free]);
    after.forEach(({ entry }, index) => {
      const old = found[index] ? undefined : lookUp(entry);
      if (old?.entry.type === entry.type && free.delete(old)) found[index] = old;
    });
  }
  return found;
}

function byKey<Old extends Shown>(free: Old[]): Lookup<Old> {
  const index = new Map(free.map((old) => [entryKeyOf(old.entry), old]));
  return (entry) => index.get(entryKeyOf(entry));
}

function byIdentity<Old extends Shown>(free: Old[], after: readonly Shown[]): Lookup<Old> {
  // A menu that version 0.3 has collected knows no homes.
  const hasHomes = after.some(({ entry }) => entry.home);
  const identify = <T extends Shown>(list: readonly T[]): (Identity & { shown: T })[] =>
    list
      .filter(({ entry }) => entry.copy)
      .map((shown) => ({ ...identityOf(shown.entry), ...(!hasHomes && NO_HOME), shown }));
  const pairs = pairUp(identify(free), identify(after));
  const index = new Map(Array.from(pairs, ([fresh, old]) => [fresh.shown.entry, old.shown]));
  return (entry) => index.get(entry);
}

const NO_HOME = { home: undefined };

/** A submenu that several authors share has the key of whoever wrote it first, and a late answer may change who that is. */
function byTwin<Old extends Shown>(free: Old[]): Lookup<Old> {
  const namesOf = ({ children, id, label }: Entry): string[] =>
    children ? [id, label].filter((name) => name !== undefined) : [];
  const index = new Map<string, Old[]>();
  for (const old of free) for (const name of namesOf(old.entry)) append(index, name, old);
  // Every uid begins with the number of its surface.
  const isTwin = (a: Entry, b: Entry): boolean =>
    areTwins(a, b) && parseInt(a.uid) === parseInt(b.uid);
  return (entry) =>
    namesOf(entry)
      .flatMap((name) => index.get(name) ?? [])
      .find((old) => isTwin(old.entry, entry));
}

/** A row that runs nothing can safely keep its element when its label changes. */
function byPosition<Old extends Shown>(free: Old[], includesCommands = false): Lookup<Old> {
  const index = new Map(free.map((old) => [old.entry.uid, old]));
  return (entry) => {
    const old = includesCommands || !isCommand(entry) ? index.get(entry.uid) : undefined;
    return old?.entry.id === entry.id ? old : undefined;
  };
}
