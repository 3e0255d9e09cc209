import { queryOf } from '../model/query.js';
import { filterFor } from '../model/search.js';
import { markHovering } from '../page/events/hover.js';
import { all, type Stop } from '../page/events/listen.js';
import { shield } from '../page/events/shield.js';
import { html, LitElement, nothing } from '../page/lit/templates.js';
import { adoptStyles } from '../page/windows/adopt-styles.js';
import { afterFrame, SPEAKING_DELAY } from '../page/windows/after-frame.js';
import { onTraversal } from '../page/windows/history.js';
import { onceAFrame } from '../page/windows/once-a-frame.js';
import {
  activeElementIn,
  closeDialog,
  showModal,
  supportsCss,
} from '../page/windows/simulated-dom.js';
import { lineage, storeOf } from '../registry/store.js';
import type { Registry } from '../registry/types.js';
import { HoldStill } from './hold-still.js';
import { MenuPage } from './menu-page.js';
import type { OnChange, Page } from './page.js';
import { dialogStyles } from './styles.js';
import { say } from './words.js';

/**
 * The dialog that `customizeMenu` and `customizeShortcuts` open. The library creates and removes it; a page only styles it,
 * with the `--cm-*` properties of `<cm-menu>`.
 *
 * @tag cm-customize
 * @csspart dialog - The `<dialog>`.
 */
export class CmCustomize extends LitElement {
  #page?: Page;
  #registry?: Registry;
  #holdStill?: HoldStill;
  #onClosed?: () => void;
  #stop?: Stop;
  #query = '';
  #introduction = '';
  #focused?: HTMLElement | null;

  /**
   * Other copies of the library call this too, so it keeps its arguments.
   * @internal
   */
  edit(registry: Registry, surface: string, payload: unknown): Promise<void> {
    return this.show(registry, (onChange) => new MenuPage(registry, surface, payload, onChange));
  }

  /** @internal */
  async show(registry: Registry, createPage: (onChange: OnChange) => Page): Promise<void> {
    const redraw = onceAFrame(window, () => this.requestUpdate());
    this.#registry = registry;
    this.#page = createPage((isEdit) => (isEdit ? this.#redrawNow() : redraw.ask()));
    document.body.append(this);
    adoptStyles(this.renderRoot as ShadowRoot, dialogStyles);
    this.performUpdate();
    const dialog = this.renderRoot.querySelector('dialog') as HTMLDialogElement;
    this.#holdStill = new HoldStill(dialog);
    this.#stop = all(
      shield(this, true),
      redraw.stop,
      onTraversal(window, () => this.#close()),
      markHovering(dialog),
      afterFrame(window, () => this.#introduce(), SPEAKING_DELAY),
      this.#holdStill.stop,
    );
    showModal(dialog);
    await new Promise<void>((done) => (this.#onClosed = done));
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // It has come with a snapshot of the page, and is dead.
    if (!this.#page) void Promise.resolve().then(() => this.remove());
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
    this.#page?.end();
    this.#page = undefined;
    this.#onClosed?.();
  }

  /** @internal */
  protected override willUpdate(): void {
    this.#page?.sync();
    this.#focused = activeElementIn(this.shadowRoot) as HTMLElement | null;
    this.#holdStill?.beforeUpdate();
  }

  /** @internal */
  protected override updated(): void {
    this.#holdStill?.afterUpdate();
    // Moving a row in the DOM takes the focus from its button, and resetting an absent item removes it.
    if (!this.#focused || activeElementIn(this.shadowRoot)) return;
    (this.#focused.isConnected ? this.#focused : this.renderRoot.querySelector('input'))?.focus();
  }

  /** @internal */
  protected override render(): unknown {
    const page = this.#page;
    if (!page || !this.#registry) return nothing;
    const isUnsaved = lineage(this.#registry).some((each) => storeOf(each).isUnsaved);

    return html`<dialog
      part="dialog"
      aria-labelledby="title"
      @close=${() => this.remove()}
      @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
    >
      <div class="head">
        <h2 id="title">${page.title}</h2>
        <input
          type="search"
          placeholder=${say('search')}
          aria-label=${say('search')}
          aria-describedby=${isUnsaved ? 'unsaved' : nothing}
          @input=${(event: Event) => this.#onSearch(event)}
        />
        ${isUnsaved ? html`<p id="unsaved" role="alert">${say('unsaved')}</p>` : nothing}
      </div>
      <div class="panes">${page.render(filterFor(this.#query), this.#query)}</div>
      <div class="foot">
        <span class="spoken" role="status">${page.announcement || this.#introduction}</span>
        <button type="button" aria-disabled=${!page.canResetAll} @click=${() => page.resetAll()}>
          ${say('resetAll')}
        </button>
        <span class="note" dir="auto" role="status">${page.note}</span>
        <button type="button" class="primary" @click=${() => this.#close()}>${say('done')}</button>
      </div>
    </dialog>`;
  }

  /** In Firefox, Orca follows focus into a modal dialog without a word. */
  #introduce(): void {
    if (!supportsCss('-moz-appearance: none')) return;
    this.#introduction = `${this.#page?.title}. ${say('search')}`;
    this.requestUpdate();
  }

  #redrawNow(): void {
    this.#holdStill?.release(this.renderRoot);
    this.requestUpdate();
  }

  #close(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    if (dialog) closeDialog(dialog);
  }

  #onSearch(event: Event): void {
    this.#query = queryOf((event.target as HTMLInputElement).value);
    this.#redrawNow();
  }

  /** Up and Down go to the same control of the next row, and with Alt they move the row. */
  #onKeyDown(event: KeyboardEvent): void {
    if (this.#page?.takeKey?.(event)) return;
    const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const control = event.target as HTMLElement;
    const kind = control.dataset.control;
    // WebKit's search field keeps Escape to itself, even when it has nothing to clear.
    if (event.key === 'Escape' && !event.isComposing && control.matches(':placeholder-shown')) {
      this.#close();
    }
    if (!direction || !kind) return;
    event.preventDefault();
    if (event.altKey) {
      control
        .closest('.row')
        ?.querySelector<HTMLElement>(`[data-control=${direction < 0 ? 'moveUp' : 'moveDown'}]`)
        ?.click();
      return;
    }
    const alike = [
      ...(control
        .closest('.pane')
        ?.querySelectorAll<HTMLElement>(`[data-control=${kind}]:enabled`) ?? []),
    ];
    alike[alike.indexOf(control) + direction]?.focus();
  }
}
