import { all, listen, type Stop } from '../../page/events/listen.js';
import { hasBox } from '../../page/tree.js';
import { observeSizes, OPEN_POPOVER, type SizeObserver } from '../../page/windows/simulated-dom.js';
import { contains, tallestList, visibleArea, type Area } from '../../page/windows/viewport.js';
import { clientArea } from '../../page/windows/zoom.js';
import type { Row } from '../../session/row.js';
import { aimIn, holdStill, type Aim } from '../aim.js';
import { floatAtAnchor, floatAtPoint, floatBeside, type Floated, type Side } from '../float.js';
import type { Panel } from '../panel.js';
import { boundsOf } from '../placement.js';
import type { Wiring } from './wiring.js';

/** A panel as it was when it was last placed. */
interface Placed {
  revision: number;
  query: string;
  size: string;
  side: Side | undefined;
}

const sizeOf = ({ width, height }: Area): string => `${Math.round(width)} ${Math.round(height)}`;

/** Places each level, and holds the row that a person aims at still while the content changes. */
export class PlacementController {
  readonly stop: Stop;
  readonly #wiring: Wiring;
  readonly #observer: SizeObserver;
  readonly #placed = new Map<Panel, Placed>();
  readonly #aims = new Map<Panel, Aim>();
  #bounds: Area;
  /** Where the anchor or the caret was last seen. The menu stays there if its anchor hides. */
  #anchorArea: Area | undefined;
  #frame = 0;

