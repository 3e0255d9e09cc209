import { all, listen, type Handlers } from '../../dom/listen.js';
import { mount } from '../mount.js';
import { Controller } from './controller.js';

/** The menu stands inside the page's content, which must not take these for its own. */
const PRIVATE_EVENTS =
  'click dblclick auxclick contextmenu pointerdown pointerup mousedown mouseup touchstart touchend wheel keydown keyup keypress beforeinput input';

const KEEP_PRIVATE: Handlers = Object.fromEntries(
  PRIVATE_EVENTS.split(' ').map((type) => [type, (event: Event) => event.stopPropagation()]),
);

/** Puts the menu into the page, and into the top layer once it has something to show. */
export class PresenceController extends Controller {
  #unmount?: () => void;

  mount(): void {
    const { host, session } = this;
    host.popover = 'manual';
    this.#unmount = mount(
      host,
      session.context.target as Element,
      session.scope.element as Element,
    );
  }

  protected override start(): () => void {
    const { toggle, bar } = this.session;
    const button = bar ? undefined : toggle;
    button?.setAttribute('aria-expanded', 'true');
    return all(listen(this.host, KEEP_PRIVATE), () => {
      button?.setAttribute('aria-expanded', 'false');
      this.#unmount?.();
    });
  }

  hostUpdated(): void {
    const { session } = this;
    const { root } = session.levels;
    const hasContent = root.lines.length || session.isSlow || !session.isLoading(root);
    if (hasContent && !this.shown.length) this.host.showPopover();
  }
}
