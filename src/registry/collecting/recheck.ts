import { commandsIn } from '../../model/commands.js';
import type { Entry, Rules } from '../../model/entry.js';
import type { ItemList, Provider } from '../../model/types.js';
import type { Answer, Keeper } from './answer.js';
import { knownItemOf } from './item-keys.js';
import { LiveCollector } from './live-collector.js';
import { isForSameThings, type Scope } from './scope.js';

const NO_ITEMS: ItemList = [];

/**
 * Collects once more to learn what has become of a command, and leaves the view that shows it alone.
 * Standing items and synchronous providers are asked again, so that no stale closure runs. A late provider is not
 * waited for: its last answer stands in, unless the command is its own and the payload or selection has changed.
 */
export class Recheck extends LiveCollector {
  readonly #shown: Entry;
  readonly #origin: Answer;
  readonly #view: Keeper;

  /** `scopes` defaults to those that the command was shown for. */
  constructor(shown: Entry & { origin: Answer }, scopes?: readonly Scope[]) {
    const { origin } = shown;
    const { collector: view, purpose } = origin.ledger;
    const knownItems = view.hasEnded ? [knownItemOf(shown)] : view.knownItems;
    super(scopes ?? view.scopes, purpose, { knownItems, faults: view.faults });
    this.#shown = shown;
    this.#origin = origin;
    this.#view = view;
    this.askForWayTo(origin);
  }

  /** Whether the command's own provider has yet to answer. */
  get isPending(): boolean {
    return this.waitsOn(({ uid }) => uid === this.#origin.uid);
  }

  /** The command as it is now. There is none if it has been removed or hidden. */
  find(): Entry | undefined {
    return this.findAgain(this.#shown);
  }

  /** The item that now stands where the command stood in its provider's answer. */
  findInSamePosition(): Entry | undefined {
    const commands = commandsIn(this.answers.get(this.#origin.uid)?.entries ?? []);
    return commands.find(({ entry }) => entry.uid === this.#shown.uid)?.entry;
  }

  override rulesOf(scope: Scope): Rules {
    return this.#view.rulesOf(scope);
  }

  protected override sourceFor(
    uid: string,
    source: Provider | ItemList,
    scope: Scope,
  ): Provider | ItemList {
    if (typeof source !== 'function') return source;
    // The view may have refreshed or ended since an earlier collecting.
    const started = this.answers.get(uid);
    if (started) return started.source;
    const shown = this.#view.answerWith(uid);
    if (!shown) return NO_ITEMS;
    if (!shown.isLate) return source;
    if (shown.standsFor(source) && isForSameThings(scope, shown.place.scope)) return shown.items;
    return uid === this.#origin.uid ? source : NO_ITEMS;
  }
}
