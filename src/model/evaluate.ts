import { isPicker, lazyKeyOf, type Entry, type Home, type Origin } from './entry.js';
import { checkKind, mustBe } from './expect.js';
import { fail, isContainerType, isCopy, type ItemCopy, type Reading } from './item-copy.js';
import { checkAddress, type Link, type LinkFields } from './link.js';
import { nextSerial, serialOf } from './shared.js';
import { checkShortcut } from './shortcut.js';
import type { Computed } from './types.js';

/** Where a list of items stands in a menu. */
export interface ListPosition {
  uid: string;
  depth: number;
  home: Home;
  /** The field key of the innermost picker around the list, if its own answer has one. */
  field?: string;
}

/** One answer being evaluated. */
export interface Evaluation {
  origin: Origin;
  /** Receives each lazy submenu, with the position that its items will have. */
  lazies: [Entry, ListPosition][];
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Wraps an author's promise. `Promise.resolve` would return that promise itself, whose methods may do anything. */
export const adopt = (foreign: PromiseLike<unknown>): Promise<unknown> =>
  new Promise((resolve) => resolve(foreign));

/** Turns copies of items into entries. An item that is malformed or throws is reported and left out. */
export function evaluate(
  readings: readonly Reading[],
  evaluation: Evaluation,
  position: ListPosition,
  defaults?: { group?: string; order?: number },
): Entry[] {
  const entries: Entry[] = [];
  const prefix = `${position.uid}.`;
  readings.forEach((reading, index) => {
    if (!isCopy(reading)) {
      if (reading) evaluation.origin.report(reading.cause, 'item', reading);
      return;
    }
    try {
      const entry = evaluateItem(reading, evaluation, `${prefix}${index}`, position);
      if (!entry) return;
      // A separator gets the group and order of the item before it, if there is one.
      if (entry.type !== 'separator' || !entries.length) {
        entry.group ??= defaults?.group;
        entry.order ??= defaults?.order;
      }
      entries.push(entry);
    } catch (cause) {
      evaluation.origin.report(cause, 'item', reading);
    }
  });
  return entries;
}

function evaluateItem(
  copy: ItemCopy,
  evaluation: Evaluation,
  uid: string,
  list: ListPosition,
): Entry | undefined {
  const { origin } = evaluation;
  const { type, id, path, alt } = copy;
  const isContainer = isContainerType(type);

  if (!compute(copy.visible, origin)) {
    if (!isContainer) return undefined;
    const label = labelOfHidden(copy, origin);
    return { type, uid, origin, id, label, path, children: [], isHidden: true };
  }

  const label = compute(copy.label, origin) ?? undefined;
  const needsLabel = isContainer ? type !== 'section' && !id : type !== 'separator';
  if (label !== undefined || (needsLabel && !copy.render)) {
    fail(checkKind('item.label', label, 'string'));
  }

  const home = path?.reduce<Home>((outer, name) => ({ outer, name }), list.home) ?? list.home;
  const entry: Entry = {
    type,
    uid,
    key: nextSerial(),
    home,
    copy,
    origin,
    id,
    name: id || label,
    label,
    icon: copy.icon ? iconOf(copy, origin, uid) : undefined,
    color: copy.color ? decoration(copy, 'color', origin) : undefined,
    tooltip: copy.tooltip ? decoration(copy, 'tooltip', origin) : undefined,
    description: copy.description ? decoration(copy, 'description', origin) : undefined,
    disabled: !!compute(copy.disabled, origin),
    checked: type === 'checkbox' || type === 'radio' ? checkedOf(copy, origin) : undefined,
    shortcut: shortcutOf(copy.shortcut, copy, origin),
    otherShortcuts: copy.otherShortcuts?.flatMap((each) => shortcutOf(each, copy, origin) ?? []),
    link: copy.link && linkOf(copy.link, origin),
    pinned: copy.pinned,
    group: copy.group,
    order: copy.order,
    path,
    before: copy.before || undefined,
    after: copy.after,
  };
  if (alt) {
    const altLabel = decoration(alt, 'label', origin);
    entry.alt = { label: altLabel ?? label, icon: iconOf(alt, origin, `${uid} alt`) ?? entry.icon };
  }
  if (isContainer) {
    const object = id ? undefined : serialOf(copy.original);
    const inside = {
      uid,
      depth: list.depth + (path?.length ?? 0) + 1,
      home: { outer: home, name: entry.name ?? '', object, isSurface: !!copy.surface },
      field: isPicker(entry) ? lazyKeyOf(entry) : list.field,
    };
    if (copy.placeholder) entry.placeholder = decoration(copy, 'placeholder', origin);
    entry.children = evaluate(copy.children ?? [], evaluation, inside);
    if (copy.surface || copy.items) {
      entry.lazy = [lazyKeyOf(entry)];
      evaluation.lazies.push([entry, inside]);
    }
  }
  return entry;
}

function compute<T>(field: Computed<T>, origin: Origin): T {
  if (typeof field !== 'function') return field;
  const value = (field as (payload: unknown, context: unknown) => T)(
    origin.payload,
    origin.context,
  );
  if (isThenable(value)) {
    value.then(undefined, () => undefined);
    fail('a computed field returned a promise; await it in a provider');
  }
  return value;
}

/** Paths need a hidden submenu's label. That label may only expect payloads for which the submenu is visible, so it may throw. */
function labelOfHidden(copy: ItemCopy, origin: Origin): string | undefined {
  try {
    const label: unknown = compute(copy.label, origin);
    return typeof label === 'string' ? label : undefined;
  } catch {
    return undefined;
  }
}

/** Evaluates a field that a row can do without, so that a fault in it costs only the field. */
function decoration<F extends 'label' | 'color' | 'tooltip' | 'description' | 'placeholder'>(
  copy: Pick<ItemCopy, F | 'label'>,
  field: F,
  origin: Origin,
): Entry[F] {
  try {
    const value = compute<unknown>(copy[field], origin) || undefined;
    if (value) fail(checkKind(`item.${field}`, value, 'string'));
    return value as Entry[F];
  } catch (cause) {
    origin.report(cause, 'item', copy);
    return undefined;
  }
}

/** As with a decoration, a fault costs only the icon. `place` tells the icon from the others of its answer. */
function iconOf(
  copy: Pick<ItemCopy, 'icon' | 'label'>,
  origin: Origin,
  place: string,
): Entry['icon'] {
  const { adapter, adaptedIcons } = origin;
  const report = (cause: unknown): void => origin.report(cause, 'item', copy);
  try {
    const value = compute<unknown>(copy.icon, origin) || undefined;
    if (!value || typeof value === 'string' || (value as Node).nodeType) {
      return value as Entry['icon'];
    }
    if (!adapter || typeof value !== 'object') {
      const hint =
        '$$typeof' in Object(value) ? '; give a React icon through <Surface> or <Items>' : '';
      fail(mustBe('item.icon', 'a string or Node', value) + hint);
      return undefined;
    }
    const node = adapter.icon(value, adaptedIcons?.get(place), report);
    adaptedIcons?.set(place, node);
    return node;
  } catch (cause) {
    report(cause);
    return undefined;
  }
}

function checkedOf(copy: ItemCopy, origin: Origin): boolean | 'mixed' {
  const checked = compute(copy.checked, origin);
  if (checked === 'mixed') return copy.type === 'checkbox' && checked;
  if (checked && typeof checked === 'string') {
    fail(mustBe('item.checked', 'a boolean or "mixed"', checked));
  }
  return !!checked;
}

function linkOf({ href, target, download, rel }: LinkFields, origin: Origin): Link {
  const address = compute(href, origin);
  fail(checkAddress(address));
  const fileName = download === true ? '' : download;
  return { href: address, target, download: fileName === false ? undefined : fileName, rel };
}

function shortcutOf(
  shortcut: string | undefined,
  copy: ItemCopy,
  origin: Origin,
): string | undefined {
  const problem = shortcut && checkShortcut(shortcut);
  if (problem) origin.report(problem, 'item', copy);
  return (!problem && shortcut) || undefined;
}
