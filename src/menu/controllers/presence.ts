import { all, type Stop } from '../../page/events/listen.js';
import { markButton } from '../../page/place/marks.js';
import { spotNear, type Spot } from '../../page/place/spot.js';
import { stand } from '../../page/place/stand.js';
import { focusedElement, isWithin } from '../../page/tree.js';
import { showOnTop } from '../../page/windows/simulated-dom.js';
import { patchAttributes } from '../../view/patch.js';
import type { Wiring } from './wiring.js';

/** Keeps the menu in the page, shows it in the top layer once it has something to show, and marks its button. */
export class PresenceController {
  readonly #wiring: Wiring;
  readonly #unmark: Stop;
  #parent?: ParentNode;
  #leave?: Stop;
  #hasMoved = false;

  constructor(wiring: Wiring) {
    const { host, view, session, setting } = wiring;
    this.#wiring = wiring;
    this.#standAt(setting.spot);
    // There it is outside all of the page's landmarks.
    const label =
      host.parentNode === view.document.body ? session.currentLevel.parent.label : undefined;
    patchAttributes(host, { role: label && 'region', 'aria-label': label });
    const { toggle, button } = setting.gesture;
    const saysItHasMenu = button?.matches('[aria-haspopup]:not([aria-haspopup=false])');
    const opener = setting.bar ? undefined : (toggle ?? (saysItHasMenu ? button : undefined));
    this.#unmark = opener ? markButton(opener, host) : all();
  }

  readonly stop = (): void => {
    this.#leave?.();
    this.#unmark();
  };

  /** Returns false while the menu is not on screen. */
  show(): boolean {
    const { host, session } = this.#wiring;
    if (!session.isOpen || !session.isShown || !host.isConnected) return false;
    showOnTop(host);
    return true;
  }

  /** A menu that cannot take focus is outside a trap or a modal dialog that gave no sign of itself. */
  moveToFocus(): void {
    const { session, setting } = this.#wiring;
    if (this.#hasMoved || !session.isOpen) return;
    this.#hasMoved = true;
    const focused = focusedElement(setting.target);
    const inside = focused && !isWithin(setting.target, focused) ? focused : setting.target;
    const isHolder = inside.childElementCount > 0 && inside.getAttribute('tabindex') === '-1';
    this.#standAt(spotNear(inside, isHolder ? inside : undefined));
  }

  /** The host may only be moving the surface. Or a morph has kept the target, but not what the menu stood in. */
  followRemoval(): void {
    const { host, session, setting, view } = this.#wiring;
    const isHere = (node: Node): boolean =>
      node.isConnected && node.ownerDocument === view.document;
    void Promise.resolve().then(() => {
      if (!session.isOpen || (this.#parent && isHere(this.#parent))) return;
      if (isHere(setting.target)) this.#standAt(spotNear(setting.target));
      else if (!isHere(host)) session.close('removed');
    });
  }

  #standAt(spot: Spot): void {
    const { host, session, setting } = this.#wiring;
    this.#leave?.();
    this.#leave = stand(host, spot, setting.source, () => session.close('removed'));
    this.#parent = host.parentNode ?? undefined;
  }
}
