import type { Plugin, Registry, SelectContext, Untyped } from '../core.js';
import { checkKind, checkName, refuse } from '../model/expect.js';
import { activationsIn } from '../registry/activations.js';
import { isAwaited } from '../registry/collecting/purposes.js';
import { beginWait } from '../registry/reading/after-wait.js';
import type { Declarations } from './declarations.js';
import { SharedValues } from './shared-values.js';

/** Runs a command. A keybinding's `args` come with the context. */
export type CommandHandler<P = Untyped> = (
  payload: P,
  context: SelectContext<P> & { args?: unknown },
) => unknown;

/** What an extension's `activate` is given. All that it does is undone with the extension. */
export interface ExtensionApi<P = Untyped> extends Pick<Plugin, 'register' | 'add'> {
  /** Handles a command that the manifest declares, or binds a key to. Returns a function that undoes it. */
  command: (id: string, handler: CommandHandler<P>) => () => void;
  /** Sets a key for all clauses. */
  setKey: (name: string, value: unknown) => void;
  /** Runs a command by its id, loading its extension if need be. Resolves to what its handler returns. */
  run: (command: string, payload?: P) => Promise<unknown>;
}

/** An extension's code. */
export interface ExtensionModule<P = Untyped> {
  activate: (api: ExtensionApi<P>) => unknown;
}

/** Sets a command's handler. Returns a function that undoes it. */
export function addHandler(
  handlers: SharedValues<CommandHandler>,
  id: string,
  handler: CommandHandler,
): () => void {
  refuse(checkName('id', id) ?? checkKind('handler', handler, 'function'));
  const token = {};
  handlers.set(token, id, handler);
  return () => handlers.undo(token, [id]);
}

/** What an extension's code works on. */
export interface Facilities {
  registry: Registry;
  plugin: Plugin;
  load?: () => ExtensionModule | PromiseLike<ExtensionModule>;
  setKey: (author: unknown, name: string, value: unknown) => void;
  undoKeys: (author: unknown) => void;
  call: (command: string, payload: unknown, caller: Activation) => Promise<unknown>;
}

/** Whether a shortcut has run the command. In an open menu `trigger` names what opened the menu, so the key has to tell. */
export function isByShortcut({ trigger, event }: SelectContext): boolean {
  const { type, key = '' } = (event ?? {}) as Partial<KeyboardEvent>;
  return trigger === 'shortcut' || (type === 'keydown' && !/^(Enter| )$/.test(key));
}

/** One try at loading and activating an extension's code. */
export class Activation {
  hasEnded = false;
  /** Rejects if loading or activating fails, after undoing what the extension had done. */
  readonly #ready: Promise<void>;
  #isLoading = true;
  #isReady = false;
  readonly #handlers = new SharedValues<CommandHandler>();
  readonly #controller = new AbortController();
  readonly #undos = new Set<() => void>();
  /** The activations whose commands this one has called while neither was ready. */
  readonly #awaited = new Set<Activation>();

  constructor(
    readonly extension: Declarations,
    readonly facilities: Facilities,
  ) {
    activationsIn(facilities.registry).set(extension.id, this.#controller.signal);
    this.#ready = this.#activate().catch((cause: unknown) => {
      // An extension's guest rejects when the extension is disposed of. That is no error.
      if (this.hasEnded) return;
      this.end();
      throw cause;
    });
  }

  /** Once the code is active, the handler runs before this returns, and so inside the person's gesture. */
  async run(
    id: string,
    payload: unknown,
    context: SelectContext,
    caller?: Activation,
  ): Promise<unknown> {
    if (caller && !caller.#isReady && this.#waitsFor(caller)) {
      // Waiting might never end, so the command has only until the caller's next pause to get its handler.
      await Promise.resolve();
      refuse(
        !this.#handlers.get(id) &&
          `"${id}" is run while its extension is being activated; call api.command for it first`,
      );
    } else if (!this.#isReady) {
      if (caller && !caller.#isReady) caller.#awaited.add(this);
      const askAgain = beginWait(context);
      await this.#ready;
      const refusal = this.hasEnded ? undefined : askAgain();
      if (refusal && isAwaited(context)) {
        throw new Error(`cm-menu: "${id}" was hidden or disabled while its extension was loading`);
      }
      if (refusal) return undefined;
    }
    if (this.hasEnded && isAwaited(context)) {
      throw new Error(
        `cm-menu: the extension "${this.extension.id}" has ended before "${id}" could run`,
      );
    }
    if (this.hasEnded) return undefined;
    const handler = this.#handlers.get(id);
    refuse(!handler && `nothing handles "${id}"; call api.command for it in activate`);
    return handler?.(payload, context);
  }

  /** False once it is known that the code has no handler for a command. */
  mayHandle(id: string): boolean {
    return !this.#isReady || this.hasEnded || !!this.#handlers.get(id);
  }

  end(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.#controller.abort();
    this.#leaveActivations();
    this.facilities.undoKeys(this);
    for (const undo of this.#undos) undo();
  }

  #waitsFor(other: Activation): boolean {
    if (this.#isReady) return false;
    return this === other || [...this.#awaited].some((each) => each.#waitsFor(other));
  }

  async #activate(): Promise<void> {
    const code = await this.#load();
    if (this.hasEnded) return;
    refuse(
      this.facilities.load &&
        checkKind('the export "activate" of what load gives', code?.activate, 'function'),
    );
    await code?.activate(this.#createApi());
    this.#isReady = true;
  }

  async #load(): Promise<ExtensionModule | undefined> {
    try {
      return await this.facilities.load?.();
    } finally {
      this.#isLoading = false;
      this.#leaveActivations();
    }
  }

  /** The aborted signal stays while `load` is under way, so that a guest that `load` connects later is ended too. */
  #leaveActivations(): void {
    const signals = activationsIn(this.facilities.registry);
    const isOurs = signals.get(this.extension.id) === this.#controller.signal;
    if (isOurs && this.hasEnded && !this.#isLoading) signals.delete(this.extension.id);
  }

  #createApi(): ExtensionApi {
    const { extension, facilities } = this;
    const checkLive = (): void =>
      refuse(this.hasEnded && `the extension "${extension.id}" has ended`);
    const undoable =
      <Given extends unknown[]>(act: (...given: Given) => () => void) =>
      (...given: Given): (() => void) => {
        checkLive();
        const undo = act(...given);
        this.#undos.add(undo);
        return () => {
          this.#undos.delete(undo);
          undo();
        };
      };

    return {
      register: undoable(facilities.plugin.register),
      add: undoable(facilities.plugin.add),
      command: undoable((id, handler) => {
        refuse(
          !extension.commands.has(id) &&
            !extension.bindings.byCommand.has(id) &&
            `"${extension.id}" cannot handle "${id}"; add it to its contributes.commands`,
        );
        return addHandler(this.#handlers, id, handler);
      }),
      setKey: (name, value) => {
        checkLive();
        facilities.setKey(this, name, value);
      },
      run: (command, payload) => {
        checkLive();
        return facilities.call(command, payload, this);
      },
    };
  }
}
