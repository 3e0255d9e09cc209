import { all, listen } from '../../dom/listen.js';
import { clientArea } from '../../dom/zoom.js';
import { findAgain, type Level } from '../level.js';
import { boundsOf, clamp, holdRow, place, roomBeside, tallestList } from '../placement.js';
import { visibleArea, type Area } from '../viewport.js';
import { lineId, listId, panelId } from '../ids.js';
import { Controller } from './controller.js';

const rectOf = (element: Element): DOMRect => element.getBoundingClientRect();
const sizeOf = ({ width, height }: Area): string => `${Math.round(width)} ${Math.round(height)}`;

/** Places each level, and holds the row that a person aims at still while the content changes. */
export class PositionController extends Controller {
  /** The size that each panel had when it was last placed. */
  #sizes = new WeakMap<Element, string>();
  #bounds!: Area;
  #frame = 0;
  readonly #observer = new ResizeObserver((entries) => {
    const hasGrown = entries.some(
      ({ target }) => target.isConnected && sizeOf(rectOf(target)) !== this.#sizes.get(target),
    );
    if (!hasGrown) return;
    cancelAnimationFrame(this.#frame);
    // It has no size once the dialog that holds it has closed.
    if (!this.host.offsetWidth) this.session.close('removed');
    else this.#frame = requestAnimationFrame(() => this.session.update());
  });

  protected override start(): () => void {
    const refit = (): void => {
      this.session.area = visibleArea();
      this.#sizes = new WeakMap();
      this.#limitSize();
      this.session.update();
    };
    this.#limitSize();
    // Where this guess is right, as it mostly is, the menu needs only one layout.
    const { x, y } = this.session.context;
    const top = this.session.levels.root.window.isOn ? this.#bounds.y : y;
    Object.assign(this.host.style, { left: `${Math.round(x)}px`, top: `${Math.round(top)}px` });
    return all(listen(visualViewport as VisualViewport, { resize: refit, scroll: refit }), () => {
      this.#observer.disconnect();
      cancelAnimationFrame(this.#frame);
    });
  }

  /** Notes what is aimed at, while the DOM is still as the person sees it. */
  hostUpdate(): void {
    for (const level of this.shown) {
      level.aim = undefined;
      const panel = this.find(panelId(level));
      if (!panel || !this.#sizes.has(panel) || level.changed || this.session.pace.isUnseen) {
        continue;
      }
      const rect = rectOf(panel);
      const row =
        this.find(lineId(level, level.active)) ?? panel.querySelector('[part~=item]:hover');
      const rowTop = row ? rectOf(row).top : NaN;
      const isInView = rowTop >= rect.top && rowTop < rect.bottom;
      level.aim = {
        panel: rect,
        rowTop,
        row: isInView ? level.lines[this.locate(row)?.[1] ?? -1] : undefined,
      };
    }
  }

  hostUpdated(): void {
    const loose: Level[] = [];
    for (const level of this.shown) {
      const panel = this.find(panelId(level)) as HTMLElement;
      // A level never narrows under the pointer.
      if (level.aim) panel.style.minWidth = `min(${level.aim.panel.width}px,var(--_width))`;
      // Firefox widens a box for its scrollbar only if that is always shown, and else cuts the labels.
      const list = this.find(listId(level)) as HTMLElement;
      if (level.changed && list.offsetWidth > list.clientWidth) list.style.overflowY = 'scroll';
      const size = this.#sizes.get(panel);
      if (!size) this.#observer.observe(panel);
      const isSettled = !level.changed && size === sizeOf(rectOf(panel));
      // Once a level has moved, those that hang from it must follow.
      if (loose.length || !(isSettled || this.#hold(level, panel))) loose.push(level);
    }
    void this.#placeAll(loose);
  }

  #limitSize(): void {
    const { area, levels } = this.session;
    this.#bounds = boundsOf(area, levels.isSheet);
    this.host.style.setProperty('--_width', `${this.#bounds.width}px`);
    this.host.style.setProperty('--_height', `${tallestList(this.#bounds)}px`);
  }

  /** Returns false if there is nothing to hold still: no row is aimed at, and nobody is typing. */
  #hold(level: Level, panel: HTMLElement): boolean {
    const { aim } = level;
    const { isTyping, levels, anchor } = this.session;
    const row = this.find(lineId(level, findAgain(level.lines, aim?.row)));
    const holdsField = isTyping && !level.depth && (levels.query || !level.window.scroll);
    if (!aim || !(row ?? holdsField)) return false;

    const list = this.find(listId(level)) as HTMLElement;
    panel.style.height = '';
    const rect = rectOf(panel);
    const fullHeight = rect.height + list.scrollHeight - list.clientHeight;
    // A drop-down must not grow over its anchor.
    const isDropDown = anchor && !level.depth && !levels.isSheet;
    const hangsBelow = isDropDown && aim.panel.top >= clientArea(anchor).bottom - 1;
    const top = hangsBelow ? aim.panel.top : this.#bounds.y;
    const bottom = this.#bounds.y + this.#bounds.height;
    const bounds = { ...this.#bounds, y: top, height: bottom - top };
    const { y, height, scroll } = row
      ? holdRow(aim.rowTop, rectOf(row).top - rect.top + list.scrollTop, fullHeight, bounds)
      : holdRow(aim.panel.top, 0, fullHeight, bounds);

    panel.style.maxHeight = `min(${scroll ? height : bottom - y}px,var(--_height))`;
    if (levels.isSheet) panel.style.height = `${bottom - y}px`;
    list.scrollTop = scroll;
    level.window.scroll = list.scrollTop;
    const { width } = rectOf(panel);
    const x = level.side === 'left' ? aim.panel.right - width : aim.panel.left;
    this.#move(level, panel, clamp(x, bounds.x, bounds.x + bounds.width - width), y);
    return true;
  }

  /** Floating-ui awaits only microtasks here, so every level stands in place before the next paint. */
  async #placeAll(loose: Level[]): Promise<void> {
    const { anchor, context, levels } = this.session;
    for (const level of loose) {
      const panel = this.find(panelId(level));
      if (!panel || !this.shown.includes(level)) return;
      panel.style.maxHeight = panel.style.height = '';
      let bounds = this.#bounds;
      if (levels.isSheet) {
        this.#move(level, panel, bounds.x, bounds.y + bounds.height - rectOf(panel).height);
        continue;
      }

      const parent = levels.open[level.depth - 1];
      const element = parent ? this.find(lineId(parent, parent.active)) : anchor;
      const reference = element
        ? clientArea(element)
        : { x: context.x, y: context.y, width: 0, height: 0 };
      if (anchor && !parent) {
        bounds = roomBeside(reference, bounds, rectOf(panel).height);
        panel.style.maxHeight = `${tallestList(bounds)}px`;
      }
      const kind = parent ? 'submenu' : anchor ? 'anchor' : 'point';
      const inheritedSide = parent?.depth ? parent.side : undefined;
      const { x, y, side } = await place(
        kind,
        reference,
        rectOf(panel),
        bounds,
        this.host.dir === 'rtl',
        inheritedSide,
      );
      level.side = side;
      this.#move(level, panel, x, y);
    }
    this.session.announce();
  }

  /** Moves by the difference, as fixed and client coordinates do not share an origin everywhere. */
  #move(level: Level, panel: HTMLElement, x: number, y: number): void {
    const rect = rectOf(panel);
    const { style } = level.depth && !this.session.levels.isSheet ? panel : this.host;
    const [dx, dy] = [Math.round(x - rect.x), Math.round(y - rect.y)];
    if (dx || dy) {
      style.left = `${(parseFloat(style.left) || 0) + dx}px`;
      style.top = `${(parseFloat(style.top) || 0) + dy}px`;
    }
    this.#sizes.set(panel, sizeOf(rect));
    level.changed = false;
  }
}
