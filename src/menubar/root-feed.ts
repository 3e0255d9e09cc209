import type { Part } from '../model/arrange.js';
import { onceAFrame, type Pacer } from '../page/windows/once-a-frame.js';
import { windowOf } from '../page/windows/windows.js';
import { LiveCollector } from '../registry/collecting/live-collector.js';
import type { Surface } from '../surface/finding/surfaces.js';
import { request, UNASKED } from '../surface/opening/request.js';

/** Collects a bar's items for as long as it is in the page, to make its roots from. Each opened root collects anew. */
export class RootFeed {
  #collector?: LiveCollector;
  #pacer?: Pacer;
  #needsRefresh = false;

  constructor(
    readonly bar: Surface,
    readonly onCollected: (parts: Part[]) => void,
  ) {}

  /** Reads the bar's properties, and calls the providers again. */
  refresh(): void {
    const collect = (): void => this.#collect();
    this.#needsRefresh = true;
    if (this.#pacer) {
      this.#pacer.ask();
    } else {
      this.#pacer = onceAFrame(windowOf(this.bar), collect);
      // By then a framework has set the other properties.
      void Promise.resolve().then(collect);
    }
  }

  itemsChanged(): void {
    this.#pacer?.ask();
  }

  stop(): void {
    this.#collector?.end();
    this.#collector = undefined;
    this.#pacer?.stop();
    this.#pacer = undefined;
  }

  #collect(): void {
    if (this.bar.isConnected && this.#needsRefresh) this.#readProperties();
    this.#needsRefresh = false;
    this.onCollected(this.#collector?.collect() ?? []);
  }

  #readProperties(): void {
    const { bar } = this;
    const granted = request({ surface: bar, target: bar }, { trigger: 'api', x: 0, y: 0 }, UNASKED);
    if (!granted) return;
    this.#collector ??= new LiveCollector([]);
    // A root runs nothing, so the old ones can stand in until late providers have answered.
    this.#collector.renew([granted.scope], true);
    this.#collector.onChange = this.#pacer?.ask;
  }
}
