import { clamp, MARGIN } from '../menu/placement.js';
import {
  all,
  capture,
  consume,
  listen,
  onEach,
  onPress,
  type Stop,
} from '../page/events/listen.js';
import { showOnTop } from '../page/windows/simulated-dom.js';
import { visibleArea } from '../page/windows/viewport.js';
import { windowOf } from '../page/windows/windows.js';
import { clientArea, zoomOf } from '../page/windows/zoom.js';
import type { Strip } from '../strip/strip.js';
import { currentMenu } from '../surface/opening/current-menu.js';
import { create } from '../view/patch.js';
import type { ButtonView } from './button-view.js';

/** How many milliseconds the pointer rests on a button before its tooltip shows. */
const DELAY = 500;

/** A press on the tooltip is no press on the row or the page behind it. */
const PRESSES = ['pointerdown', 'mousedown', 'click', 'dblclick', 'contextmenu'];

/**
 * Names an icon button on hover and on keyboard focus. As WCAG 1.4.13 asks, the tooltip stays until the person
 * leaves, the pointer can move onto it, and Escape dismisses it.
 */
export class Tooltip {
  readonly stop: Stop;
  readonly #strip: Strip<ButtonView>;
  #shown?: { button: ButtonView; element: HTMLElement; stop: Stop };
  #timer?: ReturnType<typeof setTimeout>;

  constructor(strip: Strip<ButtonView>) {
    this.#strip = strip;
    const buttonOn = (event: Event): ButtonView | undefined =>
      strip.buttons.find(({ row }) => row === strip.rowOn(event));
    const leave = (): void => this.hide();
    this.stop = all(
      listen(strip.element, {
        pointerover: (event) =>
          event.pointerType === 'touch' || !!(event.buttons & 1) || this.#onHover(buttonOn(event)),
        pointerleave: ({ relatedTarget }) =>
          this.#isOnTooltip(relatedTarget) || this.#hasFocus() || leave(),
        focusin: (event) => {
          const button = buttonOn(event);
          if (button?.element.matches(':focus-visible')) this.#show(button, true);
        },
        focusout: leave,
        ...onPress(leave),
        click: leave,
      }),
      leave,
    );
  }

  /** Called when the buttons have been drawn again. */
  follow(): void {
    if (!this.#shown) return;
    const { button, element } = this.#shown;
    const isWanted =
      button.isIconOnly && button.element.isConnected && this.#strip.isInView(button.row);
    if (!isWanted) return this.hide();
    const { name, keys, details } = button.tip;
    const heading = create('div', { class: 'tip-name' }, create('bdi', {}, name));
    if (keys) heading.append(create('kbd', { dir: 'ltr' }, keys));
    const box = create(
      'div',
      { part: 'button-tooltip' },
      heading,
      ...details.map((text) => create('div', { dir: 'auto' }, text)),
    );
    if (!element.firstChild?.isEqualNode(box)) element.replaceChildren(box);
    showOnTop(element);
    place(element, button.element);
  }

  hide(): void {
    const shown = this.#shown;
    clearTimeout(this.#timer);
    this.#shown = undefined;
    shown?.stop();
    shown?.element.remove();
    shown?.button.showTitle(true);
  }

  #isOnTooltip(node: EventTarget | null): boolean {
    return !!node && !!this.#shown?.element.contains(node as Node);
  }

  #hasFocus(): boolean {
    return !!this.#shown?.element.classList.contains('by-key');
  }

  #onHover(button: ButtonView | undefined): void {
    if (!button || button === this.#shown?.button) return;
    // Once one tooltip shows, the next needs no wait.
    const delay = this.#shown ? 0 : DELAY;
    this.hide();
    this.#timer = setTimeout(
      () => button.element.matches(':hover') && this.#show(button, false),
      delay,
    );
  }

  #show(button: ButtonView, isByKey: boolean): void {
    this.hide();
    if (!button.isIconOnly || currentMenu()) return;
    // Screen readers have all of this from the button.
    const element = create('div', {
      class: isByKey ? 'tip by-key' : 'tip',
      popover: 'manual',
      'aria-hidden': true,
    });
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      this.hide();
      // The same Escape must not close a dialog around the focused button.
      if (isByKey) consume(event);
    };
    const stop = all(
      capture(windowOf(button.element), {
        keydown: onKey,
        scroll: () => this.follow(),
        resize: () => this.follow(),
      }),
      listen(element, {
        ...onEach(PRESSES, consume),
        pointerleave: ({ relatedTarget }) =>
          button.element.contains(relatedTarget as Node | null) || this.hide(),
      }),
    );
    this.#shown = { button, element, stop };
    button.showTitle(false);
    this.#strip.root.append(element);
    this.follow();
  }
}

/** Below the button, or above it where there is no room. The two touch, so that the pointer can pass. */
function place(tooltip: HTMLElement, button: HTMLElement): void {
  const area = visibleArea(windowOf(button));
  const anchor = clientArea(button);
  const { width, height } = clientArea(tooltip);
  const fitsBelow = anchor.bottom + height <= area.y + area.height;
  const x = clamp(
    anchor.x + (anchor.width - width) / 2,
    area.x + MARGIN,
    area.x + area.width - width - MARGIN,
  );
  const zoom = zoomOf(tooltip);
  tooltip.style.left = `${x / zoom}px`;
  tooltip.style.top = `${(fitsBelow ? anchor.bottom : anchor.top - height) / zoom}px`;
}
