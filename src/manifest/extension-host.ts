import { registry as globalRegistry } from '../core.js';
import type { MenuContext, Registry, SelectContext, Untyped } from '../core.js';
import { checkName, copyOptions, refuse } from '../model/expect.js';
import { isAwaited, purposeOf } from '../registry/collecting/purposes.js';
import { report } from '../registry/report.js';
import { elementsPredateToolbars, predatesToolbars } from '../registry/revision.js';
import { checkRegistry, storeOf } from '../registry/store.js';
import { subscribe } from '../registry/subscribe.js';
import {
  Activation,
  addHandler,
  type CommandHandler,
  type ExtensionModule,
  type Facilities,
} from './activation.js';
import { buildMenu, type Menu } from './build-menu.js';
import { contextOfCall } from './call-context.js';
import { Catalog } from './catalog.js';
import { checkGrowth } from './check-growth.js';
import type { Declarations, Target } from './declarations.js';
import type { Manifest } from './format.js';
import { readIcon } from './icons.js';
import { Keymap } from './keymap.js';
import { OpeningKeys } from './opening-keys.js';
import { readJson, type Bytes } from './read-json.js';
import { readManifest } from './read-manifest.js';
import { SharedValues } from './shared-values.js';
import { Surfaces } from './surfaces.js';

/** Options of `createExtensionHost`. */
export interface ExtensionHostOptions<P = Untyped> {
  /** Defaults to the global registry. */
  registry?: Registry;
  /** The keys of one opening, which lie over those of `setKey`. Defaults to the payload's own fields. */
  keys?: (payload: P, context: MenuContext<P>) => object | null | undefined;
  /** Turns the name in `$(name)`, or a path, into an item's icon. By default a name stays, and a path gives none. */
  icon?: (nameOrPath: string, extensionId: string) => string | Node | undefined;
}

/** Options of an extension host's `add`. */
export interface ExtensionOptions<P = Untyped> {
  /** Gives the extension's code. It is called when one of its commands is first chosen. */
  load?: () => ExtensionModule<P> | PromiseLike<ExtensionModule<P>>;
  /** What `%key%` stands for, as in `package.nls.json`: an object, text or bytes. */
  messages?: object | string;
}

/** An extension that has been added. */
export interface Extension {
  /** `publisher.name`, which is its plugin's id. */
  readonly id: string;
  /** Removes its items, and undoes all that its code has done. */
  dispose: () => void;
}

/** Shows the items of VS Code manifests, and loads an extension's code when one of its commands is chosen. */
export interface ExtensionHost<P = Untyped> {
  /** Takes a manifest as an object, text or bytes. Throws if it is no JSON, or has no name. */
  add: (manifest: Manifest | string | Bytes, options?: ExtensionOptions<P>) => Extension;
  /** Handles a command of the host's own, for manifests to name. Returns a function that undoes it. */
  command: (id: string, handler: CommandHandler<P>) => () => void;
  /** Sets a key for all clauses. An open menu follows. */
  setKey: (name: string, value: unknown) => void;
  /** Runs a command by its id, loading its extension if need be. Resolves to what its handler returns. */
  run: (command: string, payload?: P) => Promise<unknown>;
}

/** An extension's code, which may not have been loaded. */
interface Code extends Facilities {
  activation?: Activation;
}

