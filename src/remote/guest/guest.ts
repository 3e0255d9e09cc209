import type { RegisterOptions } from '../../core.js';
import { refuse } from '../../model/expect.js';
import type { HostMessage, Ref, Statement } from '../protocol.js';
import { FocusKeeper } from './focus-keeper.js';
import type { ConnectHostOptions } from './guest-types.js';
import { HostLine, type LineListener } from './host-line.js';
import { isPlain } from './is-plain.js';
import { readEvent } from './read-event.js';
import { Responder, type Respondent } from './responder.js';
import { Lot, Shelf, type Callback } from './shelf.js';
import { finite, writeItems } from './write-items.js';

type Undo = () => void;

/** A guest's state: what it has told its host, which it tells again whenever they connect anew. */
export class Guest implements LineListener, Respondent {
  readonly line: HostLine;
  readonly shelf = new Shelf();
  readonly commands = new Map<string, Callback>();
  readonly #standing = new Map<Ref | string, Statement>();
  readonly #openMenus = new Map<Ref, () => void>();
  readonly #focus = new FocusKeeper();
  #responder?: Responder;
  #isDisposed = false;

  constructor(
    options: ConnectHostOptions,
    readonly activate: () => unknown,
  ) {
    this.line = new HostLine(options, this);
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
    const stretches: { arePlain: boolean; items: unknown[] }[] = [];
    for (const item of items.filter(Boolean)) {
      const arePlain = isPlain(item);
      const last = stretches.at(-1);
      if (last?.arePlain === arePlain) last.items.push(item);
      else stretches.push({ arePlain, items: [item] });
    }

    const undos: Undo[] = [];
    const undoAll = (): void => undos.forEach((undo) => undo());
    try {
      for (const { arePlain, items: stretch } of stretches) {
        undos.push(
          arePlain ? this.#addPlain(surfaces, stretch) : this.register(surfaces, () => stretch),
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
    return () => {
      lot.release();
      if (this.#standing.delete(ref)) this.line.send({ kind: 'undo', ref });
    };
  }

  #state(key: Ref | string, statement: Statement): void {
    this.checkLive();
    this.line.send(statement);
    this.#standing.set(key, statement);
  }
}
