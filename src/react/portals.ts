import { Component, createElement, Suspense, useSyncExternalStore, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { nextSerial } from '../model/shared.js';

/** What a component draws in one element of the library's. */
export interface Portal {
  draw: () => ReactNode;
  onFault: (cause: unknown) => void;
}

type Open = readonly [container: Element, portal: Portal & { key: number }];

const NONE: readonly Open[] = [];

/** The icons and the custom rows of one component that are on screen. */
export class Portals {
  readonly #byContainer = new Map<Element, Open[1]>();
  readonly #listeners = new Set<() => void>();
  #list?: readonly Open[];

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly list = (): readonly Open[] =>
    (this.#list ??= this.#byContainer.size ? [...this.#byContainer] : NONE);

  /** Opens a portal, or has it drawn again. */
  set(container: Element, portal: Portal): void {
    const key = this.#byContainer.get(container)?.key ?? nextSerial();
    this.#byContainer.set(container, { ...portal, key });
    this.#changed();
  }

  delete(container: Element): void {
    if (this.#byContainer.delete(container)) this.#changed();
  }

  #changed(): void {
    this.#list = undefined;
    for (const listener of this.#listeners) listener();
  }
}

/** A fault in an icon or a row must not unmount the app. */
class Boundary extends Component<{ portal: Portal }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError = (): { hasFailed: boolean } => ({ hasFailed: true });

  override componentDidCatch(cause: unknown): void {
    this.props.portal.onFault(cause);
  }

  override shouldComponentUpdate({ portal }: this['props'], { hasFailed }: this['state']): boolean {
    return portal !== this.props.portal || hasFailed !== this.state.hasFailed;
  }

  override render(): ReactNode {
    if (this.state.hasFailed) return null;
    return createElement(Suspense, null, createElement(Content, this.props));
  }
}

const Content = ({ portal }: { portal: Portal }): ReactNode => portal.draw();

/** Draws the portals inside their component, so that they see its context. */
export function PortalList({ portals }: { portals: Portals }): ReactNode {
  const list = useSyncExternalStore(portals.subscribe, portals.list, () => NONE);
  return list.map(([container, portal]) =>
    createPortal(createElement(Boundary, { portal }), container, `${portal.key}`),
  );
}
