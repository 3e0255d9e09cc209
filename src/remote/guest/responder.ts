import { fail } from '../../model/item-copy.js';
import type { Arguments, HostMessage, Question, Reply } from '../protocol.js';
import type { HostLine } from './host-line.js';
import type { Refreshes } from './refreshes.js';
import { Lot, type Callback, type Kept, type Shelf } from './shelf.js';
import { writeFault, writeItems } from './write-items.js';

/** What the host's questions are put to. */
export interface Respondent {
  readonly line: HostLine;
  readonly refreshes: Refreshes;
  readonly shelf: Shelf;
  readonly commands: Map<string, Callback>;
  activate(): unknown;
}

/** Answers the questions that come over one port, each exactly once. */
export class Responder {
  readonly #open = new Set<number>();
  readonly #answers = new Map<number, { controller: AbortController; lot: Lot }>();

  constructor(readonly guest: Respondent) {}

  take(message: Extract<HostMessage, { call: number }>): void {
    const { call } = message;
    const answer = this.#answers.get(call);
    if (message.kind === 'abort') {
      this.#reply(call, {});
      answer?.controller.abort();
    } else if (message.kind === 'release') {
      answer?.lot.release();
      this.#answers.delete(call);
    } else {
      void this.#respond(call, message as Question);
    }
  }

  end(): void {
    this.#open.clear();
    for (const { controller, lot } of this.#answers.values()) {
      controller.abort();
      lot.release();
    }
  }

  async #respond(call: number, question: Question): Promise<void> {
    this.#open.add(call);
    try {
      if (question.kind === 'provide') {
        this.#reply(call, await this.#provide(call, question));
      } else {
        const result = await this.#carryOut(question);
        this.#replyWith(call, 'wantsResult' in question ? result : undefined);
      }
    } catch (cause) {
      this.#reply(call, { fault: writeFault(cause) });
    }
  }

  #carryOut(question: Question): unknown {
    const { guest } = this;
    if (question.kind === 'activate') return guest.activate();
    if (question.kind === 'command') {
      const { id } = question;
      const callback = guest.commands.get(id);
      fail(!callback && `nothing handles "${id}"`);
      return callback?.(...argumentsFor(question, undefined, { item: { id } }));
    }
    // The guest may have undone an item just as it was chosen. Only a program that waits for it is told.
    const kept = question.kind === 'run' && guest.shelf.kept.get(question.ref);
    fail(!kept && 'wantsResult' in question && 'the item is no longer there');
    return kept && kept.callback(...argumentsFor(question, kept));
  }

  async #provide(call: number, question: Arguments & { ref: number }): Promise<Reply> {
    const kept = this.guest.shelf.kept.get(question.ref);
    const controller = new AbortController();
    const { signal } = controller;
    const lot = new Lot(this.guest.shelf, kept?.menu);
    this.#answers.set(call, { controller, lot });
    const given = argumentsFor(question, kept, { signal, query: question.context.query ?? '' });
    const provider = kept?.callback;
    const items = await this.guest.refreshes.callProvider(() => provider?.(...given));
    return signal.aborted ? {} : { items: writeItems(items || [], lot, ...given) };
  }

  #replyWith(call: number, result: unknown): void {
    try {
      this.#reply(call, { result });
    } catch {
      fail('the handler has run, but what it returned is no JSON of at most a million characters');
    }
  }

  #reply(call: number, reply: Reply): void {
    if (!this.#open.has(call)) return;
    this.guest.line.send({ kind: 'reply', call, ...reply });
    this.#open.delete(call);
  }
}

function argumentsFor(sent: Arguments, kept?: Kept, more?: object): Parameters<Callback> {
  const { payload } = kept?.menu ?? sent;
  const selection = kept?.menu ? [payload] : sent.context.selection;
  return [payload, { ...sent.context, selection, ...more } as Parameters<Callback>[1]];
}
