import { groupBy } from './collections.js';
import type { Entry } from './entry.js';

/**
 * Takes out the entries whose `before` or `after` names a sibling. Returns the other entries, and a function
 * that puts the anchored entries back beside their anchors once the others are sorted.
 */
export function splitAnchored(
  entries: Entry[],
  compare: (a: Entry, b: Entry) => number,
): [free: Entry[], attach: (sorted: Entry[]) => Entry[]] {
  const wanting = entries.filter((entry) => entry.before ?? entry.after);
  if (!wanting.length) return [entries, (sorted) => sorted];

  const byId = new Map<string | undefined, Entry>();
  for (const entry of entries) if (entry.id && !byId.has(entry.id)) byId.set(entry.id, entry);
  const anchors = new Map<Entry, Entry | undefined>();
  for (const entry of wanting) anchors.set(entry, byId.get(entry.before) ?? byId.get(entry.after));
  breakCycles(anchors);

  const followers = groupBy(wanting.sort(compare), (entry) => anchors.get(entry));

  const attach = (sorted: Entry[]): Entry[] => {
    const result: Entry[] = [];
    // This does not recurse, since a chain of anchors may be longer than the call stack.
    for (const root of sorted) {
      const stack = [root];
      for (let entry; (entry = stack.pop());) {
        const near = followers.get(entry);
        followers.delete(entry);
        if (!near) {
          result.push({ ...entry, group: root.group, order: root.order });
          continue;
        }
        const before = near.filter((follower) => byId.has(follower.before));
        const after = near.filter((follower) => !byId.has(follower.before));
        for (const next of [...before, entry, ...after].reverse()) stack.push(next);
      }
    }
    return result;
  };
  return [entries.filter((entry) => !anchors.get(entry)), attach];
}

/** Reports each cycle. The cycle's first entry is then sorted by its own group and order. */
function breakCycles(anchors: Map<Entry, Entry | undefined>): void {
  const reachedFrom = new Map<Entry, Entry>();
  for (const start of anchors.keys()) {
    let entry: Entry | undefined = start;
    for (; entry && !reachedFrom.has(entry); entry = anchors.get(entry)) {
      reachedFrom.set(entry, start);
    }
    if (!entry || reachedFrom.get(entry) !== start) continue;
    const problem = `before and after form a cycle with "${anchors.get(entry)?.id}"; remove one`;
    entry.origin?.report(problem, 'item', entry.copy);
    anchors.set(entry, undefined);
  }
}
