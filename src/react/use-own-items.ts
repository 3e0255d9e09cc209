import { createElement, useInsertionEffect, useState, type ReactNode } from 'react';
import { isList } from '../model/collections.js';
import { mustBe, refuse } from '../model/expect.js';
import type { ItemList, Provider, Untyped } from '../model/types.js';
import { liveList } from '../registry/contributing/live-lists.js';
import { mountContent, noteRender, updateContent } from './content.js';
import { holderFor } from './icon-holder.js';
import { PortalList, Portals } from './portals.js';
import type { ReactItems } from './props.js';
import { useAfterRender } from './use-after-render.js';

type Source = ItemList | Provider;

/** A component's `items`, as one list that stays the same from render to render. */
class OwnItems {
  readonly list: ItemList;
  readonly portals: ReactNode;
  #source: Source = [];

  constructor() {
    const portals = new Portals();
    this.portals = createElement(PortalList, { portals });
    this.list = liveList(() => this.#source, {
      icon: (...given) => holderFor(portals, ...given),
      mount: (container, _, context) => mountContent(portals, container, context),
    });
  }

  /** A new array or function has the views read it again. A memoised one may still read a ref that has changed. */
  rendered(items: Source | undefined): void {
    this.#source = typeof items === 'function' ? (...given) => items(...given) : [...(items || [])];
  }
}

/** Returns the list to give to the library, and what the component has to render for the items' icons and content. */
export function useOwnItems(
  items: ReactItems<Untyped> | undefined,
): Pick<OwnItems, 'list' | 'portals'> {
  const isValid = !items || typeof items === 'function' || isList(items);
  refuse(!isValid && mustBe('items', 'an array of items or a provider', items));
  const [own] = useState(() => new OwnItems());
  // Every component of a render has passed on its news before the first of them updates the content.
  useInsertionEffect(() => own.rendered(items as Source | undefined));
  useInsertionEffect(noteRender);
  useAfterRender(updateContent);
  return own;
}
