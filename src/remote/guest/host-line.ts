import { refuse } from '../../model/expect.js';
import {
  MAX_MESSAGE_LENGTH,
  PROTOCOL,
  type Envelope,
  type Greeting,
  type GuestMessage,
  type HostMessage,
} from '../protocol.js';
import type { ConnectHostOptions } from './guest-types.js';

export interface LineListener {
  onWelcome(): void;
  onMessage(message: HostMessage): void;
  onEnd(): void;
}

/** The guest's end of the port to its host. The host may replace that port, or close it. */
export class HostLine {
  pluginId = '';
  hearsFaults = false;
  hearsRefreshes = false;
  #port?: MessagePort;
  #serial = 0;
  /** Tells this guest from the one that its frame held before a reload. */
  readonly #nonce = `${Math.random()}`;
  readonly #waiting: [resolve: () => void, reject: (error: Error) => void][] = [];
  readonly #controller = new AbortController();
  readonly #greet: (greeting: Greeting) => void;

  constructor(
    { port, origin }: ConnectHostOptions,
    readonly listener: LineListener,
  ) {
    const isFrame = !port && 'document' in globalThis;
    refuse(isFrame && parent === window && 'connectHost needs a worker, a frame or options.port');
    const door = port || (globalThis as unknown as MessagePort);
    const { signal } = this.#controller;
    this.#greet = (greeting) =>
      isFrame ? parent.postMessage(greeting, origin || '*') : door.postMessage(greeting);
    const onPosted = (event: MessageEvent<Greeting | undefined>): void => {
      const isHosts = !isFrame || (event.source === parent && (!origin || event.origin === origin));
      if (isHosts) this.#onGreeting(event);
    };
    door.addEventListener('message', onPosted, { signal });
    if (port) port.start();
    if (!isFrame) return;
    // A page in the back-forward cache comes back with its host.
    addEventListener('pagehide', ({ persisted }) => persisted || this.close(), { signal });
  }

  /** Resolves once the host has welcomed the guest. */
  async connect(): Promise<void> {
    if (this.#port) return;
    this.#sayHello();
    await new Promise<void>((resolve, reject) => this.#waiting.push([resolve, reject]));
  }

  /** Throws if the host would take it for a flood. With no host it is dropped. */
  send(message: GuestMessage): void {
    const envelope: Envelope = { ...message, plugin: this.pluginId, serial: ++this.#serial };
    const text = JSON.stringify(envelope);
    refuse(
      text.length > MAX_MESSAGE_LENGTH &&
        'a guest may send at most a million characters at once; use lazy submenus',
    );
    // Chromium then vouches for a person's gesture in this frame.
    const options = { transfer: [], includeUserActivation: message.kind === 'menu' };
    this.#port?.postMessage(text, options);
  }

  close(): void {
    this.send({ kind: 'bye' });
    this.#controller.abort();
    this.#hangUp();
  }

  #sayHello(): void {
    this.#greet({ cmMenu: 'hello', nonce: this.#nonce, protocols: [PROTOCOL] });
  }

  #onGreeting({ data, ports: [port] }: MessageEvent<Greeting | undefined>): void {
    if (data?.cmMenu === 'knock') this.#sayHello();
    if (data?.cmMenu !== 'welcome' || data.nonce !== this.#nonce) return;
    this.#hangUp();
    this.#port = port;
    this.pluginId = data.plugin;
    this.hearsFaults = !!data.hearsFaults;
    this.hearsRefreshes = !!data.hearsRefreshes;
    if (port) {
      port.onmessage = (event: MessageEvent<HostMessage[]>) => {
        for (const message of event.data) {
          if (message.kind === 'end') this.#hangUp();
          else this.listener.onMessage(message);
        }
      };
      this.listener.onWelcome();
    }
    for (const [resolve, reject] of this.#waiting.splice(0)) {
      if (port) resolve();
      else reject(new Error(`cm-menu: the host speaks protocol ${data.protocol}, not ${PROTOCOL}`));
    }
  }

  #hangUp(): void {
    if (!this.#port) return;
    this.#port.onmessage = null;
    this.#port.close();
    this.#port = undefined;
    this.listener.onEnd();
  }
}