  constructor(wiring: Wiring) {
    const { host, view, session, setting } = wiring;
    const { x, y, area, anchor } = setting.gesture;
    this.#wiring = wiring;
    this.#bounds = this.#measureBounds();
    this.#anchorArea = anchor ? { x, y, width: 0, height: 0 } : area;
    this.#observer = observeSizes(view, (entries) => this.#onResize(entries));

    // Where this guess is right, as it mostly is, the menu needs only one layout.
    const top = session.currentLevel.slice.isPartial ? this.#bounds.y : y;
    host.style.left = `${Math.round(x)}px`;
    host.style.top = `${Math.round(top)}px`;

    const refit = (): void => {
      this.#bounds = this.#measureBounds();
      this.#placed.clear();
      session.resized(tallestList(this.#bounds.height));
    };
    this.stop = all(
      listen(view.visualViewport ?? view, { resize: refit, scroll: refit }),
      () => this.#observer.disconnect(),
      () => view.cancelAnimationFrame(this.#frame),
    );
  }

  /** Notes what the person aims at in each panel, and returns those rows. */
  noteAims(): Row[] {
    const { host, session, panels } = this.#wiring;
    this.#aims.clear();
    if (!session.isSeen || !host.matches(OPEN_POPOVER)) return [];
    for (const panel of panels.shown) {
      const placed = this.#placed.get(panel);
      if (placed) this.#aims.set(panel, aimIn(panel, placed.query !== panel.level.query));
    }
    return [...this.#aims.values()].flatMap(({ row }) => row ?? []);
  }

  /** Resolves to true if a panel had to be placed afresh. */
  async place(): Promise<boolean> {
    const { session, panels } = this.#wiring;
    const { shown } = panels;
    for (const panel of this.#placed.keys()) if (!shown.includes(panel)) this.#placed.delete(panel);

    let hasMoved = false;
    for (const panel of shown) {
      this.#prepare(panel);
      // Once a level has moved, those that hang from it must follow.
      if (!hasMoved && (this.#isSettled(panel) || this.#hold(panel))) continue;
      hasMoved = true;
      panel.element.style.maxHeight = '';
      panel.element.style.height = '';
      const floated = await this.#float(panel);
      if (!session.isOpen || !panels.shown.includes(panel)) break;
      this.#moveTo(panel, floated);
    }
    return hasMoved;
  }

  #measureBounds(): Area {
    const { host, view, session } = this.#wiring;
    const bounds = boundsOf(visibleArea(view), session.isSheet);
    host.style.setProperty('--_available-width', `${bounds.width}px`);
    host.style.setProperty('--_available-height', `${tallestList(bounds.height)}px`);
    return bounds;
  }

  #prepare(panel: Panel): void {
    const { element, list, level } = panel;
    const aim = this.#aims.get(panel);
    const placed = this.#placed.get(panel);
    // A level never narrows under the pointer.
    if (aim) element.style.minWidth = `min(${aim.box.width}px, var(--_available-width))`;
    // Firefox widens a box for its scrollbar only if that is always shown, and else cuts the labels.
    const isRevised = placed?.revision !== level.revision;
    if (isRevised && list.offsetWidth > list.clientWidth) list.style.overflowY = 'scroll';
    if (!placed) this.#observer.observe(element);
  }

  #isSettled(panel: Panel): boolean {
    const placed = this.#placed.get(panel);
    return placed?.revision === panel.level.revision && placed.size === sizeOf(panel.box);
  }

  /** Returns false if there is nothing to hold still. */
  #hold(panel: Panel): boolean {
    const aim = this.#aims.get(panel);
    if (!aim) return false;
    const side = this.#placed.get(panel)?.side;
    const anchor = panel.level.depth === 0 ? this.#anchorArea : undefined;
    const corner = holdStill(panel, aim, { bounds: this.#bounds, anchor, side });
    if (corner) this.#moveTo(panel, this.#fromClient(panel, corner.x, corner.y, side));
    return !!corner;
  }

  #float(panel: Panel): Floated | Promise<Floated> {
    const { host, session, setting, panels } = this.#wiring;
    const { x, y, anchor, placement } = setting.gesture;
    const bounds = this.#bounds;
    const { width, height } = panel.box;
    if (session.isSheet) {
      return this.#fromClient(panel, bounds.x, bounds.y + bounds.height - height);
    }

    const forward = host.dir === 'rtl' ? 'left' : 'right';
    const parent = panels.of(session.levels[panel.level.depth - 1]);
    if (parent) {
      const row = parent.rows.elementOf(parent.level.active) ?? parent.element;
      // Submenus go on in the direction that their parents have taken.
      const taken = parent.level.depth > 0 ? this.#placed.get(parent)?.side : undefined;
      return floatBeside(panel.element, row.getBoundingClientRect(), taken ?? forward);
    }

    if (anchor && hasBox(anchor)) this.#anchorArea = clientArea(anchor);
    if (this.#anchorArea) {
      return floatAtAnchor(host, this.#anchorArea, placement ?? 'bottom-start', (room) => {
        panel.element.style.maxHeight = `min(${room}px, var(--_available-height))`;
      });
    }
    // Nearly every menu fits at its point, and then opens sooner for not asking.
    const fits = contains(bounds, x, y) && contains(bounds, x + width, y + height);
    if (fits && !placement && forward === 'right') return this.#fromClient(panel, x, y, forward);
    return floatAtPoint(host, { x, y, width: 0, height: 0 }, placement ?? `${forward}-start`);
  }

  /** The first level moves with the host, whose box it is. */
  #styleOf({ level, element }: Panel): CSSStyleDeclaration {
    const { host, session } = this.#wiring;
    return (level.depth > 0 && !session.isSheet ? element : host).style;
  }

  /** Fixed and client coordinates do not share an origin everywhere. floating-ui sees to that for its own. */
  #fromClient(panel: Panel, x: number, y: number, side?: Side): Floated {
    const { left, top } = this.#styleOf(panel);
    const { box } = panel;
    return { x: x - box.x + parseFloat(left), y: y - box.y + parseFloat(top), side };
  }

  #moveTo(panel: Panel, { x, y, side }: Floated): void {
    const { revision, query } = panel.level;
    const size = sizeOf(panel.box);
    const style = this.#styleOf(panel);
    style.left = `${Math.round(x)}px`;
    style.top = `${Math.round(y)}px`;
    this.#placed.set(panel, { revision, query, size, side });
  }

  /** Custom content has grown, or a font has loaded. */
  #onResize(entries: ResizeObserverEntry[]): void {
    const { host, view, session, panels } = this.#wiring;
    const resized = panels.shown.filter(({ element }) =>
      entries.some(({ target }) => target === element),
    );
    if (resized.every((panel) => this.#placed.get(panel)?.size === sizeOf(panel.box))) return;
    view.cancelAnimationFrame(this.#frame);
    // It has no box once the dialog that holds it has closed.
    if (hasBox(host)) this.#frame = view.requestAnimationFrame(() => host.requestUpdate());
    else session.close('removed');
  }
}
