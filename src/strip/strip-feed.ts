import type { Part } from '../model/arrange.js';
import type { Stop } from '../page/events/listen.js';
import { onInput } from '../page/events/on-input.js';
import { onceAFrame, type Pacer } from '../page/windows/once-a-frame.js';
import { windowOf } from '../page/windows/windows.js';
import { Feed, type FeedOptions } from '../registry/collecting/feed.js';
import type { LiveCollector } from '../registry/collecting/live-collector.js';

export interface StripFeedOptions extends Omit<FeedOptions<LiveCollector>, 'onStale'> {
  /** `isLate` means that nobody has asked for the change, so a person may be aiming at what was there. */
  onCollected: (parts: Part[], isLate: boolean) => void;
}

/** The feed of a bar or a toolbar. It collects at most once a frame, and calls no provider while it sleeps. */
export class StripFeed extends Feed<LiveCollector> {
  readonly #pacer: Pacer;
  readonly #onCollected: StripFeedOptions['onCollected'];
  readonly #view: Window;
  #isAwake = false;
  #stopChecking?: Stop;
  #mayHaveMissedInput = false;

  constructor(element: Element, options: StripFeedOptions) {
    super({ ...options, onStale: () => this.#isAwake && this.#pacer.ask() });
    this.#onCollected = options.onCollected;
    this.#view = windowOf(element);
    this.#pacer = onceAFrame(this.#view, () => this.catchUp());
  }

  wake(): void {
    this.#isAwake = true;
    // By then a framework has set the element's other properties.
    void Promise.resolve().then(() => this.catchUp());
  }

  sleep(): void {
    this.#isAwake = false;
  }

  /** While this is on, the computed fields are evaluated again after any input, which may have changed what they read. */
  checkAfterInput(isOn: boolean): void {
    if (isOn === !!this.#stopChecking) return;
    this.#stopChecking?.();
    this.#stopChecking = isOn ? onInput(this.#view, () => this.checkFields()) : undefined;
    if (isOn && this.#mayHaveMissedInput) this.checkFields();
    this.#mayHaveMissedInput = !isOn;
  }

  catchUp(): void {
    if (!this.#isAwake || !this.isStale || this.hasStopped) return;
    const isLate = !this.needsRenewal;
    const parts = this.collect();
    // A provider may have removed the element.
    if (!this.hasStopped) this.#onCollected(parts, isLate);
  }

  override stop(): void {
    super.stop();
    this.checkAfterInput(false);
    this.#pacer.stop();
  }
}
