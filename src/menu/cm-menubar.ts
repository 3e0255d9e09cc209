import { html, nothing, render, type CSSResultGroup, type PropertyValues } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { characterOf } from '../dom/chords.js';
import { cancel, consume, listen, onPress } from '../dom/listen.js';
import { isRtl } from '../dom/tree.js';
import type { Part } from '../model/arrange.js';
import type { Entry } from '../model/entry.js';
import type { Trigger, Untyped } from '../model/types.js';
import { Opening } from '../registry/opening.js';
import { gestureBelow, triggerOf } from '../surface/gesture.js';
import { request } from '../surface/request.js';
import { SurfaceElement } from '../surface/surface-element.js';
import { countFitting, rootsOf } from './bar-roots.js';
import { barStyles } from './bar-styles.js';
import { findAgain, Level } from './level.js';
import { message } from './messages.js';
import { openMenu } from './open-menu.js';
import { Typeahead } from './typeahead.js';

/**
 * Shows a surface's top-level submenus as a menu bar.
 *
 * @tag cm-menubar
 * @fires {CustomEvent<RequestDetail>} contextmenu-request - A root is about to open. Cancelable.
 * @fires {CustomEvent<SelectDetail>} cm-select - An item was chosen. Cancelable.
 * @fires {CustomEvent<OpenDetail>} cm-open - A root's menu has opened.
 * @fires {CustomEvent<CloseDetail>} cm-close - A root's menu has closed.
 * @csspart bar - The row of roots.
 * @csspart item - A root.
 * @csspart active - The root whose menu is open.
 * @csspart disabled - A disabled root.
 */
export class CmMenubar<P = Untyped> extends SurfaceElement<P> {
  /** @internal */
  static override styles: CSSResultGroup = barStyles;

  /** Collects the roots for as long as the bar is in the page. Each opened root has its own. */
  #opening?: Opening;
  #roots: Entry[] = [];
  #fitting = Infinity;
  #rules?: Part['rules'];
  /** The roots in view, the overflow among them. The active one is the tab stop. */
  readonly #bar = new Level({ type: 'submenu', uid: '' }, 0);
  readonly #typeahead = new Typeahead();
  #observer?: ResizeObserver;
  #isQueued = false;

