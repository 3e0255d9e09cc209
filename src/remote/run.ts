import { fail } from '../model/item-copy.js';
import { Calls } from './calls.js';
import { realClock } from './clock.js';
import { Deputy } from './deputy.js';
import type { ExtensionStatement } from './extension-link.js';
import { FrameGesture } from './frame-gesture.js';
import { showFrameMenu } from './frame-menu.js';
import type { Failure, Life } from './life.js';
import { Line, MALFORMED } from './line.js';
import {
  FAILED_DOWNLOAD,
  isFrame,
  listenToGuest,
  type GuestListener,
  type Greet,
} from './listen-to-guest.js';
import { Meter } from './meter.js';
import {
  MAX_MESSAGE_LENGTH,
  PROTOCOL,
  type Greeting,
  type MenuRequest,
  type Statement,
} from './protocol.js';
import type { GuestPlace, Terms } from './terms.js';

/** A frame says goodbye just before it is out of the page. */
const REMOVAL_DELAY = 100;
const MAX_FAULT_LENGTH = 2000;

/** Whoever a run answers to. */
export interface RunOwner {
  readonly terms: Terms;
  readonly life: Life;
  /** `start` has given its place. */
  onPlaced(): void;
  onStarted(): void;
  /** Something was refused, and the guest goes on. */
  onRefused(cause: unknown): void;
  onExtensionStatement(statement: ExtensionStatement): void;
}

/** A guest from the call of `start` to its end. It tells its `Life` what happens. A frame may connect several times in it. */
export class Run implements GuestListener {
  /** Resolves to true when the guest has started up, or to false if the run ends first. */
  readonly started: Promise<boolean>;
  isStarting = true;
  /** Present while the guest is connected. */
  deputy?: Deputy;
  readonly #controller = new AbortController();
  readonly #meter = new Meter(realClock);
  #gesture?: FrameGesture;
  #settle?: (hasStarted: boolean) => void;
  #greet?: Greet;
  #nonce?: string;
  #cancelCheck?: () => void;

