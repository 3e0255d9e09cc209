import { all, listen, onPress } from '../../dom/listen.js';
import { isElement, pathOf } from '../../dom/tree.js';
import { Controller } from './controller.js';

/** How often focus is taken back from the target. A host that insists would make it an endless tug. */
const MAX_RECLAIMS = 3;

function scrollOf(node: Node): string {
  const scroller = isElement(node) ? node : (node as Document).scrollingElement;
  return `${scroller?.scrollLeft} ${scroller?.scrollTop}`;
}

/** Closes the menu when the person turns to something else, or when its target moves or goes. */
export class DismissController extends Controller {
  readonly #path = pathOf(this.session.context.target as Element);
  /** Read before the menu is in the page, while layout is clean. */
  readonly #scrolls = new Map(this.#path.map((node) => [node, scrollOf(node)]));

  protected override start(): () => void {
    const { host, session } = this;
    const target = session.context.target as Element;
    const roots = this.#path.filter((node) => !isElement(node));
    const observer = new MutationObserver(() => {
      if (!target.isConnected) session.close('removed');
    });
    for (const root of roots) observer.observe(root, { childList: true, subtree: true });

    let reclaims = 0;
    let blurTimer: ReturnType<typeof setTimeout> | undefined;
    const isInside = (event: Event): boolean =>
      event.composedPath().some((node) => node === host || node === session.toggle);
    const onScroll = (event: Event): void => {
      const scroller = event.target as Node;
      const before = this.#scrolls.get(scroller);
      // Scroll events come a frame late, so one may be from before the opening.
      if (before && before !== scrollOf(scroller)) session.close('scroll');
    };
    return all(
      listen(
        window,
        {
          ...onPress((event) => isInside(event) || session.close('outside')),
          // A click in an iframe shows only as this, and Firefox gives it focus only afterwards.
          blur: (event) => {
            if (event.target === window) blurTimer ??= setTimeout(() => session.close('blur'));
          },
          focusin: (event) => {
            if (isInside(event) || !this.shown.length) return;
            // Hosts often focus the row that was clicked, a moment later.
            if (!this.#path.includes(event.composedPath()[0] as Node)) session.close('blur');
            else if (reclaims++ < MAX_RECLAIMS) session.update();
          },
        },
        true,
      ),
      ...roots.map((root) => listen(root, { scroll: onScroll }, true)),
      () => observer.disconnect(),
      () => clearTimeout(blurTimer),
    );
  }
}
