import { Controller } from './controller.js';

/** Shows the menu in the top layer once it has something to show, and marks its button as expanded. */
export class PresenceController extends Controller {
  protected override start(): () => void {
    const { toggle, bar } = this.session;
    const button = bar ? undefined : toggle;
    button?.setAttribute('aria-expanded', 'true');
    return () => button?.setAttribute('aria-expanded', 'false');
  }

  hostUpdated(): void {
    const { session } = this;
    const { root } = session.levels;
    if (
      session.isShown ||
      !(root.lines.length || session.pace.isSlow || !session.isLoading(root))
    ) {
      return;
    }
    session.isShown = true;
    this.host.showPopover();
  }
}
