import { fail } from '../model/item-copy.js';
import type { Life } from './life.js';
import type { Envelope, HostMessage, Question, Reply, Statement, WireFault } from './protocol.js';

/** Throws a guest's fault, as an error or as a sentence for `report`. */
export function rethrow(fault: WireFault): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- `report` makes the Error
  if (typeof fault === 'string') throw fault;
  const { name, message, stack } = fault;
  throw Object.assign(new Error(message), { name: `${name}`, stack: `${stack}` });
}

/** A program that waits for a command gets an error, with no `report` between to make one. */
export const asError = (fault: WireFault, pluginId: string): WireFault =>
  typeof fault === 'string'
    ? { name: 'Error', message: `cm-menu: plugin "${pluginId}": ${fault}` }
    : fault;

/** The host's end of the port to a guest: it pairs replies with questions, and checks each envelope. */
export class Line {
  /** Called before the messages of a task are posted. */
  onFlush?: () => void;
  readonly #open = new Map<number, { kind: Question['kind']; resolve: (reply?: Reply) => void }>();
  #outbox: HostMessage[] = [];
  #lastCall = 0;
  #lastSerial = 0;
  #isClosed = false;

  constructor(
    readonly port: MessagePort,
    readonly pluginId: string,
    readonly life: Pick<Life, 'asked' | 'answered'>,
  ) {}

  send(message: HostMessage): void {
    if (this.#isClosed) return;
    if (this.#outbox.push(message) === 1) queueMicrotask(() => this.#flush());
  }

  /** The promise rejects with the guest's fault. If the line closes, it resolves to nothing, unless a result is wanted. */
  ask(question: Question): { call: number; answer: Promise<unknown> } {
    const call = ++this.#lastCall;
    const reply = new Promise<Reply | undefined>((resolve) => {
      if (this.#isClosed) return resolve(undefined);
      this.#open.set(call, { kind: question.kind, resolve });
      this.send({ ...question, call });
      this.life.asked(question.kind);
    });
    const wantsResult = 'wantsResult' in question;
    const answer = reply.then((given) => {
      const fault = given
        ? given.fault
        : wantsResult && 'has ended before its command had finished';
      if (fault && wantsResult) rethrow(asError(fault, this.pluginId));
      if (fault) rethrow(fault);
      return wantsResult ? given?.result : given?.items;
    });
    return { call, answer };
  }

  /** Takes a reply, or returns a statement. Throws a sentence if it is neither. */
  receive(data: unknown): Statement | undefined {
    const message = parse(data);
    fail(message.plugin !== this.pluginId && "sent a message under another plugin's id");
    fail(!(message.serial > this.#lastSerial) && 'sent a message again');
    this.#lastSerial = message.serial;
    if (message.kind !== 'reply') return message;

    const question = this.#open.get(message.call);
    fail(!question && 'replied to a call that is not open');
    this.#open.delete(message.call);
    question?.resolve(message);
    if (question) this.life.answered(question.kind);
    return undefined;
  }

  close(): void {
    this.#isClosed = true;
    this.#outbox.push({ kind: 'end' });
    this.#flush();
    this.port.close();
    for (const { resolve } of this.#open.values()) resolve();
  }

  #flush(): void {
    this.onFlush?.();
    this.port.postMessage(this.#outbox.splice(0));
  }
}

export const MALFORMED = 'sent a malformed message';

function parse(data: unknown): Envelope {
  let message: Partial<Envelope> | undefined;
  try {
    if (typeof data === 'string') message = JSON.parse(data) as typeof message;
  } catch {
    // The parser's own words would differ from one message to the next, and each be reported.
  }
  fail(typeof message?.serial !== 'number' && MALFORMED);
  return message as Envelope;
}
