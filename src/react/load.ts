// A component fetches the rest of the library once it has mounted, unless the app has loaded that already.
import { CodeLoader } from '../lazy/code-loader.js';
import { capture, type Stop } from '../page/events/listen.js';
import { globalRegistry } from '../registry/contributing/global-registry.js';
import { importsUnderWay } from '../surface/page-copy.js';

/** After a failure, a moving pointer tries again only once in this many milliseconds. */
const RETRY_PAUSE = 1000;

/** One part of the library that a component needs. */
export class Download {
  readonly #loader: CodeLoader<unknown>;
  #stopRetrying?: Stop;

  constructor(
    readonly isThere: () => boolean,
    importCode: () => Promise<unknown>,
  ) {
    this.#loader = new CodeLoader(importCode);
  }

  get hasFailed(): boolean {
    return this.#loader.hasFailed;
  }

  /** Resolves when a try succeeds, however many fail before. */
  get loaded(): Promise<unknown> {
    return this.#loader.loaded;
  }

  /** Resolves when this try has ended, in either way. The loader reports a failure. */
  async start(): Promise<void> {
    if (this.isThere()) return;
    const attempt = this.#loader.load(globalRegistry());
    importsUnderWay.add(attempt);
    try {
      await attempt;
      this.#stopRetrying?.();
    } catch {
      this.#stopRetrying ??= this.#retryOnActivity();
    } finally {
      importsUnderWay.delete(attempt);
    }
  }

  #retryOnActivity(): Stop {
    let lastTry = performance.now();
    const retry = ({ type }: Event): void => {
      if (type !== 'online' && performance.now() - lastTry < RETRY_PAUSE) return;
      lastTry = performance.now();
      void this.start();
    };
    return capture(window, { online: retry, pointerover: retry, focusin: retry });
  }
}

const isDefined = (tag: string) => (): boolean => !!customElements.get(tag);

export const menuCode = /* @__PURE__ */ new Download(
  isDefined('cm-surface'),
  () => import('../index.js'),
);
export const toolbarCode = /* @__PURE__ */ new Download(
  isDefined('cm-toolbar'),
  () => import('../toolbar.js'),
);
export const watchCode = /* @__PURE__ */ new Download(
  () => 'watch' in globalRegistry(),
  // The module's value is used, or a bundler might drop it as having no effects.
  async () => (await import('../core.js')).registry,
);
