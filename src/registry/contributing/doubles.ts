// Finds the standing items that an author has added twice, as code that is run again does.
import { isList } from '../../model/collections.js';
import { MAX_DEPTH } from '../../model/max-depth.js';
import { checkShortcut, chordOf } from '../../model/shortcut.js';

/** How many items of one call are looked at. Each list is read once, since a few lists that hold each other many times can make a tree of any size. */
const MAX_LOOKED_AT = 10_000;

const COMPUTED = Symbol();

/** What two items must not share, and how a warning says it. */
type Trait = [key: string, words: string];

/** A field as it is written. No getter runs, since an author's code is to run only for a menu. */
function written(owner: object | null, field: string | number): unknown {
  if (!owner || owner === Object.prototype) return undefined;
  const descriptor = Object.getOwnPropertyDescriptor(owner, field);
  if (!descriptor) return written(Object.getPrototypeOf(owner) as object | null, field);
  return descriptor.get ? COMPUTED : descriptor.value;
}

function writtenIn(list: readonly unknown[], most: number): unknown[] {
  const length = Math.min(Number(written(list, 'length')), most);
  return Array.from({ length }, (_, index) => written(list, index));
}

const isText = (value: unknown): value is string => !!value && typeof value === 'string';

function traitsOf(items: readonly unknown[]): Trait[] {
  const traits: Trait[] = [];
  let room = MAX_LOOKED_AT;

  function lookThrough(list: readonly unknown[], above: unknown[], isEnabled: boolean): void {
    const members = writtenIn(list, room);
    room -= members.length;
    for (const item of members) {
      if (item && typeof item === 'object') lookAt(item, above, isEnabled);
    }
  }

  function lookAt(item: object, above: unknown[], isParentEnabled: boolean): void {
    const field = (name: string): unknown => written(item, name);
    const ownPath = field('path') || [];
    if ((field('visible') ?? true) !== true || !isList(ownPath)) return;
    const path = [...above, ...writtenIn(ownPath, MAX_DEPTH).filter(isText)];
    const isEnabled = isParentEnabled && !field('disabled');
    const [id, label, shortcut, children] = ['id', 'label', 'shortcut', 'items'].map(field);

    // Submenus and sections share their names on purpose, to merge.
    const type = field('type');
    const isShared = children || field('surface') || type === 'submenu' || type === 'section';
    if (isShared && type !== 'picker') {
      const name = [id, label].find(isText);
      const isKnown = name && isList(children) && path.length < MAX_DEPTH;
      if (isKnown) lookThrough(children, [...path, name], isEnabled);
      return;
    }
    if (isText(id)) traits.push([JSON.stringify([id, path]), `the id "${id}"`]);
    if (isEnabled && isText(label) && isText(shortcut) && !checkShortcut(shortcut)) {
      const words = `the label "${label}" and the shortcut "${shortcut}"`;
      traits.push([JSON.stringify([label, chordOf(shortcut)]), words]);
    }
  }

  try {
    lookThrough(items, [], true);
  } catch {
    // The opening reports that.
  }
  return traits;
}

/** Keeps count of one author's standing items. */
export class Doubles {
  readonly #counts = new Map<string, number>();
  readonly #warnedOf = new Set<string>();

  constructor(readonly pluginId?: string) {}

  /** Counts a call's items, and warns once if one is there already. Returns a function that takes them off. */
  count(surfaces: readonly string[], items: readonly unknown[]): () => void {
    const traits = traitsOf(items);
    const keys: string[] = [];
    let hasWarned = false;
    for (const surface of new Set(surfaces)) {
      for (const [trait, words] of traits) {
        const key = trait + surface;
        keys.push(key);
        if (this.#change(key, 1) < 2 || this.#warnedOf.has(key)) continue;
        this.#warnedOf.add(key);
        if (!hasWarned) this.#warn(surface, words);
        hasWarned = true;
      }
    }
    return () => {
      for (const key of keys.splice(0)) this.#change(key, -1);
    };
  }

  #change(key: string, by: number): number {
    const count = (this.#counts.get(key) ?? 0) + by;
    if (count) this.#counts.set(key, count);
    else this.#counts.delete(key);
    return count;
  }

  #warn(surface: string, words: string): void {
    const { pluginId } = this;
    const author = pluginId ? `the plugin "${pluginId}"` : 'the host';
    console.warn(
      '%s',
      `cm-menu: ${author} has added two items with ${words} to the surface "${surface}". ` +
        'If its code is run again, as by hot reload, pass { signal } and abort that first, ' +
        `or add through registry.plugin('${pluginId ?? 'app'}', { replace: true })`,
    );
  }
}
