import type { CmMenu, View } from '../menu/cm-menu.js';
import { PaceController } from '../menu/controllers/pace.js';
import { ScrollController } from '../menu/controllers/scroll.js';
import { PageIcons } from '../menu/page-icons.js';
import { all, listen, type Stop } from '../page/events/listen.js';
import { shield } from '../page/events/shield.js';
import { spotOutside } from '../page/place/spot.js';
import { stand } from '../page/place/stand.js';
import { hasBox } from '../page/tree.js';
import { afterFrame, SPEAKING_DELAY } from '../page/windows/after-frame.js';
import { followBackButton } from '../page/windows/back-button.js';
import { onTraversal } from '../page/windows/history.js';
import { isSimulated, observeSizes, showOnTop } from '../page/windows/simulated-dom.js';
import { visibleArea } from '../page/windows/viewport.js';
import { windowOf } from '../page/windows/windows.js';
import { FocusController } from './focus.js';
import { followKeys } from './keys.js';
import { PalettePanel } from './panel.js';
import { followPointer } from './pointer.js';
import type { PaletteSession } from './session.js';

export interface PaletteSetting {
  /** What had focus. The palette stands in its dialog, and takes its theme and direction. */
  focused: Element;
  placeholder: string | undefined;
  openingKeys: readonly string[];
}

/** Draws the palette in a `<cm-menu>`, so that all of a page's rules for menus hold for it. */
export class PaletteView implements View {
  readonly stop: Stop;
  readonly #panel: PalettePanel;
  readonly #pace: PaceController;
  readonly #scroll: ScrollController;
  readonly #icons: PageIcons;
  readonly #focus: FocusController;
  readonly #parent: ParentNode | null;

  constructor(
    readonly host: CmMenu,
    root: ShadowRoot,
    readonly session: PaletteSession,
    { focused, placeholder, openingKeys }: PaletteSetting,
  ) {
    const view = windowOf(focused);
    const panel = new PalettePanel(session, view, placeholder);
    const close = (): void => session.close();
    this.#panel = panel;
    this.#pace = new PaceController({ host, view, session });
    this.#scroll = new ScrollController({ root, panels: { shown: [panel] }, session });
    this.#icons = new PageIcons(host);
    this.#focus = new FocusController(host, panel.field, close);
    root.append(panel.dialog);
    host.setAttribute('palette', '');
    this.stop = all(
      afterFrame(view, () => session.introduced(), SPEAKING_DELAY),
      panel.status.stop,
      this.#pace.stop,
      this.#scroll.stop,
      followKeys(panel, openingKeys),
      followPointer(panel),
      followBackButton(view, close),
      this.#focus.stop,
      onTraversal(view, close),
      listen(view, { pagehide: close }),
      followViewport(view, panel.dialog),
      onHidden(panel.dialog, close),
      stand(host, spotOutside(focused), focused, close),
      shield(host, true),
    );
    this.#parent = host.parentNode;
  }

  /** It awaits only a microtask, so all is in place before the next paint. */
  async update(): Promise<void> {
    const { host, session } = this;
    const panel = this.#panel;
    session.catchUp();
    // The host's or a plugin's code has run by now, and may have closed the palette.
    if (!session.isOpen || !host.isConnected) return;
    panel.draw();
    this.#icons.show(panel.rows.views);
    this.#pace.follow();
    showOnTop(host);
    this.#focus.take();
    if (isSimulated) return;
    // Scrolling may ask for another update, which Lit warns of while one is under way.
    await Promise.resolve();
    if (!session.isOpen) return;
    this.#scroll.follow();
    this.#scroll.revealActiveRows();
    panel.rows.addTooltips();
  }

  /** The page may have removed the palette's parent. */
  onDisconnected(): void {
    void Promise.resolve().then(() => this.#parent?.isConnected || this.session.close());
  }
}

/** The page may hide the palette's parent. An invisible palette would still block all shortcuts. */
function onHidden(dialog: Element, callback: () => void): Stop {
  const observer = observeSizes(windowOf(dialog), () => hasBox(dialog) || callback());
  observer.observe(dialog);
  return () => observer.disconnect();
}

/** Keeps the dialog within what a phone's keyboard leaves. */
function followViewport(view: Window, { style }: HTMLElement): Stop {
  const fit = (): void => {
    const { x, y, width, height } = visibleArea(view);
    Object.assign(style, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  };
  if (!view.visualViewport) return all();
  fit();
  return listen(view.visualViewport, { resize: fit, scroll: fit });
}
