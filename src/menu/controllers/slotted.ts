import { mindFences } from '../../page/events/fence.js';
import { all, capture, onEach, type Stop } from '../../page/events/listen.js';
import { ACTIONS } from '../../page/events/on-input.js';
import type { Row } from '../../session/row.js';
import type { Lend } from '../../session/session.js';
import { Mount } from '../mount.js';
import { PageIcons } from '../page-icons.js';
import type { Wiring } from './wiring.js';

/** Keeps the menu's children in the page's own tree, where its style sheets reach: custom content, and some icons. */
export class SlottedController {
  readonly #wiring: Wiring;
  readonly #mounts = new Map<Row, Mount>();
  readonly #icons: PageIcons;
  #stopWatching?: Stop;

  constructor(
    wiring: Wiring,
    readonly lendSelection: Lend,
  ) {
    this.#wiring = wiring;
    this.#icons = new PageIcons(wiring.host);
  }

  readonly stop = (): void => {
    const { host, view } = this.#wiring;
    // A field's caret would fall into the page's text, and Orca would follow it there in place of speaking the new focus.
    const selection = this.#stopWatching && view.getSelection();
    if (selection && host.contains(selection.anchorNode)) selection.removeAllRanges();
    this.#keepOnly(new Set());
    this.#icons.show([]);
    this.#stopWatching?.();
  };

  /** Calls the authors' code, which may close the menu. */
  follow(): void {
    const { host, session, panels } = this.#wiring;
    const views = panels.shown.flatMap(({ rows }) => rows.views);
    const custom = new Set(views.map(({ row }) => row).filter(({ entry }) => entry.copy?.mount));
    this.#icons.show(views);
    this.#keepOnly(custom);

    for (const row of custom) {
      if (!session.isOpen) return;
      const known = this.#mounts.get(row);
      const mount = known ?? new Mount(row, session, !!host.closest('form'), this.lendSelection);
      mount.update();
      if (known) continue;
      this.#stopWatching ??= this.#watchContent();
      this.#mounts.set(row, mount);
      host.append(mount.element);
      mount.start();
    }
  }

  #keepOnly(rows: Set<Row>): void {
    for (const [row, mount] of this.#mounts) {
      if (rows.has(row)) continue;
      this.#mounts.delete(row);
      mount.stop();
    }
  }

  /** A framework renders a moment after `mount`. Its row may then need another place, and its control focus. */
  #watchContent(): Stop {
    const { host, session } = this.#wiring;
    const observer = new MutationObserver(() => host.requestUpdate());
    observer.observe(host, { childList: true, subtree: true });
    return all(
      () => observer.disconnect(),
      mindFences(host),
      // The shield lets only custom rows' input reach this element. Moves of focus do not count: lending the selection makes some.
      capture(
        host,
        onEach(ACTIONS, () => session.feed.checkFields()),
      ),
    );
  }
}
