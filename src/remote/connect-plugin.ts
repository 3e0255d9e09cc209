import { registry as globalRegistry } from '../core.js';
import type { Registry, SurfaceName, Untyped } from '../core.js';
import { checkKind, checkName, checkNames, copyOptions, mustBe, refuse } from '../model/expect.js';
import { activationsIn } from '../registry/activations.js';
import { checkPositive } from '../registry/contributing/check-layout.js';
import { checkRegistry, storeOf } from '../registry/store.js';
import { Supervisor } from './supervisor.js';
import type { CommandsAndKeys, GuestPlace, Terms } from './terms.js';

const DEFAULT_TIMEOUT = 5000;
const DEFAULT_COMMAND_TIMEOUT = 300_000;
/** A day. Timers overflow not far beyond. */
const MAX_TIMEOUT = 86_400_000;

/** Options of `connectPlugin`. */
export interface ConnectPluginOptions<P = Untyped> {
  /** Starts the guest, at once and again after a failure. `signal` aborts when that run of it ends. */
  start: (run: { signal: AbortSignal }) => GuestPlace | PromiseLike<GuestPlace>;
  /** The only surfaces that it may add to. `'*'` grants all. */
  surfaces: readonly SurfaceName[];
  /** Lets its `search` providers hear all that people type in the palette and in those surfaces' search fields. */
  search?: boolean;
  /** The plugin's name, as people see it. */
  label?: string;
  /** Defaults to the global registry. */
  registry?: Registry;
  /** What the guest may see of the payload, and of each selected thing. Defaults to all their data. */
  payload?: (thing: P, surface: string) => unknown;
  /** The origin that a frame must have. Defaults to that of its `src`. */
  origin?: string;
  /** How many milliseconds the guest may give no sign of life. Defaults to 5,000. */
  timeout?: number;
  /** The same while a command that a person chose is under way. Defaults to five minutes. */
  commandTimeout?: number;
}

/** The host's handle on a plugin that runs elsewhere. */
export interface RemotePlugin {
  /** The id that the host gave it. */
  readonly id: string;
  /** Resolves when the guest has first started up, with its items in place. Rejects if it fails before that, or is late. */
  readonly ready: Promise<void>;
  /** Removes its items, and ends its worker or closes its port. */
  dispose: () => void;
  /** For an extension host to call. It makes this handle something that `load` can return. */
  activate: (api: CommandsAndKeys) => Promise<void>;
}

/** Starts a plugin in a worker or a frame, where it calls `connectHost`. */
export function connectPlugin<P = Untyped>(
  id: string,
  options: ConnectPluginOptions<P>,
): RemotePlugin {
  refuse(checkName('id', id));
  const { label, ...decided } = readOptions(options as ConnectPluginOptions);
  const { registry, surfaces, timeout } = decided;
  const { plugins } = storeOf(registry);
  // An extension host may have the same plugin, with items of its own.
  const isOwn = !plugins.has(id);
  const plugin = registry.plugin(id, { label });
  const activation = activationsIn(registry).get(id);
  const supervisor = new Supervisor({ ...decided, plugin }, !!activation);
  // Connecting and starting up may each take `timeout`.
  const unregister = surfaces.length
    ? plugin.register(surfaces, () => supervisor.onOpening(), { timeout: 2 * timeout })
    : undefined;
  registry.addEventListener('change', followPlugin);
  activation?.addEventListener('abort', dispose);

  /** Whoever disposes of the plugin, as an extension host does, ends its guest too. */
  function followPlugin(): void {
    if (plugins.get(id)?.[1] !== plugin) dispose();
  }

  function dispose(): void {
    registry.removeEventListener('change', followPlugin);
    activation?.removeEventListener('abort', dispose);
    supervisor.stop();
    unregister?.();
    if (isOwn) plugin.dispose();
  }

  function activate(api: CommandsAndKeys): Promise<void> {
    supervisor.attach(api);
    // The extension host calls `load` again at the next choice.
    supervisor.ready.catch(dispose);
    return supervisor.ready;
  }

  // The extension has been disposed of while its `load` was under way.
  if (activation?.aborted) dispose();
  return { id, ready: supervisor.ready, dispose, activate };
}

function readOptions(options: ConnectPluginOptions): Omit<Terms, 'plugin'> & { label?: string } {
  const { start, surfaces, label, payload, origin, timeout, commandTimeout, ...given } =
    copyOptions(options, {
      start: 'function',
      surfaces: 'array',
      search: 'boolean',
      label: 'string',
      registry: 'object',
      payload: 'function',
      origin: 'string',
      timeout: 'number',
      commandTimeout: 'number',
    });
  const registry = given.registry || globalRegistry;
  const isOrigin = !origin || /^(null|[\w+.-]+:\/\/[^/*]+)$/.test(origin);
  refuse(
    checkKind('options.start', start, 'function') ??
      checkKind('options.surfaces', surfaces, 'array') ??
      checkNames('options.surfaces', surfaces) ??
      checkRegistry('options.registry', registry),
  );
  refuse(!isOrigin && mustBe('options.origin', 'like "https://example.com"', origin));
  refuse(checkPositive('timeout', timeout) ?? checkPositive('commandTimeout', commandTimeout));
  return {
    start,
    label,
    registry,
    surfaces: [...surfaces],
    search: !!given.search,
    origin: origin || undefined,
    timeout: Math.min(timeout || DEFAULT_TIMEOUT, MAX_TIMEOUT),
    commandTimeout: commandTimeout || DEFAULT_COMMAND_TIMEOUT,
    share: payload || ((thing) => thing),
  };
}
