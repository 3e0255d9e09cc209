import { ROW_LINK, type RowLink } from '../model/adapter.js';
import type { Entry } from '../model/entry.js';
import { adopt, isThenable } from '../model/evaluate.js';
import { addFence } from '../page/events/fence.js';
import { cancel } from '../page/events/listen.js';
import type { Row } from '../session/row.js';
import type { Lend, Session } from '../session/session.js';
import { create, patchAttributes } from '../view/patch.js';
import { contentSlotOf } from './row-attributes.js';

/** What a custom row shows, from the call of its `mount` to that of its clean-up. */
export class Mount {
  /** The menu's child: the container, or a form around it. */
  readonly element: HTMLElement;
  readonly #container = create('div', { role: 'group' });
  readonly #controller = new AbortController();
  readonly #link: RowLink = {
    read: () => {
      const { copy, origin } = this.session.presentFormOf(this.row.entry, this.lendSelection) ?? {};
      return (
        copy && origin && { item: copy.original, payload: origin.payload, context: origin.context }
      );
    },
    fail: (cause) => this.#fail(this.row.entry, cause),
  };
  #cleanUp?: () => unknown;

  constructor(
    readonly row: Row,
    readonly session: Session,
    isInForm: boolean,
    readonly lendSelection: Lend,
  ) {
    this.element = isInForm ? ownForm(this.#container) : this.#container;
    this.element.slot = contentSlotOf(row);
    addFence(this.#container);
  }

  /** Follows what the item has become, which leaves the content alone. */
  update(): void {
    const { label, disabled } = this.row.entry;
    patchAttributes(this.#container, { 'aria-label': label, inert: disabled ? '' : undefined });
    this.#link.onDrawn?.();
  }

  start(): void {
    const { session } = this;
    const { entry } = this.row;
    const { copy, origin } = entry;
    if (!copy || !origin) return;
    const { signal } = this.#controller;
    const close = (): void => {
      if (!signal.aborted) session.close('api');
    };
    try {
      const link = copy.mount === origin.adapter?.mount && { [ROW_LINK]: this.#link };
      const context = { ...origin.context, signal, close, ...link };
      const result = copy.mount?.call(copy.original, this.#container, origin.payload, context);
      if (!isThenable(result)) this.#keep(result);
      else {
        adopt(result).then(
          (late) => this.#keep(late),
          (cause) => this.#fail(entry, cause),
        );
      }
    } catch (cause) {
      this.#fail(entry, cause);
    }
  }

  stop(): void {
    const cleanUp = this.#cleanUp;
    this.#cleanUp = undefined;
    this.#controller.abort();
    const { origin, copy } = this.row.entry;
    const report = (cause: unknown): void => origin?.report(cause, 'item', copy);
    try {
      const result = cleanUp?.();
      if (isThenable(result)) adopt(result).catch(report);
    } catch (cause) {
      report(cause);
    }
    this.element.remove();
  }

  #keep(result: unknown): void {
    if (typeof result !== 'function') return;
    this.#cleanUp = result as () => unknown;
    // The row may have gone while `mount` was at work.
    if (this.#controller.signal.aborted) this.stop();
  }

  #fail({ origin, copy }: Entry, cause: unknown): void {
    // Work that was aborted is expected to reject.
    if (this.#controller.signal.aborted && cause === this.#controller.signal.reason) return;
    origin?.report(cause, 'item', copy);
    this.session.itemFailed(this.row.entry);
  }
}

/** A field joins the nearest form around it. This one takes no part in layout, and is never sent. */
function ownForm(container: HTMLElement): HTMLElement {
  const form = create('form', { novalidate: '' }, container);
  form.style.setProperty('display', 'contents', 'important');
  form.addEventListener('submit', cancel);
  addFence(form);
  return form;
}
