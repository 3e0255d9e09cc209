import type { CSSResultGroup } from 'lit';
import { characterOf } from '../../dom/chords.js';
import { cancel, consume, listen, onPress } from '../../dom/listen.js';
import { isRtl } from '../../dom/tree.js';
import { OVERFLOW_UID } from '../../model/entry.js';
import type { Trigger, Untyped } from '../../model/types.js';
import { Opening } from '../../registry/opening.js';
import { gestureBelow, triggerOf } from '../../surface/gesture.js';
import { request } from '../../surface/request.js';
import { SurfaceElement } from '../../surface/surface-element.js';
import { findAgain } from '../level.js';
import { message } from '../messages.js';
import { openMenu } from '../open-menu.js';
import { Typeahead } from '../typeahead.js';
import { RootRow } from './root-row.js';
import { rootsOf } from './roots.js';
import { barStyles } from './styles.js';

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

  readonly #row = new RootRow();
  readonly #typeahead = new Typeahead();
  readonly #observer = new ResizeObserver(() => this.#fit());
  /** Collects the roots for as long as the bar is in the page. Each opened root has its own. */
  #opening?: Opening;
  #isQueued = false;
  #needsRefresh = false;

  /** Calls the providers and computed fields of its roots and its open menu again. */
  override refresh(): void {
    this.sync();
    super.refresh();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const { element } = this.#row;
    root.prepend(element);
    listen(
      element,
      onPress((event) => event.button || this.#toggle(event)),
    );
    listen(element, {
      // The bar leaves focus in the document that its commands act on.
      mousedown: cancel,
      // Assistive technology clicks with no press.
      click: (event) => event.detail || this.#toggle(event),
      pointerover: (event) => {
        const index = this.#row.indexOf(event);
        const slides =
          this.session && event.pointerType !== 'touch' && index !== this.#row.level.active;
        if (slides) this.#open(index, 'pointer', event);
      },
      keydown: (event) => this.#onKeyDown(event),
    });
    return root;
  }

  /** @internal */
  protected override sync(): void {
    super.sync();
    if (this.isConnected) {
      this.#observer.observe(this.#row.element);
      this.#needsRefresh = true;
      this.#queue();
    } else {
      this.#observer.disconnect();
      this.#opening?.end();
      this.#opening = undefined;
    }
  }

  /** Waits a microtask, in which a framework sets the other properties and many plugins may register. */
  #queue(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      if (this.isConnected && this.#needsRefresh) this.#readProperties();
      this.#isQueued = this.#needsRefresh = false;
      const parts = this.#opening?.collect() ?? [];
      const rules = parts[0]?.rules;
      this.#row.show(
        rootsOf(parts),
        rules?.overflowLabel || message('more'),
        rules?.label || message('menu'),
      );
      this.#fit();
    });
  }

  #readProperties(): void {
    const scope = request(
      { surface: this, target: this },
      { trigger: 'api', x: 0, y: 0 },
      () => true,
    );
    if (!scope) return;
    this.#opening ??= new Opening([scope]);
    this.#opening.onChange = () => this.#queue();
    // The same opening goes on, so that the old roots stand in until late providers have answered.
    Object.assign(this.#opening.scopes[0] ?? {}, scope);
    this.#opening.refresh();
  }

  #fit(): void {
    if (!this.#row.fit()) this.session?.close('removed');
    this.#mark();
  }

  #mark(): void {
    this.#row.mark(!!this.session, this.disabled);
  }

  #toggle(event: Event): void {
    const index = this.#row.indexOf(event);
    if (this.session && (index < 0 || index === this.#row.level.active)) {
      this.session.close('outside');
    } else this.#open(index, triggerOf(event), event);
  }

  #moveTo(index: number, focus = true): void {
    this.#row.level.active = index;
    this.#mark();
    if (focus) this.#row.buttonAt(index)?.focus();
  }

  #open(index: number, trigger: Trigger, event?: Event, fromEnd = false): void {
    const row = this.#row;
    const root = row.level.lines[index];
    const anchor = row.buttonAt(index);
    const isDisabled = root?.disabled || this.disabled;
    if (!root || !anchor || (isDisabled && trigger !== 'keyboard')) return;
    this.session?.close('replaced');
    this.#moveTo(index, trigger === 'keyboard' || this.matches(':focus-within'));

    const gesture = { ...gestureBelow(anchor, trigger, event), anchor, toggle: row.element };
    const scope = !isDisabled && request({ surface: this, target: this }, gesture);
    if (!scope) return;
    openMenu([scope], gesture, {
      fromEnd,
      pick: (parts) => {
        const roots = rootsOf(parts);
        if (root.uid === OVERFLOW_UID) return { ...root, children: roots.slice(row.fitting) };
        return roots[findAgain(roots, root)] ?? { ...root, children: [], lazy: undefined };
      },
      slide: (direction) => this.#open(row.level.next(row.level.active, direction), 'keyboard'),
      closed: (reason) => this.#moveTo(row.level.active, reason === 'escape'),
    });

    this.#mark();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { level } = this.#row;
    const { key } = event;
    const character = characterOf(event);
    if (!character && (event.ctrlKey || event.metaKey || event.altKey)) return;

    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      this.#moveTo(level.next(level.active, (key === 'ArrowLeft') === isRtl(this) ? 1 : -1));
    } else if (key === 'Home' || key === 'End') {
      this.#moveTo(key === 'Home' ? 0 : level.lines.length - 1);
    } else if (/^(ArrowDown|ArrowUp|Enter| )$/.test(key)) {
      this.#open(level.active, 'keyboard', event, key === 'ArrowUp');
    } else if (character) {
      const [keyed, isUnique] = level.withAccessKey(character);
      const index = keyed < 0 ? this.#typeahead.find(level, character, event.timeStamp) : keyed;
      if (index < 0) return;
      if (isUnique) this.#open(index, 'keyboard', event);
      else this.#moveTo(index);
    } else return;
    consume(event);
  }
}
