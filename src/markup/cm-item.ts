import { ReactiveElement, type PropertyDeclarations } from '../page/lit/reactive-element.js';
import type { Computed, ItemType, Untyped } from '../model/types.js';

/** Present is true, as in HTML. But templates write "false" too, and mean it. */
export function flagOf<T>(value: T | string): T | boolean | 'mixed' {
  if (typeof value !== 'string') return value;
  return value === 'mixed' ? 'mixed' : value !== 'false';
}

const FLAG = {
  converter: { fromAttribute: (text: string | null) => text !== null && flagOf(text) },
};

/** What a `<cm-items>` offers the items in it. */
export interface ItemHolder extends HTMLElement {
  itemsChanged?: () => void;
}

/**
 * One item of the `<cm-items>` around it. It draws nothing itself.
 *
 * @tag cm-item
 * @fires {CustomEvent<RunDetail>} cm-run - The item was chosen. Cancelable, and it does not bubble.
 */
export class CmItem<P = Untyped> extends ReactiveElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    type: {},
    itemId: { attribute: 'item-id' },
    label: {},
    selector: {},
    visible: { converter: { fromAttribute: (text: string | null) => text !== 'false' } },
    disabled: FLAG,
    checked: FLAG,
    name: {},
    href: {},
    target: {},
    download: {},
    rel: {},
    surface: {},
    icon: {},
    color: {},
    tooltip: {},
    description: {},
    placeholder: {},
    shortcut: {},
    otherShortcuts: { attribute: 'other-shortcuts' },
    keywords: {},
    itemAccessKey: { attribute: 'item-access-key' },
    keepOpen: { ...FLAG, attribute: 'keep-open' },
    pinned: FLAG,
    group: {},
    order: {},
    path: {},
    itemBefore: { attribute: 'item-before' },
    itemAfter: { attribute: 'item-after' },
  };

  /**
   * Defaults to `submenu` with items inside or a `surface`, to `link` with an `href`, and else to `action`.
   * @attr
   */
  declare type: Exclude<ItemType, 'custom'> | undefined;

  /**
   * The item's `id`.
   * @attr item-id
   */
  declare itemId: string | undefined;

  /**
   * The row's text, in which `{field}` is that field of the payload. Defaults to the element's own text.
   * @attr
   */
  declare label: Computed<string, P> | undefined;

  /**
   * Shows the item only for a target that matches.
   * @attr
   */
  declare selector: string | undefined;

  /**
   * Whether the item shows. The attribute `hidden` hides it too.
   * @attr
   */
  declare visible: Computed<boolean, P> | undefined;

  /**
   * A disabled row takes focus and does not run.
   * @attr
   */
  declare disabled: Computed<boolean, P> | '' | undefined;

  /**
   * The state of a checkbox or radio. Choosing the item sets it, unless it is computed.
   * @attr
   */
  declare checked: Computed<boolean | 'mixed', P> | '' | undefined;

  /**
   * The set that a radio belongs to. Defaults to the adjoining radios.
   * @attr
   */
  declare name: string | undefined;

  /**
   * Where a link leads. `{field}` is that field of the payload, percent-encoded.
   * @attr
   */
  declare href: Computed<string, P> | undefined;

  /**
   * As on an `<a>`.
   * @attr
   */
  declare target: string | undefined;

  /**
   * As on an `<a>`.
   * @attr
   */
  declare download: string | boolean | undefined;

  /**
   * As on an `<a>`.
   * @attr
   */
  declare rel: string | undefined;

  /**
   * The name of another surface, whose menu it shows as a submenu.
   * @attr
   */
  declare surface: string | undefined;

  /**
   * A name for the resolver given to `setIcons`, or a node.
   * @attr
   */
  declare icon: Computed<string | Node | undefined, P> | undefined;

  /**
   * Any CSS colour.
   * @attr
   */
  declare color: Computed<string | undefined, P> | undefined;

  /**
   * Shown when the pointer rests on the row.
   * @attr
   */
  declare tooltip: Computed<string | undefined, P> | undefined;

  /**
   * A second line under the label.
   * @attr
   */
  declare description: Computed<string | undefined, P> | undefined;

  /**
   * For a picker, the text in its empty search field.
   * @attr
   */
  declare placeholder: Computed<string | undefined, P> | undefined;

  /**
   * Written as `Mod+Shift+A`, or in two strokes as `Mod+K Mod+S`.
   * @attr
   */
  declare shortcut: string | undefined;

  /**
   * More keys, which work and are not shown. In the attribute, commas stand between them.
   * @attr other-shortcuts
   */
  declare otherShortcuts: string | readonly string[] | undefined;

  /**
   * More words that the palette finds it by.
   * @attr
   */
  declare keywords: string | readonly string[] | undefined;

  /**
   * The item's `accessKey`.
   * @attr item-access-key
   */
  declare itemAccessKey: string | undefined;

  /**
   * Leaves the menu open when it is chosen.
   * @attr keep-open
   */
  declare keepOpen: boolean | '' | undefined;

  /**
   * Keeps the row out of the overflow.
   * @attr
   */
  declare pinned: boolean | '' | undefined;

  /**
   * Items of one group stay together, between separators.
   * @attr
   */
  declare group: string | undefined;

  /**
   * The place in the group, lowest first.
   * @attr
   */
  declare order: number | `${number}` | undefined;

  /**
   * The submenus or sections to go into, as a list or with `/` between.
   * @attr
   */
  declare path: string | readonly string[] | undefined;

  /**
   * The id of the sibling to go before.
   * @attr item-before
   */
  declare itemBefore: string | undefined;

  /**
   * The id of the sibling to go after.
   * @attr item-after
   */
  declare itemAfter: string | undefined;

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // At once, since properties set before the element was defined come back only in an update.
    if (this.isUpdatePending) this.performUpdate();
  }

  /**
   * No observer hears of a property.
   * @internal
   */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    const [name, before] = change;
    super.requestUpdate(...change);
    if (name === undefined || Object.is(Reflect.get(this, name), before)) return;
    this.closest<ItemHolder>('cm-items')?.itemsChanged?.();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
