import { checkItem, typeOf } from './check.js';
import { isList } from './collections.js';
import { lazyKeyOf, type Entry, type Origin } from './entry.js';
import { checkKind, mustBe } from './expect.js';
import { checkShortcut } from './shortcut.js';
import type { Computed, Item, ItemList } from './types.js';

/** One answer being evaluated. */
export interface Evaluation {
  origin: Origin;
  /** Gets each lazy submenu, with the depth of its items. */
  lazies: [Entry, number][];
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Turns items into entries. An item that is malformed or throws is reported and left out. */
export function evaluate(
  items: ItemList,
  evaluation: Evaluation,
  uid: string,
  depth: number,
  defaults?: { group?: string; order?: number },
): Entry[] {
  const entries: Entry[] = [];
  const prefix = `${uid}.`;
  items.forEach((item, index) => {
    if (!item) return;
    try {
      fail(checkItem(item));
      const entry = evaluateItem(item, evaluation, `${prefix}${index}`, depth);
      if (!entry) return;
      // A separator takes after the item before it, where there is one.
      if (entry.type !== 'separator' || !entries.length) {
        entry.group ??= defaults?.group;
        entry.order ??= defaults?.order;
      }
      entries.push(entry);
    } catch (cause) {
      evaluation.origin.report(cause, 'item', item);
    }
  });
  return entries;
}

function evaluateItem(
  item: Item,
  evaluation: Evaluation,
  uid: string,
  depth: number,
): Entry | undefined {
  const { origin } = evaluation;
  const { id, path, items, alt } = item;
  const type = typeOf(item);
  const isContainer = type === 'submenu' || type === 'section';

  if (!compute(item.visible ?? true, origin)) {
    const label = typeof item.label === 'string' ? item.label : undefined;
    return isContainer ? { type, uid, id, label, path, children: [], hidden: true } : undefined;
  }

  const label = compute(item.label, origin) ?? undefined;
  const needsLabel = isContainer ? type === 'submenu' && !id : type !== 'separator';
  if (label !== undefined || (needsLabel && !item.render)) {
    fail(checkKind('item.label', label, 'string'));
  }

  const entry: Entry = {
    type,
    uid,
    item,
    origin,
    id,
    name: id || label,
    label,
    icon: item.icon ? decoration(item, 'icon', origin) : undefined,
    color: item.color ? decoration(item, 'color', origin) : undefined,
    tooltip: item.tooltip ? decoration(item, 'tooltip', origin) : undefined,
    description: item.description ? decoration(item, 'description', origin) : undefined,
    disabled: !!compute(item.disabled, origin),
    checked: type === 'checkbox' || type === 'radio' ? checkedOf(item, origin) : undefined,
    shortcut: shortcutOf(item, origin),
    pinned: item.pinned,
    group: item.group,
    order: item.order,
    path,
    before: item.before,
    after: item.after,
  };
  if (alt) {
    const altLabel = decoration(alt, 'label', origin);
    entry.alt = { label: altLabel ?? label, icon: decoration(alt, 'icon', origin) ?? entry.icon };
  }
  if (isContainer) {
    const below = depth + (path?.length ?? 0) + 1;
    entry.children = isList(items) ? evaluate(items, evaluation, uid, below) : [];
    if (item.surface || typeof items === 'function') {
      entry.lazy = [lazyKeyOf(entry)];
      evaluation.lazies.push([entry, below]);
    }
  }
  return entry;
}

function fail(problem: string | undefined): void {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- `report` makes the Error
  if (problem) throw problem;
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

/** Evaluates a field that a row can do without, so that a fault in it costs only the field. */
function decoration<F extends 'label' | 'icon' | 'color' | 'tooltip' | 'description'>(
  owner: Pick<Item, F>,
  field: F,
  origin: Origin,
): Entry[F] {
  try {
    const value = compute<unknown>(owner[field], origin) || undefined;
    const isNode = field === 'icon' && (value as Node | undefined)?.nodeType;
    if (value && !isNode) {
      fail(checkKind(`item.${field}`, value, field === 'icon' ? 'string or Node' : 'string'));
    }
    return value as Entry[F];
  } catch (cause) {
    origin.report(cause, 'item', owner);
    return undefined;
  }
}

function checkedOf(item: Item, origin: Origin): boolean | 'mixed' {
  const checked = compute<unknown>(item.checked, origin);
  if (checked === 'mixed') return item.type === 'checkbox' && checked;
  if (checked && typeof checked === 'string') {
    fail(mustBe('item.checked', 'a boolean or "mixed"', checked));
  }
  return !!checked;
}

function shortcutOf(item: Item, origin: Origin): string | undefined {
  const problem = item.shortcut && checkShortcut(item.shortcut);
  if (problem) origin.report(problem, 'item', item);
  return (!problem && item.shortcut) || undefined;
}