  /** Calls the providers and computed fields of its roots and its open menu again. */
  override refresh(): void {
    this.sync();
    super.refresh();
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.#observer) return;
    this.#observer = new ResizeObserver(() => this.#fit());
    listen(
      this.renderRoot,
      onPress((event) => event.button || this.#toggle(this.#indexOf(event), event)),
    );
  }

  /** @internal */
  protected override sync(): void {
    super.sync();
    this.#opening?.end();
    this.#opening = undefined;
    this.#observer?.disconnect();
    if (!this.isConnected) return;
    this.#observer?.observe(this);
    this.#queue();
  }

  /** Waits a microtask, in which a framework sets the other properties and many plugins may register. */
  #queue(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      if (this.isConnected) this.#collect();
    });
  }

  #collect(): void {
    if (!this.#opening) {
      const scope = request(
        { surface: this, target: this },
        { trigger: 'api', x: 0, y: 0 },
        () => true,
      );
      this.#opening = new Opening(scope ? [scope] : []);
      this.#opening.onChange = () => this.#queue();
    }
    const parts = this.#opening.collect();
    const fresh = rootsOf(parts);
    // While providers answer anew, the bar must not blink.
    if (fresh.length >= this.#roots.length || !this.#opening.pending.size) this.#roots = fresh;
    this.#rules = parts[0]?.rules;
    this.#draw();
    this.#fit();
  }

  get #overflow(): Entry {
    return {
      type: 'submenu',
      uid: 'overflow',
      label: this.#rules?.overflowLabel || message('more'),
      children: [],
    };
  }

  get #buttons(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('[part~=item]')];
  }

  /** The element of a root in view. The overflow's is the last of all. */
  #buttonAt(index: number): HTMLElement | undefined {
    return this.#buttons.at(index < this.#fitting ? index : -1);
  }

  #indexOf({ target }: Event): number {
    return this.#bar.lines.findIndex((_, index) => this.#buttonAt(index) === target);
  }

  #fit(): void {
    const widths = this.#buttons.map((button) => button.offsetWidth);
    const overflowWidth = widths.pop() ?? 0;
    const room = this.renderRoot.querySelector('[part=bar]')?.clientWidth ?? 0;
    const fitting = countFitting(widths, overflowWidth, room);
    if (fitting === this.#fitting) return;
    this.#fitting = fitting;
    this.#draw();
  }

  #draw(): void {
    const bar = this.#bar;
    const overflow = this.#overflow;
    const inView = this.#roots.slice(0, this.#fitting);
    const wasActive = bar.current;
    bar.show(inView.length < this.#roots.length ? [...inView, overflow] : inView);
    if (bar.active < 0) {
      if (wasActive) this.session?.close('removed');
      bar.active = 0;
    }

    const renderRoot = (root: Entry): unknown => {
      const index = bar.lines.indexOf(root);
      const isOpen = index === bar.active && !!this.session;
      const disabled = root.disabled || this.disabled;
      return html`<div
        part="item${isOpen ? ' active' : ''}${disabled ? ' disabled' : ''}"
        class=${index < 0 ? 'overflowed' : nothing}
        role=${index < 0 ? nothing : 'menuitem'}
        title=${root.tooltip ?? nothing}
        tabindex=${index === bar.active ? 0 : -1}
        aria-haspopup="menu"
        aria-expanded=${isOpen}
        aria-disabled=${disabled || nothing}
        @click=${(event: MouseEvent) => event.detail || this.#toggle(index, event)}
        @pointermove=${(event: PointerEvent) => this.session && index !== bar.active && this.#open(index, 'pointer', event)}
      >
        ${root.label}
      </div>`;
    };
    render(
      html`<div
        part="bar"
        role=${inView.length || bar.lines.length ? 'menubar' : nothing}
        aria-label=${bar.lines.length ? this.#rules?.label || message('menu') : nothing}
        @mousedown=${cancel}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
      >
        ${repeat([...this.#roots, overflow], ({ uid }) => uid, renderRoot)}
      </div>`,
      this.renderRoot,
    );
  }

  #toggle(index: number, event: Event): void {
    if (this.session && index === this.#bar.active) this.session.close('outside');
    else this.#open(index, triggerOf(event), event);
  }

  #moveTo(index: number, focus = true): void {
    this.#bar.active = index;
    this.#draw();
    if (focus) this.#buttonAt(index)?.focus();
  }

  #open(index: number, trigger: Trigger, event?: Event, entering = 1): void {
    const root = this.#bar.lines[index];
    const button = this.#buttonAt(index);
    const isUnavailable = root?.disabled || this.disabled;
    if (!root || !button || (isUnavailable && trigger !== 'keyboard')) return;
    this.session?.close('replaced');
    // Opened by pointer, the bar leaves focus in the document that its commands act on.
    this.#moveTo(index, trigger === 'keyboard' || this.matches(':focus-within'));

    const gesture = {
      ...gestureBelow(button, trigger, event),
      toggle: button.parentElement ?? button,
    };
    const scope = isUnavailable ? undefined : request({ surface: this, target: this }, gesture);
    if (!scope) return;
    const session = openMenu([scope], gesture, {
      pick: (parts) => {
        const roots = rootsOf(parts);
        if (root.uid === 'overflow') return { ...root, children: roots.slice(this.#fitting) };
        return roots[findAgain(roots, root)] ?? { ...root, children: [], lazy: undefined };
      },
      slide: (direction) => this.#open(this.#bar.next(this.#bar.active, direction), 'keyboard'),
      closed: (reason) => {
        this.#draw();
        if (reason === 'escape') this.#buttonAt(this.#bar.active)?.focus();
      },
    });
    if (entering < 0) session?.levels.root.enter(entering);
    this.#draw();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const bar = this.#bar;
    const { key, timeStamp } = event;
    const character = characterOf(event);
    if (event.ctrlKey || event.metaKey || (event.altKey && !character)) return;

    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      this.#moveTo(bar.next(bar.active, (key === 'ArrowLeft') === isRtl(this) ? 1 : -1));
    } else if (key === 'Home' || key === 'End') {
      this.#moveTo(key === 'Home' ? 0 : bar.lines.length - 1);
    } else if (/^(ArrowDown|ArrowUp|Enter| )$/.test(key)) {
      this.#open(bar.active, 'keyboard', event, key === 'ArrowUp' ? -1 : 1);
    } else {
      const index = character ? this.#typeahead.find(bar, character, timeStamp) : -1;
      if (index < 0) return;
      this.#moveTo(index);
    }
    consume(event);
  }
}
