import { ReactiveElement, type PropertyDeclarations } from '../page/lit/reactive-element.js';
import type { ItemList } from '../model/types.js';
import type { Stop } from '../page/events/listen.js';
import { firstMatch, pathOf } from '../page/tree.js';
import { warn } from '../model/warn.js';
import { adoptStyles } from '../page/windows/adopt-styles.js';
import { liveList } from '../registry/contributing/live-lists.js';
import { storeOf } from '../registry/store.js';
import { subscribe } from '../registry/subscribe.js';
import { registryAt } from '../surface/elements/registry-context.js';
import { onFrameRemoval } from '../surface/feeding/frame-removal.js';
import { giveToRegistry, giveToSurface, type Outlet } from './outlets.js';
import { readMarkup } from './read-markup.js';

const EVERY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

/**
 * Holds `<cm-item>` elements, and gives them as standing items to the surface, bar or toolbar around it. It draws nothing.
 *
 * @tag cm-items
 */
export class CmItems extends ReactiveElement {
  /** @internal */
  static override properties: PropertyDeclarations = { surface: {}, plugin: {} };

  /**
   * Adds the items to this name in the nearest registry instead, or to several with spaces between.
   * @attr
   */
  declare surface: string | undefined;

  /**
   * The id of the plugin that they are credited to. It needs `surface`.
   * @attr
   */
  declare plugin: string | undefined;

  readonly #root = this.attachShadow({ mode: 'closed' });
  readonly #observer = new MutationObserver(() => this.itemsChanged());
  readonly #list = liveList(() => this.#read());
  /** Absent once anything has changed. The markup is read again only when a menu needs it. */
  #items?: ItemList;
  #outlet?: Outlet;
  #stopWatchingFrame?: Stop;
  #stopWatchingRegistry?: Stop;
  /** The registry, surface, names and plugin for which the outlet was made. */
  #destination: unknown[] = [];

  /** @internal */
  itemsChanged(): void {
    this.#items = undefined;
    this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this.#root, ':host { display: none !important }');
    this.#observer.observe(this, EVERY_CHANGE);
    this.#stopWatchingFrame = onFrameRemoval(this, () => this.#disconnect());
    this.#items = undefined;
    if (this.isUpdatePending) this.performUpdate();
    else this.#connect();
    // Once more in a moment: a component around it may be about to draw the surface that it is slotted into.
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    this.#stopWatchingFrame?.();
    this.#connect();
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    return this.#root;
  }

  /** @internal */
  protected override updated(): void {
    this.#connect();
    this.#outlet?.announce();
    if (this.isConnected && (!this.#outlet || (this.plugin && !this.surface))) {
      setTimeout(() => this.#warnIfAstray());
    }
  }

  #read(): ItemList {
    if (this.#observer.takeRecords().length) this.itemsChanged();
    return (this.#items ??= readMarkup(this));
  }

  /** Gives the items to where the element's place and attributes now say. */
  #connect(): void {
    const { isConnected, plugin } = this;
    const names = (isConnected && this.surface?.match(/\S+/g)) || undefined;
    const provided = names && registryAt(this);
    const registry = provided && (storeOf(provided).assigned ?? provided);
    const around =
      isConnected && !names
        ? firstMatch(pathOf(this), 'cm-surface, cm-menubar, cm-toolbar')
        : undefined;
    const destination = [provided, registry, around, names?.join(), plugin];
    if (destination.every((each, index) => each === this.#destination[index])) return;

    this.#destination = destination;
    this.#disconnect();
    if (registry) {
      // The app may assign another registry to the `<cm-registry>` around this element.
      this.#stopWatchingRegistry = subscribe(provided, 'change', () => {
        if ((storeOf(provided).assigned ?? provided) !== registry) this.#connect();
      });
      this.#outlet = giveToRegistry(registry, names, plugin, this.#list);
    } else if (around) this.#outlet = giveToSurface(around, this, this.#list);
  }

  #disconnect(): void {
    const outlet = this.#outlet;
    this.#stopWatchingRegistry?.();
    this.#outlet = this.#stopWatchingRegistry = undefined;
    outlet?.stop();
  }

  #warnIfAstray(): void {
    this.#connect();
    if (!this.isConnected || this.surface) return;
    if (!this.#outlet) {
      warn(
        this,
        '<cm-items> gives its items to nothing; put it inside a <cm-surface>, or write surface="name"',
      );
    } else if (this.plugin) warn(this, `plugin="${this.plugin}" is ignored without surface="name"`);
  }
}
