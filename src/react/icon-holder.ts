// The library shows copies of an icon's node, and a copy of what React has drawn would never change again.
// So the icon's node is an empty element, and React draws into each copy of it that comes into the page.
import { isValidElement, type ReactNode } from 'react';
import { nextSerial } from '../model/shared.js';
import { adoptStyles } from '../page/windows/adopt-styles.js';
import type { Portal, Portals } from './portals.js';

const TAG = 'cm-react-icon';

/** Icon components are made for 24 pixels. */
const STYLES = `:host { display: grid; place-items: center }
  ::slotted(svg), ::slotted(img) { max-width: 1em; max-height: 1em }`;

interface Holder extends HTMLElement {
  icon?: LiveIcon;
}

/** One icon in one view, and its copies that are in the page. */
class LiveIcon {
  readonly #copies = new Set<Element>();
  #portal?: Portal;
  #node?: ReactNode;

  constructor(readonly portals: Portals) {}

  show(node: ReactNode, onFault: Portal['onFault']): void {
    if (node === this.#node) return;
    this.#node = node;
    this.#portal = { draw: () => node, onFault };
    for (const copy of this.#copies) this.enter(copy);
  }

  enter(copy: Element): void {
    this.#copies.add(copy);
    if (this.#portal) this.portals.set(copy, this.#portal);
  }

  leave(copy: Element): void {
    this.#copies.delete(copy);
    this.portals.delete(copy);
  }
}

function defineHolder(): void {
  customElements.define(
    TAG,
    class extends HTMLElement implements Holder {
      declare icon?: LiveIcon;

      override cloneNode(): Node {
        return Object.assign(super.cloneNode(), { icon: this.icon });
      }

      connectedCallback(): void {
        const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
        root.replaceChildren(document.createElement('slot'));
        adoptStyles(root, STYLES);
        this.icon?.enter(this);
      }

      disconnectedCallback(): void {
        this.icon?.leave(this);
      }
    },
  );
}

function createHolder(portals: Portals): Holder {
  if (!customElements.get(TAG)) defineHolder();
  const holder = Object.assign(document.createElement(TAG), { icon: new LiveIcon(portals) });
  // An icon with a class stands where the page's style sheets reach it. The number tells a toolbar that two holders differ.
  holder.className = `${TAG}-${nextSerial()}`;
  return holder;
}

/** The node that stands for a React icon. */
export function holderFor(
  portals: Portals,
  value: object,
  previous: Node | undefined,
  onFault: Portal['onFault'],
): Node {
  if (!isValidElement(value) && !Array.isArray(value)) {
    throw new TypeError(
      'item.icon must be a React element, a name or a Node; write <Star />, not Star',
    );
  }
  const holder = (previous as Holder | undefined) ?? createHolder(portals);
  holder.icon?.show(value as ReactNode, onFault);
  return holder;
}
