import { CmCustomize } from './customize/cm-customize.js';
import { ShortcutsPage } from './customize/shortcuts/shortcuts-page.js';
import { checkKind, checkName, checkNames, copyOptions, refuse } from './model/expect.js';
import type { PayloadOf } from './model/types.js';
import { colorSchemeOf } from './page/place/color-scheme.js';
import { registry as globalRegistry } from './registry/create-registry.js';
import { warnOfOlderElements } from './registry/revision.js';
import { checkRegistry } from './registry/store.js';
import type { Registry, SurfaceName } from './registry/types.js';

/** Options of `customizeMenu`. */
export interface CustomizeOptions<P> {
  /** What the providers are called with, to list their items. */
  payload?: P;
  /** Where the items come from and the overrides go. Defaults to the global registry. */
  registry?: Registry;
}

/**
 * Opens a dialog where a person sees which plugin each item comes from, and hides, pins, reorders
 * and resets items. Changes apply at once. Resolves when the dialog has closed.
 */
export function customizeMenu<S extends SurfaceName>(
  surface: S,
  options: CustomizeOptions<PayloadOf<S>> = {},
): Promise<void> {
  refuse(checkName('surface', surface) ?? checkKind('options', options, 'object'));
  const { payload, registry = globalRegistry } = options;
  refuse(checkRegistry('options.registry', registry));

  return createDialog('cm-customize').edit(registry, surface, payload);
}

/** Options of `customizeShortcuts`. */
export interface CustomizeShortcutsOptions {
  /** The surfaces to list, in this order. Defaults to all. */
  surfaces?: readonly SurfaceName[];
  /** Where the commands come from and the overrides go. Defaults to the global registry. */
  registry?: Registry;
}

/**
 * Opens a dialog where a person sees every standing command with its keys, and changes, removes and resets
 * those. Changes apply at once. Resolves when the dialog has closed.
 */
export function customizeShortcuts(options: CustomizeShortcutsOptions = {}): Promise<void> {
  const given = copyOptions(options, { surfaces: 'array', registry: 'object' });
  const registry = given.registry || globalRegistry;
  refuse(checkRegistry('options.registry', registry));
  refuse(given.surfaces && checkNames('options.surfaces', given.surfaces));
  const surfaces = given.surfaces ? [...new Set(given.surfaces)] : undefined;
  warnOfOlderElements();

  // An older copy may have defined an element that has only the other dialog.
  const defined = customElements.get('cm-customize');
  const tag =
    !defined || 'show' in (defined.prototype as object) ? 'cm-customize' : 'cm-customize-shortcuts';
  return createDialog(tag).show(
    registry,
    (onChange) => new ShortcutsPage(registry, surfaces, onChange),
  );
}

function createDialog(tag: string): CmCustomize {
  if (!customElements.get(tag)) customElements.define(tag, CmCustomize);
  const dialog = document.createElement(tag) as CmCustomize;
  dialog.style.setProperty('--_scheme', colorSchemeOf(document.body));
  return dialog;
}