/** Makes a host for plugins that are VS Code manifests. */
export function createExtensionHost<P = Untyped>(
  options: ExtensionHostOptions<P> = {},
): ExtensionHost<P> {
  const given = copyOptions(options, { registry: 'object', keys: 'function', icon: 'function' });
  const registry = given.registry || globalRegistry;
  refuse(checkRegistry('options.registry', registry));

  const handlers = new SharedValues<CommandHandler>();
  const sharedKeys = new SharedValues<unknown>();
  const openingKeys = new OpeningKeys(given.keys || undefined, sharedKeys);
  const codes = new Map<Declarations | undefined, Code>();
  const catalog = new Catalog((id) => !!handlers.get(id));
  const surfaces = new Surfaces(registry, build);
  let isRenewing = false;

  function build(surface: string, payload: unknown, context: MenuContext): Menu {
    const keys = openingKeys.for(surface, payload, context);
    return buildMenu(surface, {
      catalog,
      keys,
      keymap: new Keymap(catalog, keys, predatesToolbars(registry) || elementsPredateToolbars()),
      purpose: purposeOf(context),
      mayHandle,
      iconOf,
      run,
    });
  }

  function mayHandle(extension: Declarations, command: string): boolean {
    const { load, activation } = codes.get(extension) ?? {};
    return !!load && (activation?.mayHandle(command) ?? true);
  }

  function iconOf(
    { icon = '', owner }: Target,
    { target }: MenuContext,
  ): string | Node | undefined {
    const { name, path } = readIcon(icon, target);
    return given.icon ? given.icon(name ?? path, owner?.id ?? '') : name;
  }

  function run(
    { id, owner }: Target,
    payload: unknown,
    context: SelectContext,
    caller?: Activation,
  ): unknown {
    const code = codes.get(owner);
    const hosts = handlers.get(id);
    if (hosts || !owner || !code) return hosts?.(payload, context);

    if (!code.activation || code.activation.hasEnded) code.activation = new Activation(owner, code);
    const result = code.activation.run(id, payload, context, caller);
    if (isAwaited(context)) return result;
    return result.catch((cause: unknown) => {
      // The item may be another extension's.
      const { surface } = context;
      report(registry, { cause, plugin: owner.id, surface, phase: 'handler', item: { id } });
    });
  }

  function call(id: string, payload: unknown, caller?: Activation): Promise<unknown> {
    refuse(checkName('command', id));
    return new Promise((resolve) => {
      const target = catalog.find('commands', id, caller?.extension);
      if (!target) {
        throw new Error(
          `cm-menu: there is no command "${id}"; declare it in a manifest, or handle it with command()`,
        );
      }
      resolve(run(target, payload, contextOfCall(target, payload), caller));
    });
  }

  /** Once for all the changes of a task. */
  function renewSoon(): void {
    if (isRenewing) return;
    isRenewing = true;
    void Promise.resolve().then(() => {
      isRenewing = false;
      if (surfaces.renew()) registry.dispatchEvent(new CustomEvent('change'));
    });
  }

  function relink(): void {
    catalog.forget();
    renewSoon();
  }

  function setKey(author: unknown, name: string, value: unknown): void {
    refuse(checkName('name', name));
    if (sharedKeys.set(author, name, value)) renewSoon();
  }

  function undoKeys(author: unknown): void {
    sharedKeys.undo(author);
    renewSoon();
  }

  return {
    add(manifest, addOptions = {}) {
      const { load, messages } = copyOptions(addOptions, {
        load: 'function',
        messages: 'object or string',
      });
      const reported = new Set<string>();
      const extension = readManifest(
        readJson('the manifest', manifest),
        readJson('options.messages', messages || {}),
        (plugin, cause) => report(registry, { cause, plugin, phase: 'item' }, reported),
      );
      const { id, label } = extension;
      refuse(
        catalog.extensions.has(id) && `the extension "${id}" is there already; dispose of it first`,
      );
      refuse(checkGrowth(extension));
      const code: Code = {
        registry,
        plugin: registry.plugin(id, { label }),
        load: load || undefined,
        setKey,
        undoKeys,
        call,
      };
      codes.set(extension, code);
      catalog.extensions.set(id, extension);
      relink();
      surfaces.add(extension, code.plugin);

      const dispose = (): void => {
        if (!codes.delete(extension)) return;
        stopFollowing();
        catalog.extensions.delete(id);
        relink();
        code.activation?.end();
        surfaces.remove(extension);
        code.plugin.dispose();
      };
      // Whoever disposes of the plugin, as `resetMenus` does, removes the extension too.
      const stopFollowing = subscribe(registry, 'change', () => {
        if (storeOf(registry).plugins.get(id)?.[1] !== code.plugin) dispose();
      });
      return { id, dispose };
    },
    command(id, handler) {
      const undo = addHandler(handlers, id, handler);
      relink();
      return () => {
        undo();
        relink();
      };
    },
    setKey: (name, value) => setKey(undefined, name, value),
    run: (command, payload) => call(command, payload),
  };
}
