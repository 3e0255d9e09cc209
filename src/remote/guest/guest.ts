import type { RegisterOptions } from '../../core.js';
import { refuse } from '../../model/expect.js';
import { MAX_REGISTRATIONS, type HostMessage, type Ref, type Statement } from '../protocol.js';
import { FocusKeeper } from './focus-keeper.js';
import type { ConnectHostOptions } from './guest-types.js';
import { HostLine, type LineListener } from './host-line.js';
import { onLostError } from './lost-errors.js';
import { readEvent } from './read-event.js';
import { Refreshes } from './refreshes.js';
import { Responder, type Respondent } from './responder.js';
import { Lot, Shelf, type Callback } from './shelf.js';
import { stretchesOf } from './stretches.js';
import { finite, writeItems } from './write-items.js';

type Undo = () => void;

/** A guest's state: what it has told its host, which it tells again whenever they connect anew. */
export class Guest implements LineListener, Respondent {
  readonly line: HostLine;
  readonly refreshes: Refreshes;
  readonly shelf = new Shelf();
  readonly commands = new Map<string, Callback>();
  readonly #standing = new Map<Ref | string, Statement>();
  readonly #openMenus = new Map<Ref, () => void>();
  readonly #focus = new FocusKeeper();
  #responder?: Responder;
  readonly #stopHearingErrors = onLostError((message) => this.#tellFault(message));
  #registrations = 0;
  #isDisposed = false;

  constructor(
    options: ConnectHostOptions,
    readonly activate: () => unknown,
  ) {
    this.line = new HostLine(options, this);
    this.refreshes = new Refreshes(this.line);
  }

  register(surfaces: string[], provider: Callback, options: RegisterOptions = {}): Undo {
    const lot = new Lot(this.shelf);
    const ref = lot.keep(provider);
    const sent = { ...options, order: finite(options.order), timeout: finite(options.timeout) };
    return this.#contribute(lot, { kind: 'register', ref, surfaces, options: sent });
  }

  /** Each stretch of plain items stands ready in the host, and each stretch of the others becomes a provider. */
  add(surfaces: string[], items: readonly unknown[]): Undo {
    this.checkLive();
    const stretches = stretchesOf(items, MAX_REGISTRATIONS - this.#registrations);
    const undos: Undo[] = [];
    const undoAll = (): void => undos.forEach((undo) => undo());
    try {
      for (const { isReady, items: stretch } of stretches) {
        undos.push(
          isReady ? this.#addPlain(surfaces, stretch) : this.register(surfaces, () => stretch),
        );
      }
    } catch (cause) {
      undoAll();
      refuse(typeof cause === 'string' && cause);
      throw cause;
    }
    return undoAll;
  }

  command(id: string, handler: Callback): Undo {
    this.#state(`command ${id}`, { kind: 'handles', id });
    this.commands.set(id, handler);
    return () => {
      if (this.commands.get(id) === handler) this.commands.delete(id);
    };
  }

  setKey(name: string, value: unknown): void {
    this.#state(`key ${name}`, { kind: 'key', name, value });
  }

  async showMenu(event: Event, provider: Callback, payload: unknown): Promise<object | undefined> {
    const where = readEvent(event);
    event.preventDefault();
    this.#focus.note();
    await this.line.connect();
    let chosen: object | undefined;
    const onChosen = (item: object): void => {
      chosen = item;
      this.#focus.restore();
    };
    const lot = new Lot(this.shelf, { payload, onChosen });
    const ref = lot.keep(provider);
    this.line.send({ kind: 'menu', ref, ...where });
    await new Promise<void>((close) => this.#openMenus.set(ref, close));
    this.#openMenus.delete(ref);
    lot.release();
    return chosen;
  }

  checkLive(): void {
    refuse(this.#isDisposed && `the plugin "${this.line.pluginId}" is disposed`);
  }

  dispose(): void {
    this.#isDisposed = true;
    this.line.close();
    this.#focus.forget();
    this.#stopHearingErrors();
    for (const held of [this.shelf.kept, this.commands, this.#standing]) held.clear();
  }

  onWelcome(): void {
    this.#responder = new Responder(this);
    for (const statement of this.#standing.values()) this.line.send(statement);
  }

  onMessage(message: HostMessage): void {
    if (message.kind === 'closed') this.#openMenus.get(message.ref)?.();
    else if ('call' in message) this.#responder?.take(message);
  }

  onEnd(): void {
    this.#responder?.end();
    this.#responder = undefined;
    for (const close of this.#openMenus.values()) close();
  }

  #addPlain(surfaces: string[], items: unknown[]): Undo {
    const lot = new Lot(this.shelf);
    const ref = this.shelf.nextRef();
    return this.#contribute(lot, { kind: 'add', ref, surfaces, items: writeItems(items, lot) });
  }

  #contribute(lot: Lot, statement: Statement & { ref: Ref }): Undo {
    const { ref } = statement;
    this.#state(ref, statement);
    this.#registrations++;
    return () => {
      lot.release();
      if (!this.#standing.delete(ref)) return;
      this.#registrations--;
      this.line.send({ kind: 'undo', ref });
    };
  }

  #tellFault(message: string): void {
    if (this.line.hearsFaults) this.line.send({ kind: 'fault', message });
  }

  #state(key: Ref | string, statement: Statement): void {
    this.checkLive();
    this.line.send(statement);
    this.#standing.set(key, statement);
  }
}
