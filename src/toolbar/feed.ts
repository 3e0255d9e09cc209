import type { Part } from '../model/arrange.js';
import { all, type Stop } from '../page/events/listen.js';
import { isWithin } from '../page/tree.js';
import { onceAFrame, type Pacer } from '../page/windows/once-a-frame.js';
import { windowOf } from '../page/windows/windows.js';
import { LiveCollector } from '../registry/collecting/live-collector.js';
import type { Scope } from '../registry/collecting/scope.js';
import { onStir } from '../surface/feeding/changes.js';
import { servedBy, type Surface } from '../surface/finding/surfaces.js';
import { UNASKED } from '../surface/opening/request.js';
import { requestsOf } from './source.js';
import { isNamed, type Toolbar } from './toolbar.js';

/** `isLate` means that nobody has asked for the change, so a person may be aiming at what was there. */
type OnCollected = (parts: Part[], isLate: boolean) => void;

/** Keeps a toolbar's items current, and calls no provider while it rests. */
export class Feed {
  readonly stop: Stop;
  readonly #collector = new LiveCollector([], 'buttons');
  readonly #pacer: Pacer;
  /** A list that recycles its rows changes only their attributes. */
  readonly #observer = new MutationObserver((records) => {
    if (records.some(changesDataset)) this.refresh();
  });
  #isAwake = false;
  #needsRenewal = true;
  #isStale = true;

  constructor(
    readonly toolbar: Toolbar,
    readonly onCollected: OnCollected,
  ) {
    this.#pacer = onceAFrame(windowOf(toolbar), () => this.catchUp());
    this.#collector.onChange = () => this.itemsChanged();
    this.stop = all(
      () => this.rest(),
      () => this.#collector.end(),
      () => this.#observer.disconnect(),
      this.#pacer.stop,
      onStir((surface) => {
        if (!surface || this.#standsIn(surface as Surface)) this.refresh();
      }),
    );
  }

  /** What the buttons were collected for. */
  get scopes(): readonly Scope[] {
    return this.#collector.scopes;
  }

  wake(): void {
    this.#isAwake = true;
    // By then a framework has set the other properties.
    void Promise.resolve().then(() => this.catchUp());
  }

  rest(): void {
    this.#isAwake = false;
  }

  /** Reads the payload again, and calls the providers and computed fields. */
  refresh(): void {
    this.#needsRenewal = true;
    this.itemsChanged();
  }

  itemsChanged(): void {
    this.#isStale = true;
    if (this.#isAwake) this.#pacer.ask();
  }

  catchUp(): void {
    if (!this.#isAwake || !this.#isStale) return;
    const isLate = !this.#needsRenewal;
    this.#isStale = this.#needsRenewal = false;
    if (!isLate) this.#renew();
    const parts = this.#collector.collect();
    // A provider may have removed the toolbar.
    if (this.#isAwake) this.onCollected(parts, isLate);
  }

  #renew(): void {
    const requests = requestsOf(this.toolbar, { trigger: 'api', x: 0, y: 0 }, UNASKED);
    if (!this.#isAwake) return;
    this.#observer.disconnect();
    for (const {
      scope: { context },
    } of requests) {
      // A copy, so that a change to the host's own list is seen as one.
      context.selection = Array.from(context.selection);
      if (context.target) {
        this.#observer.observe(context.target, { attributes: true, attributeOldValue: true });
      }
    }
    this.#collector.renew(requests.map(({ scope }) => scope));
  }

  #standsIn(surface: Surface): boolean {
    const served = !isNamed(this.toolbar) && servedBy(surface);
    // One with `for` may have just left, and served it until then.
    return served ? isWithin(this.toolbar, served) : this.scopes.length > 0 && served === null;
  }
}

function changesDataset({ target, attributeName: name, oldValue }: MutationRecord): boolean {
  if (!name?.startsWith('data-') || name === 'data-cm-target') return false;
  return (target as Element).getAttribute(name) !== oldValue;
}
