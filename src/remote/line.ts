import { fail } from '../model/item-copy.js';
import type { Envelope, HostMessage, Question, Reply, Statement, WireFault } from './protocol.js';
import type { Watchdog } from './watchdog.js';

/** Throws a guest's fault, as an error or as a sentence for `report`. */
export function rethrow(fault: WireFault): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- `report` makes the Error
  if (typeof fault === 'string') throw fault;
  const { name, message, stack } = fault;
  throw Object.assign(new Error(message), { name: `${name}`, stack: `${stack}` });
}

/** The host's end of the port to a guest: it pairs replies with questions, and checks each envelope. */
export class Line {
  /** Called before the messages of a task are posted. */
  onFlush?: () => void;
  readonly #open = new Map<number, (reply: Reply) => void>();
  #outbox: HostMessage[] = [];
  #lastCall = 0;
  #lastSerial = 0;
  #isClosed = false;

  constructor(
    readonly port: MessagePort,
    readonly pluginId: string,
    readonly watchdog: Watchdog,
  ) {}

  send(message: HostMessage): void {
    if (this.#outbox.push(message) === 1) queueMicrotask(() => this.#flush());
  }

  /** The promise rejects with the guest's fault. If the line closes, it resolves to nothing. */
  ask(question: Question): { call: number; answer: Promise<unknown> } {
    const call = ++this.#lastCall;
    const reply = new Promise<Reply>((resolve) => {
      if (this.#isClosed) return resolve({});
      this.#open.set(call, resolve);
      this.send({ ...question, call });
      this.watchdog.watch();
    });
    return { call, answer: reply.then(({ items, fault }) => (fault ? rethrow(fault) : items)) };
  }

  /** Takes a reply, or returns a statement. Throws a sentence if it is neither. */
  receive(data: unknown): Statement | undefined {
    const message = parse(data);
    fail(message.plugin !== this.pluginId && "sent a message under another plugin's id");
    fail(!(message.serial > this.#lastSerial) && 'sent a message again');
    this.#lastSerial = message.serial;
    if (message.kind !== 'reply') return message;

    const resolve = this.#open.get(message.call);
    fail(!resolve && 'replied to a call that is not open');
    this.#open.delete(message.call);
    // Only a reply is a sign of life: an endless loop can go on posting anything else.
    this.watchdog.rest();
    if (this.#open.size) this.watchdog.watch();
    resolve?.(message);
    return undefined;
  }

  close(): void {
    this.#isClosed = true;
    this.#outbox.push({ kind: 'end' });
    this.#flush();
    this.port.close();
    this.watchdog.rest();
    for (const resolve of this.#open.values()) resolve({});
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
