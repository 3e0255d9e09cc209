import { all, listen, onEach } from '../page/events/listen.js';
import { report } from '../registry/report.js';
import type { Registry } from '../registry/types.js';

/** Imports code that the page can do without at first, one try at a time. */
export class CodeLoader<Code> {
  /** Present once it has come. */
  code?: Code;
  /** Whether any try has failed. */
  hasFailed = false;
  /** Resolves when a try succeeds, however many fail before. */
  readonly loaded: Promise<Code>;
  #onLoaded?: (code: Code) => void;
  #attempt?: Promise<Code>;
  #asker?: Registry;

  constructor(readonly importCode: () => Promise<Code>) {
    this.loaded = new Promise((resolve) => (this.#onLoaded = resolve));
    void this.loaded.then((code) => (this.code = code));
  }

  /** The first of several failures in a row is reported, at the registry that has last asked. */
  load(asker: Registry): Promise<Code> {
    this.#asker = asker;
    if (this.#attempt) return this.#attempt;
    this.#attempt = tryImport(this.importCode, this.hasFailed);
    this.#attempt.then(this.#onLoaded, (cause: unknown) => {
      const isFirst = !this.hasFailed;
      this.hasFailed = true;
      this.#attempt = undefined;
      if (isFirst) report(this.#asker ?? asker, { cause, phase: 'request' });
    });
    return this.#attempt;
  }
}

/** Some browsers remember that an address has failed. Their error names it, so a retry can ask for it anew. */
async function tryImport<Code>(importCode: () => Promise<Code>, isRetry: boolean): Promise<Code> {
  try {
    return await insistOn(importCode);
  } catch (cause) {
    const [, address] = /imported module: (\S+)/.exec((cause as Error).message) ?? [];
    if (!isRetry || !address) throw cause;
    const fresh = new URL(address);
    fresh.searchParams.set('retry', `${Date.now()}`);
    return insistOn(
      () => import(/* @vite-ignore */ /* webpackIgnore: true */ fresh.href) as Promise<Code>,
    );
  }
}

/** If an app cancels `vite:preloadError`, a failed import gives nothing, and only that event has the cause. */
async function insistOn<Code>(load: () => Promise<Code | undefined>): Promise<Code> {
  let cause: unknown = new Error('the import of its code gave nothing');
  const noteCause = (event: Event): void => {
    cause = (event as { payload?: unknown }).payload ?? cause;
  };
  const stop =
    typeof window === 'undefined'
      ? all()
      : listen(window, onEach(['vite:preloadError'], noteCause));
  const code = await load().finally(stop);
  if (!code) throw cause;
  return code;
}
