import { isPicker, pluginOf, type Entry, type Home } from './entry.js';

/** Sibling submenus or sections that a person sees as one, with the paths that lead into them. */
export interface Family {
  /** The first member that is written, or else the first. It decides the family's place and looks. */
  readonly founder: Entry;
  id: string | undefined;
  label: string | undefined;
  /** In the order in which they were given. */
  readonly members: Entry[];
}

export interface Families {
  /** The level, with a family where its founder stood. */
  level: (Entry | Family)[];
  /** The family of a realm that an entry would merge with. */
  find: (entry: Entry, realm: number) => Family | undefined;
}

export const isFamily = (value: Entry | Family): value is Family => !('type' in value);

/** Written submenus join first, so that a path finds them whichever was registered first. */
const turnOf = ({ isImplied, isForHidden }: Entry): number => +!!isImplied + +!!isForHidden;

/**
 * Whether a path's items are hidden or disabled with a written submenu. Once authors are mixed, that holds only for
 * another plugin's submenu. `bind` has already applied the host's submenus and those of the path's own author.
 */
const binds = (written: Entry, { isBound, origin }: Entry): boolean =>
  isBound === undefined ||
  (!isBound && !!pluginOf(written) && pluginOf(written) !== origin?.plugin?.id);

/**
 * Finds the families of one level. Only entries of the same realm merge; a realm is one author, or everyone.
 * A visible submenu never merges with a hidden one, but a path leads into a hidden family if there is no visible one.
 */
export function findFamilies(
  entries: readonly Entry[],
  levelUid: string,
  realmOf: (entry: Entry) => number,
): Families {
  const byName = new Map<string, Family>();

  function lookUp(entry: Entry, realm: number, isHidden = false): Family | undefined {
    const { type, id, label, isImplied } = entry;
    // Two pickers never merge, or one author would learn what is typed in the other's field.
    if (isPicker(entry) && entry.copy && !isImplied) return undefined;
    // A path's step is an id or a label, of either type.
    const prefix = `${realm}${isHidden}${isImplied ? '' : type}`;
    const namesake = label ? byName.get(`${prefix} ${label}`) : undefined;
    const wantedId = isImplied ? label : id;
    const twin = wantedId ? byName.get(`${prefix}#${wantedId}`) : undefined;
    return twin ?? (id && namesake?.id ? undefined : namesake);
  }

  function join(entry: Entry): Family {
    const { type, id, label, isHidden = false, isImplied } = entry;
    const realm = realmOf(entry);
    const hidden = isImplied ? lookUp(entry, realm, true) : undefined;
    const family =
      lookUp(entry, realm, isHidden) ??
      (hidden && binds(hidden.founder, entry)
        ? hidden
        : { founder: entry, id, label, members: [] });
    if (isImplied && family.founder !== entry) return family;

    family.id ??= id;
    family.label ??= label;
    // Once authors are mixed, no more paths lead into a picker. A plugin's picker must not swallow others' commands.
    const isClosedToPaths = isPicker(entry) && entry.isBound !== undefined;
    for (const kind of isClosedToPaths ? [type] : ['', type]) {
      const prefix = `${realm}${isHidden}${kind}`;
      for (const name of [id && `#${family.id}`, label && ` ${family.label}`]) {
        if (name && !byName.has(prefix + name)) byName.set(prefix + name, family);
      }
    }
    return family;
  }

  const stepped = entries.map((entry) => takeStep(entry, levelUid));
  const containers = stepped.filter(({ children }) => children);
  const families = new Map(
    containers.sort((a, b) => turnOf(a) - turnOf(b)).map((entry) => [entry, join(entry)]),
  );
  const level = stepped.flatMap((entry): Entry | Family | [] => {
    const family = families.get(entry);
    family?.members.push(entry);
    if (!family) return entry;
    return family.founder === entry ? family : [];
  });

  /** The submenu that a realm's paths have made under an entry's id or label. */
  const impliedFor = (entry: Entry, realm: number): Family | undefined =>
    [entry.id, entry.label]
      .map((label) => lookUp({ ...entry, label, id: undefined, isImplied: true }, realm))
      .find((family) => family?.founder.isImplied);
  const find: Families['find'] = (entry, realm) =>
    lookUp(entry, realm) ?? lookUp(entry, realm, true) ?? impliedFor(entry, realm);
  return { level, find };
}

/** Puts an entry that has a path into the submenu that its first step implies. */
function takeStep(entry: Entry, levelUid: string): Entry {
  const { origin, group, order, path } = entry;
  const label = path?.[0];
  if (!label) return entry;
  const uid = `${levelUid}/${label}`;
  const children = [{ ...entry, path: path.slice(1) }];
  const impliedIn = path.reduce<Home | undefined>((home) => home?.outer, entry.home);
  return {
    type: 'submenu',
    uid,
    origin,
    name: label,
    label,
    group,
    order,
    children,
    isImplied: true,
    impliedIn,
    isForHidden: entry.isHidden,
  };
}

export const disable = (entry: Entry): Entry => ({ ...entry, disabled: true });

/**
 * Makes one entry of a family. The entry is disabled only if all members are; otherwise each disabled member
 * disables its own items. A path that leads into a written member does not count as a member here.
 */
export function unite({ founder, id, label }: Family, members: readonly Entry[]): Entry {
  const written = members.filter(({ isImplied }) => !isImplied);
  const hasSay = (member: Entry): boolean =>
    !member.isImplied || !written.some((each) => binds(each, member));
  const disabled = members.filter(hasSay).every((member) => member.disabled);
  const lazy = members.flatMap((member) => member.lazy ?? []);
  return {
    ...founder,
    id,
    label,
    disabled,
    icon: members.find(({ icon }) => icon)?.icon,
    rules: members.find(({ rules }) => rules)?.rules,
    pinned: members.some(({ pinned }) => pinned),
    lazy: lazy.length ? lazy : undefined,
    children: members.flatMap(({ children = [], disabled: isDisabled }) =>
      isDisabled && !disabled ? children.map(disable) : children,
    ),
  };
}
