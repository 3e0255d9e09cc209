import { isSameThing } from '../model/same-thing.js';
import type { BaseContext, MenuContext } from '../model/types.js';
import { endingOf, isAwaited, scopeSerialOf } from '../registry/collecting/purposes.js';
import type { Line } from './line.js';
import { plainCopy } from './plain-copy.js';
import type { Arguments, Ref, WireContext } from './protocol.js';
import type { Terms } from './terms.js';

/** A provider's call that the menu no longer needs. */
interface Ended {
  payload: unknown;
  /** The earlier calls whose items the menu was showing while this call was pending. */
  shown: number[];
}

/** Calls a guest's functions with what it may see, and tells it when to let go of those that it has sent. */
export class Calls {
  /** All three last for one task. The providers that are asked together share one copy of each payload. */
  readonly #copies = new Map<number, Map<unknown, unknown>>();
  readonly #unneeded = new Set<number>();
  #justEnded?: Ended;

  constructor(
    readonly line: Line,
    readonly terms: Terms,
  ) {
    // Handlers are released last, since a menu aborts its providers just before it runs the chosen handler.
    line.onFlush = () => {
      for (const call of this.#unneeded) line.send({ kind: 'release', call });
      this.#unneeded.clear();
      this.#copies.clear();
      this.#justEnded = undefined;
    };
  }

  /** Resolves to whatever the guest sends as its items. */
  async provide(ref: Ref, payload: unknown, context: MenuContext): Promise<unknown> {
    const given = this.#argumentsOf(payload, context);
    const { call, answer } = this.line.ask({ kind: 'provide', ref, ...given });
    const standIns = this.#inheritStandIns(payload);
    let shown = standIns;
    context.signal.addEventListener('abort', () => this.line.send({ kind: 'abort', call }));
    endingOf(context).addEventListener('abort', () => {
      for (const each of [call, ...standIns]) this.#unneeded.add(each);
      this.#justEnded = { payload, shown };
    });
    const items = await answer;
    // A guest replies to an aborted call too, with nothing.
    if (!context.signal.aborted) shown = [call];
    return items;
  }

  /** Runs an item's handler, or a command's. */
  run(what: Ref | string, payload: unknown, context: BaseContext): Promise<unknown> {
    const given = this.#argumentsOf(payload, context);
    if (isAwaited(context)) given.wantsResult = true;
    return this.line.ask(
      typeof what === 'string'
        ? { kind: 'command', id: what, ...given }
        : { kind: 'run', ref: what, ...given },
    ).answer;
  }

  /** A refresh aborts a provider and calls it again at once. The old items stay in use until the new are drawn. */
  #inheritStandIns(payload: unknown): number[] {
    const ended = this.#justEnded;
    const standIns = ended && isSameThing(ended.payload, payload) ? ended.shown : [];
    this.#justEnded = undefined;
    for (const call of standIns) this.#unneeded.delete(call);
    return standIns;
  }

  /** The host may change a payload in place between two calls, so each reading of it gets copies of its own. */
  #copiesFor(scope: number | undefined): Map<unknown, unknown> {
    const copies = (scope && this.#copies.get(scope)) || new Map<unknown, unknown>();
    if (scope) this.#copies.set(scope, copies);
    return copies;
  }

  #argumentsOf(payload: unknown, context: WireContext): Arguments {
    const { surface, trigger, x, y, modifiers, checked, query } = context;
    const copies = this.#copiesFor(scopeSerialOf(context));
    const shared = (thing: unknown): unknown => {
      if (thing === undefined || thing === null) return thing;
      if (!copies.has(thing)) copies.set(thing, plainCopy(this.terms.share(thing, surface)));
      return copies.get(thing);
    };
    const selection = context.selection.map(shared);
    const args = plainCopy(context.args);
    return {
      payload: shared(payload),
      context: { surface, selection, trigger, x, y, modifiers, checked, query, args },
    };
  }
}
