import type { Part } from '../model/arrange.js';
import { Collector } from '../registry/collector.js';
import { request } from '../surface/request.js';
import type { Surface } from '../surface/surfaces.js';

/** Collects a bar's items for as long as it is in the page, to make its roots from. Each opened root collects anew. */
export class RootFeed {
  #collector?: Collector;
  #isQueued = false;
  #needsRefresh = false;

  constructor(
    readonly bar: Surface,
    readonly onCollected: (parts: Part[]) => void,
  ) {}

  /** Reads the bar's properties, and calls the providers again. */
  refresh(): void {
    this.#needsRefresh = true;
    this.#queue();
  }

  stop(): void {
    this.#collector?.end();
    this.#collector = undefined;
  }

  /** Waits a microtask, in which a framework sets the other properties and many plugins may register. */
  #queue(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      if (this.bar.isConnected && this.#needsRefresh) this.#readProperties();
      this.#isQueued = false;
      this.#needsRefresh = false;
      this.onCollected(this.#collector?.collect() ?? []);
    });
  }

  #readProperties(): void {
    const { bar } = this;
    const granted = request(
      { surface: bar, target: bar },
      { trigger: 'api', x: 0, y: 0 },
      () => true,
    );
    if (!granted) return;
    this.#collector ??= new Collector([granted.scope]);
    this.#collector.onChange = () => this.#queue();
    // The same collector goes on, so that the old roots stand in until late providers have answered.
    for (const scope of this.#collector.scopes) Object.assign(scope, granted.scope);
    this.#collector.refresh();
  }
}