  constructor(readonly owner: RunOwner) {
    this.started = new Promise((settle) => (this.#settle = settle));
  }

  get frame(): HTMLIFrameElement | undefined {
    return this.#gesture?.frame;
  }

  async open(): Promise<void> {
    const { start, origin } = this.owner.terms;
    const { signal } = this.#controller;
    let failure: Failure = 'unreachable';
    try {
      // A throw is told as late as a rejection, when `connectPlugin` has returned.
      const place = await new Promise<GuestPlace>((resolve) => resolve(start({ signal })));
      failure = 'misconduct';
      this.#greet = listenToGuest(place, origin, this, signal);
      if (isFrame(place)) this.#gesture = new FrameGesture(place, signal);
      this.#greet({ cmMenu: 'knock' });
      if (!signal.aborted) this.owner.onPlaced();
    } catch (cause) {
      this.#fail(failure, cause);
    }
  }

  ping(): void {
    this.deputy?.calls.line.ask({ kind: 'ping' }).answer.catch(() => undefined);
  }

  /** Ends it if the app has taken its frame out of the page, which no event tells of. */
  checkFrame(): void {
    const isRemoved = !!this.#nonce && this.frame?.isConnected === false;
    if (isRemoved) this.#fail('removed', 'its frame has been removed from the page');
  }

  end(): void {
    this.#hangUp();
    this.#meter.stop();
    this.#cancelCheck?.();
    this.#conclude(false);
    this.#controller.abort();
  }

  onPosted(data: unknown): void {
    const greeting = data as Greeting | undefined;
    if (!this.#admits(data) || greeting?.cmMenu !== 'hello' || greeting.nonce === this.#nonce) {
      return;
    }
    const { nonce, protocols } = greeting;
    const plugin = this.owner.terms.plugin.id;
    const welcome: Greeting = {
      cmMenu: 'welcome',
      nonce,
      protocol: PROTOCOL,
      plugin,
      hearsFaults: true,
      hearsRefreshes: true,
    };
    if (Array.isArray(protocols) && protocols.includes(PROTOCOL)) {
      this.#nonce = nonce;
      this.#gesture?.listenInFrame();
      this.#greet?.(welcome, [this.#connect()]);
    } else {
      this.#greet?.(welcome);
      this.#fail('misconduct', `does not speak protocol ${PROTOCOL}`);
    }
  }

  onTrouble(kind: 'unreachable' | 'crash' | 'origin', cause: string): void {
    // The guest that the frame held is gone, though it may not have said goodbye.
    if (kind === 'origin' && this.deputy) this.#onBye();
    if (kind === 'origin' || !this.isStarting) this.owner.onRefused(cause);
    else this.#fail(kind === 'crash' ? 'misconduct' : kind, cause);
  }

  /** Returns the guest's end of a new line. */
  #connect(): MessagePort {
    const { terms, life } = this.owner;
    const { port1, port2 } = new MessageChannel();
    this.#hangUp();
    life.connected();
    const line = new Line(port1, terms.plugin.id, life);
    const deputy = new Deputy(new Calls(line, terms));
    this.deputy = deputy;
    port1.onmessage = (event) => {
      if (this.deputy === deputy) this.#onMessage(event, deputy);
    };
    line.ask({ kind: 'activate' }).answer.then(
      () => this.#conclude(true),
      (cause: unknown) => {
        const isUnreachable = FAILED_DOWNLOAD.test(String(cause));
        this.#fail(isUnreachable ? 'unreachable' : 'misconduct', cause);
      },
    );
    return port2;
  }

  #onMessage(event: MessageEvent, deputy: Deputy): void {
    const data: unknown = event.data;
    let statement: Statement | undefined;
    try {
      // An answer has been asked for, and so is no flood.
      if (lengthOf(data) <= MAX_MESSAGE_LENGTH) statement = deputy.calls.line.receive(data);
      else this.#admits(data);
      if (statement && this.#admits(data)) this.#carryOut(statement, deputy, event);
    } catch (cause) {
      if (statement ?? this.#admits(data)) this.owner.onRefused(cause);
    }
  }

  #carryOut(statement: Statement, deputy: Deputy, event: MessageEvent): void {
    switch (statement.kind) {
      case 'register':
      case 'add':
        return deputy.contribute(statement);
      case 'undo':
        return deputy.undo(statement.ref);
      case 'refresh':
        return this.owner.terms.plugin.refresh(statement.surface);
      case 'menu':
        return void this.#showMenu(statement, deputy, event);
      case 'handles':
      case 'key':
        return this.owner.onExtensionStatement(statement);
      case 'fault':
        return this.owner.onRefused(`${statement.message}`.slice(0, MAX_FAULT_LENGTH));
      case 'bye':
        return this.#onBye();
      default:
        fail(MALFORMED);
    }
  }

  #onBye(): void {
    this.#hangUp();
    this.owner.life.left();
    this.#cancelCheck?.();
    if (this.frame) this.#cancelCheck = realClock.after(REMOVAL_DELAY, () => this.checkFrame());
  }

  async #showMenu(request: MenuRequest, deputy: Deputy, event: MessageEvent): Promise<void> {
    const gesture = this.#gesture as FrameGesture;
    try {
      fail(
        !(await this.#gesture?.isBehind(event)) && 'asked for a menu with no gesture in its frame',
      );
      await showFrameMenu(deputy, gesture.frame, request);
    } catch (cause) {
      this.owner.onRefused(cause);
    }
    deputy.calls.line.send({ kind: 'closed', ref: request.ref });
  }

  #admits(data: unknown): boolean {
    const length = lengthOf(data);
    const isFlood = length > MAX_MESSAGE_LENGTH || this.#meter.isFloodedBy(length);
    if (isFlood) this.#fail('misconduct', 'sent too many messages, or too long a one');
    return !isFlood;
  }

  #hangUp(): void {
    const { deputy } = this;
    this.deputy = undefined;
    deputy?.undoAll();
    deputy?.calls.line.close();
  }

  #conclude(hasStarted: boolean): void {
    const wasStarting = this.isStarting;
    this.isStarting = false;
    this.#settle?.(hasStarted);
    if (wasStarting && hasStarted) this.owner.onStarted();
  }

  #fail(failure: Failure, cause: unknown): void {
    if (!this.#controller.signal.aborted) this.owner.life.failed(failure, cause);
  }
}

const lengthOf = (data: unknown): number => (typeof data === 'string' ? data.length : 0);
