// Settles who may hide or disable what, before authors' items are mixed. An item is hidden or disabled with a submenu
// or section of its own author or of the host. No third author takes part, so none can change the outcome.
import { changesOf, holdsWayBack, withChanges } from './apply-overrides.js';
import { authorOf, HOST, type Entry, type Layers } from './entry.js';
import { findFamilies, isFamily, unite, type Family } from './families.js';
import { remainsOf } from './moves.js';

/** A submenu or section of the host. Plugins' items inside it are hidden and disabled with it. */
interface Gate {
  entry: Entry;
  inside: Confines;
}

/** The overrides and the host's gates that apply inside a submenu, a section or a whole menu. */
interface Confines {
  layers: Layers;
  /** The host's submenu or section that a plugin's entry goes into. */
  gateOf?: (entry: Entry) => Gate | undefined;
}

/**
 * Turns paths into submenus, merges each author's own twins, and looks up the overrides.
 * It also sets `confines.gateOf`, which finds the host's gates at this level.
 */
export function bind(entries: Entry[], uid: string, confines: Confines): Entry[] {
  const { layers, gateOf: outerGateOf } = confines;
  const override = (entry: Entry): Entry | [] => {
    const changes = changesOf(entry, layers);
    if (!changes) return entry;
    const changed = withChanges(entry, changes);
    return changes.visible === false && !holdsWayBack(entry) ? remainsOf(changed, layers) : changed;
  };
  if (!entries.some((entry) => entry.children ?? entry.path)) {
    return layers.some(({ length }) => length) ? entries.flatMap(override) : entries;
  }

  const { level, find } = findFamilies(entries, uid, authorOf);
  const gates = new Map<Family | undefined, Gate>();
  const gateOf = (entry: Entry): Gate | undefined =>
    gates.get(find(entry, HOST)) ?? outerGateOf?.(entry);
  confines.gateOf = gateOf;

  for (const family of level) {
    if (isFamily(family) && authorOf(family.founder) === HOST) {
      gates.set(family, bindFamily(family, layers));
    }
  }
  return level.flatMap((each) => {
    if (!isFamily(each)) return override(each);
    const hosts = gates.get(each)?.entry;
    // A plugin's hidden submenu has yet to hide what others' paths send into it.
    return hosts?.isHidden ? [] : (hosts ?? bindFamily(each, layers, gateOf).entry);
  });
}

function bindFamily(family: Family, layers: Layers, gateOf?: Confines['gateOf']): Gate {
  const entry = unite(family, family.members);
  const gate = gateOf?.(entry);
  entry.isBound = !gateOf || !!gate;
  if (gate) enter(entry, gate.entry);
  // The changes are applied after merging, since merging goes by the written label.
  entry.changes = changesOf(entry, layers);

  const inside = {
    layers: [...(entry.rules?.layers ?? []), ...(gate?.inside.layers ?? layers)],
    gateOf: gate?.inside.gateOf,
  };
  entry.children = entry.isHidden ? [] : bind(entry.children ?? [], entry.uid, inside);
  return { entry, inside };
}

function enter(entry: Entry, { type, id, label, disabled, isHidden, isImplied }: Entry): void {
  entry.disabled ||= disabled;
  entry.isHidden ||= isHidden;
  // The submenu takes the host's id and label, so that it cannot merge with another plugin's submenu instead.
  if (entry.isImplied && !isImplied) {
    Object.assign(entry, { type, id, label, name: undefined, isImplied });
  }
}
