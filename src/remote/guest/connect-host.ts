import type { Untyped } from '../../core.js';
import { isList } from '../../model/collections.js';
import { checkKind, checkName, checkNames, copyOptions, refuse } from '../../model/expect.js';
import { copyRegisterOptions } from '../../registry/contributing/check-layout.js';
import { signalIn, undoOnAbort } from '../../registry/signals.js';
import type { ConnectHostOptions, GuestPlugin } from './guest-types.js';
import { Guest } from './guest.js';
import type { Callback } from './shelf.js';

/** In a worker or a frame, connects to the page that has called `connectPlugin` for it. */
export async function connectHost<P = Untyped>(
  options: ConnectHostOptions<P> = {},
): Promise<GuestPlugin<P>> {
  const given = copyOptions(options, { port: 'object', origin: 'string', activate: 'function' });
  let activation: Promise<unknown> | undefined;
  // Once, however often the host connects.
  const activate = (): Promise<unknown> =>
    (activation ??= Promise.resolve(plugin).then(given.activate));
  const guest = new Guest(given, activate);
  await guest.line.connect();
  const plugin = handleOn(guest);
  return plugin;
}

/** Checks the calls of a plugin's author, as a registry does. */
function handleOn(guest: Guest): GuestPlugin {
  return {
    id: guest.line.pluginId,
    register(surface, provider, given = {}) {
      refuse(checkKind('provider', provider, 'function'));
      const options = copyRegisterOptions(given);
      const names = namesOf(surface);
      return unlessAborted(signalIn(given), () => guest.register(names, provider, options));
    },
    add(surface, items, options) {
      refuse(checkKind('items', items, 'object or array'));
      const names = namesOf(surface);
      const list = isList(items) ? items : [items];
      return unlessAborted(signalIn(options), () => guest.add(names, list));
    },
    refresh(surface) {
      refuse(surface !== undefined && checkName('surface', surface));
      void guest.refreshes.send(surface);
    },
    showMenu(options) {
      const { event, items } = copyOptions(options, {
        event: 'object',
        items: 'array or function',
      });
      // React wraps its events.
      const native = (event as { nativeEvent?: Event } | undefined)?.nativeEvent ?? event;
      refuse(!('document' in globalThis) && 'showMenu is for a guest in a frame');
      refuse(!(native instanceof Event && items) && 'options needs event and items');
      guest.checkLive();
      const provider = (isList(items) ? () => items : items) as Callback;
      const chosen = guest.showMenu(native, provider, options.payload);
      return chosen;
    },
    command(id, handler) {
      refuse(checkName('id', id) ?? checkKind('handler', handler, 'function'));
      return guest.command(id, handler);
    },
    setKey(name, value) {
      refuse(checkName('name', name));
      guest.setKey(name, value);
    },
    dispose: () => guest.dispose(),
  };
}

function unlessAborted(signal: AbortSignal | undefined, contribute: () => () => void): () => void {
  return signal?.aborted ? () => undefined : undoOnAbort(signal, contribute());
}

function namesOf(surface: string | readonly string[]): string[] {
  const names = [surface].flat();
  refuse(
    isList(surface) && names.length ? checkNames('surface', names) : checkName('surface', surface),
  );
  return names;
}
