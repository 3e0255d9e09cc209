import { css } from '../menu/css.js';
import { BUTTON_SIZE, NO_HOVER, TOUCH_BUTTON_SIZE } from '../menu/sizes.js';
import { iconStyles, theme } from '../menu/theme.js';
import { stripStyles } from '../strip/styles.js';
import { isNamed, type Toolbar } from './toolbar.js';

const common = css`
  ${theme}
  ${iconStyles}
  ${stripStyles}
  :host {
    --_size: ${BUTTON_SIZE};
    /* The toolbar is as wide as its buttons, and can shrink to the width of one button. */
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    min-width: var(--_size);
  }
  @media (pointer: coarse) {
    :host {
      --_size: ${TOUCH_BUTTON_SIZE};
    }
  }
  [part='bar'] {
    min-height: var(--_size);
    align-items: center;
  }

  button,
  a {
    display: flex;
    flex: none;
    box-sizing: border-box;
    align-items: center;
    justify-content: center;
    gap: 0.45em;
    min-width: var(--_size);
    min-height: var(--_size);
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) - 4px);
    outline-offset: -2px;
    background: none;
    color: var(--_item-color, inherit);
    font: inherit;
    text-decoration: none;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }
  .labelled {
    padding-inline: 0.65em;
  }
  [part='icon'] {
    display: grid;
    place-items: center;
    width: 1.2em;
    height: 1.2em;
  }
  .hovering :where(button, a):where(:not([aria-disabled])):hover,
  [part~='item'][part~='active'] {
    background: rgb(136 136 136 / 20%);
  }
  [part='bar'] [part~='item'][part~='checked'] {
    /* The border leaves a gap between two checked buttons. */
    border: 1px solid transparent;
    background: var(--_active-background) padding-box;
    color: var(--_active-color);
    forced-color-adjust: none;
  }
  .labelled[part~='checked'] {
    padding-inline: calc(0.65em - 1px);
  }
  [part='bar'] [part~='item'][part~='checked'][aria-pressed='mixed'] {
    background: rgb(136 136 136 / 20%) padding-box;
    box-shadow: inset 0 -2px var(--_active-background);
    color: inherit;
  }
  [part~='disabled'] {
    opacity: 0.45;
  }
  @media (forced-colors: active) {
    [part~='disabled'] {
      color: GrayText;
      opacity: 1;
    }
  }

  /* The arrow and the dots are drawn in CSS, since a Content-Security-Policy may bar images. */
  [aria-haspopup]:not(.more) {
    gap: 0.35em;
    padding-inline: 0.5em;
  }
  [aria-haspopup]:not(.more)::after {
    content: '';
    width: 0.3em;
    height: 0.3em;
    margin-top: -0.2em;
    border: solid;
    border-width: 0 0.1em 0.1em 0;
    rotate: 45deg;
  }
  .more::after {
    content: '';
    width: 0.2em;
    height: 0.2em;
    border-radius: 50%;
    background: currentColor;
    box-shadow:
      -0.4em 0,
      0.4em 0;
  }
  @media (forced-colors: active) {
    .more::after {
      forced-color-adjust: none;
      color: ButtonText;
    }
    .more[part~='disabled']::after {
      color: GrayText;
    }
  }

  .tip {
    position: fixed;
    inset: 0 auto auto 0;
    width: max-content;
    max-width: min(20rem, 100vw - 1em);
    margin: 0;
    padding: 4px 0;
    border: 0;
    overflow: visible;
    background: none;
    font: var(--_font);
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .by-key {
    pointer-events: none;
  }
  [part='button-tooltip'] {
    padding: 0.35em 0.65em;
    border: 1px solid var(--_border-color);
    border-radius: calc(var(--_radius) - 3px);
    background: var(--_background);
    box-shadow: 0 2px 8px rgb(0 0 0 / 15%);
    color: var(--_muted-color);
  }
  .tip-name {
    display: flex;
    gap: 1em;
    justify-content: space-between;
    color: var(--_text-color);
  }
  kbd {
    color: var(--_muted-color);
    font: inherit;
    white-space: nowrap;
  }
  [part='separator'] {
    flex: none;
    box-sizing: border-box;
    width: 1px;
    height: 1.25em;
    margin-inline: 4px;
    border-left: 1px solid var(--_border-color);
  }
`;

const bar = css`
  ${common}
  :host(:not([hidden])) {
    display: grid;
  }
`;

const inLine = css`
  ${common}
  :host(:not([hidden])) {
    display: inline-grid;
    vertical-align: middle;
  }
`;

const revealed = css`
  ${inLine}
  /* A row must not get taller when its toolbar appears. */
  @media not (${NO_HOVER}) {
    :host {
      --_size: var(--cm-item-height, max(24px, 1.5rem));
      align-self: center;
      height: 0;
    }
  }
`;

/** The styles of a toolbar that is still off screen. There may be thousands, and the whole theme would cost each far more. */
const standIn = (display: string): string => css`
  :host(:not([hidden])) {
    display: ${display};
    vertical-align: middle;
  }
  div {
    height: ${BUTTON_SIZE};
  }
  @media (pointer: coarse) {
    div {
      height: ${TOUCH_BUTTON_SIZE};
    }
  }
`;
const BAR_STAND_IN = standIn('block');
const IN_LINE_STAND_IN = standIn('inline-block');

export const standInStylesFor = (toolbar: Toolbar): string =>
  isNamed(toolbar) ? BAR_STAND_IN : IN_LINE_STAND_IN;

export function stylesFor(toolbar: Toolbar): string {
  if (toolbar.reveal) return revealed;
  return isNamed(toolbar) ? bar : inLine;
}
