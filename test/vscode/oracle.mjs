// VS Code's own parser and menus, as monaco-editor ships them. These are internals, hence the pinned version.
import { fileURLToPath } from 'node:url';
import { installMissing } from '../../scripts/install-missing.mjs';

installMissing(fileURLToPath(new URL('.', import.meta.url)));
const { ContextKeyExpr } = await import('monaco-editor/platform/contextkey/common/contextkey.js');
const { MenuId, MenuRegistry } = await import('monaco-editor/platform/actions/common/actions.js');
const { MenuService } = await import('monaco-editor/platform/actions/common/menuService.js');

/** Gives nothing for a syntax error. */
export const parse = (text) => ContextKeyExpr.deserialize(text);

export const contextOf = (keys) => ({
  getValue: (name) => (Object.hasOwn(keys, name) ? keys[name] : undefined),
});

const service = new MenuService(
  {},
  { lookupKeybinding() {} },
  {
    get: (key, scope, fallback) => fallback,
    onDidChangeValue: () => () => ({ dispose() {} }),
  },
);

const menuIds = new Map([['commandPalette', MenuId.CommandPalette]]);
const menuIdOf = (id) => menuIds.get(id) ?? menuIds.set(id, new MenuId(`extension:${id}`)).get(id);

export const listOf = (value = []) => [value].flat();

/** Where VS Code would show an entry whose clause does not parse, it is hidden here, as it is by us. */
export const clauseOf = (text) => (text ? (parse(text) ?? ContextKeyExpr.false()) : undefined);

/**
 * Registers extensions, each `{ manifest, messages }`. The package lacks this step, so it follows the
 * format's rules. Returns a function that undoes it.
 */
export function load(extensions) {
  const undos = [];
  const submenus = new Map();
  for (const { manifest, messages = {} } of extensions) {
    const text = (title) => {
      const message = /^%.+%$/.test(title) && messages[title.slice(1, -1)];
      return message?.message || message || title;
    };
    for (const { command, title, category, enablement, toggled } of listOf(
      manifest.contributes.commands,
    )) {
      const fields = { precondition: clauseOf(enablement), toggled: clauseOf(toggled) };
      undos.push(
        MenuRegistry.addCommand({
          id: command,
          title: text(title),
          category: text(category),
          ...fields,
        }),
      );
    }
    for (const { id, label } of listOf(manifest.contributes.submenus)) {
      submenus.set(id, text(label));
    }
  }

  const placed = new Set();
  for (const { manifest } of extensions) {
    for (const [menu, entries] of Object.entries(manifest.contributes.menus ?? {})) {
      for (const { command, submenu, alt, when, group = '' } of entries) {
        const place = submenu && JSON.stringify([menu, submenu]);
        const isKnown = command
          ? MenuRegistry.getCommand(command)
          : submenus.has(submenu) && !placed.has(place);
        if (!isKnown) continue;
        placed.add(place);
        const [, name = group, order] = /^(.+)@([^@]*)$/s.exec(group) ?? [];
        const named = command
          ? { command: MenuRegistry.getCommand(command), alt: MenuRegistry.getCommand(alt) }
          : { submenu: menuIdOf(submenu), title: submenus.get(submenu) };
        const item = { ...named, when: clauseOf(when), group: name, order: Number(order) || 0 };
        undos.push(MenuRegistry.appendMenuItem(menuIdOf(menu), item));
      }
    }
  }
  return () => undos.forEach((undo) => undo.dispose());
}

/** VS Code's groups of actions for a menu. */
export function actionsOf(surface, keys) {
  const context = contextOf(keys);
  const contextMatchesRules = (clause) => !clause || clause.evaluate(context);
  return service.getMenuActions(menuIdOf(surface), { contextMatchesRules });
}

/** The same as plain rows, with `-` for a separator. */
export function menuOf(surface, keys) {
  const rowOf = ({ id, label, item, enabled, checked, actions }) => {
    if (!item) return '-';
    if (actions) return { label, items: actions.map(rowOf) };
    return { id, label, enabled, checked };
  };
  const inPalette = (action) =>
    surface === 'commandPalette' && action.item.category
      ? { ...rowOf(action), label: `${action.item.category}: ${action.label}` }
      : rowOf(action);
  // VS Code draws the group `inline` as buttons. A menu has only those that it would otherwise lack.
  const groups = actionsOf(surface, keys);
  const inMenu = new Set(
    groups.flatMap(([name, actions]) => (name === 'inline' ? [] : actions.map(({ id }) => id))),
  );
  const shown = groups
    .map(([name, actions]) => actions.filter(({ id }) => name !== 'inline' || !inMenu.has(id)))
    .filter((actions) => actions.length);
  return shown.flatMap((actions, index) => [...(index ? ['-'] : []), ...actions.map(inPalette)]);
}
