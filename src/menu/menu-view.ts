import type { ReactiveElement } from '@lit/reactive-element';
import { all, type Stop } from '../page/events/listen.js';
import { shield } from '../page/events/shield.js';
import { isSimulated } from '../page/windows/simulated-dom.js';
import { windowOf } from '../page/windows/windows.js';
import type { Session } from '../session/session.js';
import { patchChildren } from '../view/patch.js';
import { followDismissal } from './controllers/dismiss.js';
import { FocusController } from './controllers/focus.js';
import { HighlightController } from './controllers/highlight.js';
import { followKeys } from './controllers/keys.js';
import { PaceController } from './controllers/pace.js';
import { PlacementController } from './controllers/placement.js';
import { followPointer } from './controllers/pointer.js';
import { PresenceController } from './controllers/presence.js';
import { followRelease } from './controllers/release.js';
import { ScrollController } from './controllers/scroll.js';
import { SlottedController } from './controllers/slotted.js';
import { isByTouch, type Wiring } from './controllers/wiring.js';
import { Panels } from './panels.js';
import type { Setting } from './setting.js';

/** The controllers of one open menu, and the only place where their order matters. */
export class MenuView {
  readonly stop: Stop;
  readonly #wiring: Wiring;
  readonly #pace: PaceController;
  readonly #presence: PresenceController;
  readonly #placement: PlacementController;
  readonly #scroll: ScrollController;
  readonly #slotted: SlottedController;
  readonly #focus: FocusController;
  readonly #highlight: HighlightController;

  constructor(host: ReactiveElement, root: ShadowRoot, session: Session, setting: Setting) {
    const view = windowOf(setting.target);
    const wiring = { host, root, view, session, setting, panels: new Panels(session) };
    this.#wiring = wiring;
    this.#pace = new PaceController(wiring);
    this.#placement = new PlacementController(wiring);
    this.#scroll = new ScrollController(wiring);
    this.#slotted = new SlottedController(wiring, (call) => this.#focus.lendSelection(call));
    this.#focus = new FocusController(wiring);
    this.#highlight = new HighlightController(wiring);
    this.#presence = new PresenceController(wiring);
    this.stop = all(
      this.#pace.stop,
      this.#placement.stop,
      this.#scroll.stop,
      this.#focus.stop,
      this.#highlight.stop,
      followPointer(wiring),
      followDismissal(wiring),
      followRelease(wiring),
      followKeys(wiring),
      this.#slotted.stop,
      this.#presence.stop,
      // It listens last, so that it replays nothing that has been consumed. It stays up until the menu has
      // left the page, which fires events too.
      shield(host, isByTouch(wiring)),
    );
  }

  /** Draws the session. It awaits only microtasks, so all is in place before the next paint. */
  async update(): Promise<void> {
    const { root, session, setting, panels } = this.#wiring;
    // First, while the DOM is still as the person sees it.
    const aimed = this.#placement.noteAims();
    if (session.isStale) this.#focus.lendSelection(() => session.catchUp(aimed));
    else session.catchUp();
    const boxes = session.isOpen ? panels.draw() : [];
    // The host's or a plugin's code has run by now, and may have closed the menu.
    if (!session.isOpen) return;
    patchChildren(root, [this.#highlight.element, ...boxes]);

    this.#pace.follow();
    if (!this.#presence.show()) return;
    // Once the menu shows, so that custom content can measure itself.
    this.#slotted.follow();
    if (!session.isOpen) return;
    await (isSimulated || this.#layOut());
    if (!session.isOpen) return;
    this.#finish();
    setting.onPlaced();
  }

  onDisconnected(): void {
    this.#presence.followRemoval();
  }

  #finish(): void {
    for (const panel of this.#wiring.panels.shown) panel.rows.addTooltips();
    // After all that measures, since it changes styles.
    if (!this.#focus.follow()) this.#presence.moveToFocus();
    if (!isSimulated) this.#highlight.paint();
  }

  async #layOut(): Promise<void> {
    this.#scroll.follow();
    const revealed = this.#scroll.revealActiveRows();
    const hasMoved = await this.#placement.place();
    if (hasMoved && this.#wiring.session.isOpen) this.#scroll.reveal(revealed);
  }
}
