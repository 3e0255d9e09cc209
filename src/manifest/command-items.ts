// Makes the items that stand for a manifest's commands.
import type { Item, MenuContext, SelectContext } from '../core.js';
import type { Purpose } from '../registry/collecting/purposes.js';
import { isByShortcut } from './activation.js';
import type { Binding } from './bindings.js';
import type { Catalog, Link } from './catalog.js';
import type { KeyLookup } from './comparisons.js';
import { PALETTE, type Declarations, type Target } from './declarations.js';
import type { Keymap } from './keymap.js';

/** What the items of one opening are made with. */
export interface Opening {
  catalog: Catalog;
  keys: KeyLookup;
  keymap: Keymap;
  purpose: Purpose;
  /** Whether an extension's code may handle a command that nobody declares. */
  mayHandle: (extension: Declarations, command: string) => boolean;
  iconOf: (target: Target, context: MenuContext) => string | Node | undefined;
  run: (command: Target, payload: unknown, context: SelectContext) => unknown;
}

function faceOf(target: Target, { iconOf }: Opening): Pick<Item, 'icon'> & { label: string } {
  return { label: target.title, icon: target.icon && ((_, context) => iconOf(target, context)) };
}

export const rowOf = (
  { entry, target, order }: Link,
  opening: Opening,
): { label: string } & Pick<Item, 'id' | 'icon' | 'group' | 'order'> => ({
  ...faceOf(target, opening),
  id: target.id,
  group: entry.group,
  order,
});

/** An item has one shortcut. So where no one sees it, a command has an item for each of its keys. */
export function commandItems(link: Link, menuId: string, opening: Opening): Item[] {
  const { entry, target } = link;
  const { keymap, purpose } = opening;
  const live = purpose === 'key' ? keymap.liveBindings(entry.owner, target.id) : [];
  const bindings = live.length ? live : [keymap.shownBinding(entry.owner, target.id)];
  return bindings.map((binding) => commandOf(link, menuId, binding, opening));
}

/** An item for each of an extension's keys, whether or not its command has an entry. */
export function boundItems(owner: Declarations, opening: Opening): Item[] {
  const { catalog, keymap, mayHandle } = opening;
  return [...owner.bindings.byCommand.keys()].flatMap((id) => {
    const own = mayHandle(owner, id) ? { owner, id, title: id, sortTitle: id } : undefined;
    const target = catalog.find('commands', id, owner) ?? own;
    if (!target) return [];
    const link = { entry: { owner, index: 0, id, group: '', order: 0 }, target, order: 0 };
    try {
      return keymap
        .liveBindings(owner, id)
        .map((binding) => commandOf(link, PALETTE, binding, opening));
    } catch (cause) {
      owner.report('keybindings', cause);
      return [];
    }
  });
}

function commandOf(
  link: Link,
  menuId: string,
  binding: Binding | undefined,
  opening: Opening,
): Item {
  const { target, alt } = link;
  const { keys, run } = opening;
  const isEnabled = ({ enablement }: Target): boolean => !enablement || enablement(keys);
  const item = {
    ...rowOf(link, opening),
    disabled: !isEnabled(target),
    shortcut: binding?.shortcut,
    onClick(payload: unknown, context: SelectContext): unknown {
      const hasArgs = isByShortcut(context) && binding?.args !== undefined;
      return run(
        target,
        payload,
        hasArgs ? Object.assign(context, { args: binding.args }) : context,
      );
    },
  };
  if (menuId === PALETTE && target.category) item.label = `${target.category}: ${target.title}`;
  if (target.toggled) return { ...item, type: 'checkbox', checked: target.toggled(keys) };
  if (!alt || !isEnabled(alt)) return item;
  return { ...item, alt: { ...faceOf(alt, opening), onClick: (...given) => run(alt, ...given) } };
}
