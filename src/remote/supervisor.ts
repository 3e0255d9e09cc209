import type { SelectContext } from '../core.js';
import { isAwaited } from '../registry/collecting/purposes.js';
import { realClock } from './clock.js';
import { ExtensionLink, type ExtensionStatement } from './extension-link.js';
import { Life, type Effects, type Failure } from './life.js';
import { asError, rethrow } from './line.js';
import { listenToGuest } from './listen-to-guest.js';
import { Reporter } from './reporter.js';
import { Run, type RunOwner } from './run.js';
import type { CommandsAndKeys, Terms } from './terms.js';

const STAYS_OFF = 'it stays off after three failures in a row';

/** Does what a guest's `Life` decides: starts and ends its runs, and has menus wait for it or not. */
export class Supervisor implements RunOwner, Effects {
  readonly life: Life;
  /** Rejects if the first run ends, or is late, before the guest has started up. */
  readonly ready: Promise<void>;
  readonly #reporter: Reporter;
  readonly #extension: ExtensionLink;
  readonly #listening = new AbortController();
  #listeningAtFrame?: AbortController;
  #run?: Run;
  /** Present until `ready` has settled. */
  #settleReady?: { resolve: () => void; reject: (error: Error) => void };
  /** Present while menus wait for the guest to start up. */
  #awaited?: { promise: Promise<undefined>; release: (nothing: undefined) => void };
  /** Whether its last run never connected. The next is then not waited for. */
  #wasOverdue = false;

  constructor(
    readonly terms: Terms,
    isExtension: boolean,
  ) {
    this.life = new Life(terms, this, realClock);
    this.#reporter = new Reporter(terms);
    this.#extension = new ExtensionLink(isExtension, (...given) => this.#runCommand(...given));
    this.ready = new Promise((resolve, reject) => (this.#settleReady = { resolve, reject }));
    // A failure is reported in any case, so a host need not wait for this.
    this.ready.catch(() => undefined);
    const { signal } = this.#listening;
    // Node has no such event.
    globalThis.addEventListener?.('online', () => this.life.online(), { signal });
    this.life.needed();
  }

  // What the host does.

  /** A provider with no items. The menu waits for a guest that is starting, and checks on any other. */
  onOpening(): Promise<undefined> | undefined {
    this.#need();
    if (!this.#run?.isStarting) this.life.check();
    return this.#awaited?.promise;
  }

  attach(api: CommandsAndKeys): void {
    this.#extension.attach(api, (cause) => this.onRefused(cause));
  }

  stop(): void {
    this.life.dispose();
    this.#listening.abort();
    this.#listeningAtFrame?.abort();
    this.#endRun();
    this.#rejectReady(this.#reporter.errorOf('is disposed'));
  }

  // What its life has decided.

  start(): void {
    this.#listeningAtFrame?.abort();
    if (!this.#wasOverdue) {
      let release = (nothing: undefined): void => nothing;
      const promise = new Promise<undefined>((resolve) => (release = resolve));
      this.#awaited = { promise, release };
    }
    this.#run = new Run(this);
    void this.#run.open();
  }

  end(failure: Failure, cause: unknown): void {
    const frame = this.#run?.frame;
    const { isOff } = this.life;
    this.#wasOverdue = failure === 'overdue';
    this.#endRun();
    if (frame && !this.life.isOff && !this.#run) this.#listenAt(frame);

    const error = this.#reporter.errorOf(cause);
    const phase = failure === 'hang' || failure === 'overdue' ? 'timeout' : 'provider';
    if (isOff) error.message += `; ${STAYS_OFF}`;
    // An extension host reports a failed activation itself.
    const isHeard = this.#extension.isExtension && !!this.#settleReady;
    this.#rejectReady(error);
    if (isHeard) return;
    if (failure === 'hang' || failure === 'misconduct') this.#reporter.report(error, phase);
    else this.#reporter.setback(failure, error, phase);
  }

  ping(): void {
    this.#run?.ping();
  }

  withhold(isWithheld: boolean): void {
    this.#run?.deputy?.withhold(isWithheld);
  }

  late(): void {
    const error = this.#reporter.errorOf(`did not connect within ${this.terms.timeout} ms`);
    this.#releaseMenus();
    // The command that has started an extension is still to run.
    if (!this.#extension.isExtension) this.#rejectReady(error);
    this.#reporter.setback('late', error, 'timeout');
  }

  // What its run tells.

  onPlaced(): void {
    // A `start` that always gives the same frame may give one that the app has removed.
    if (!this.#settleReady && this.#run?.frame?.isConnected === false) this.#releaseMenus();
  }

  onStarted(): void {
    this.#releaseMenus();
    this.#reporter.forgetSetbacks();
    this.#settleReady?.resolve();
    this.#settleReady = undefined;
  }

  onRefused(cause: unknown): void {
    this.#reporter.refusal(cause);
  }

  onExtensionStatement(statement: ExtensionStatement): void {
    this.#extension.take(statement);
  }

  async #runCommand(id: string, payload: unknown, context: SelectContext): Promise<unknown> {
    this.#need();
    const run = this.#run;
    const giveUp = (problem: string): never =>
      rethrow(isAwaited(context) ? asError(problem, this.terms.plugin.id) : problem);
    if (!run) {
      giveUp(this.life.isOff ? STAYS_OFF : 'it has been started too often; try again in a minute');
    }
    await run?.started;
    const isMissed = isAwaited(context) || !this.#listening.signal.aborted;
    if (!run?.deputy && isMissed) giveUp('its guest is not running');
    return run?.deputy?.calls.run(id, payload, context);
  }

  #need(): void {
    this.#run?.checkFrame();
    this.life.needed();
  }

  /** A frame that reloads, or is put back into the page, need not wait for an opening. */
  #listenAt(frame: HTMLIFrameElement): void {
    this.#listeningAtFrame = new AbortController();
    const listener = { onPosted: () => this.life.needed(), onTrouble: () => undefined };
    listenToGuest(frame, this.terms.origin, listener, this.#listeningAtFrame.signal);
  }

  #endRun(): void {
    const run = this.#run;
    this.#run = undefined;
    this.#releaseMenus();
    run?.end();
  }

  #releaseMenus(): void {
    this.#awaited?.release(undefined);
    this.#awaited = undefined;
  }

  #rejectReady(error: Error): void {
    this.#settleReady?.reject(error);
    this.#settleReady = undefined;
  }
}
