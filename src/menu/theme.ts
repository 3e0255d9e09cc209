import { css } from './css.js';
import { DEFAULT_FONT } from './sizes.js';

/** The defaults of the public colour and type properties, resolved once under private names. */
export const theme = css`
  :host {
    --_background: var(--cm-background, light-dark(#fff, #2a2a2e));
    --_text-color: var(--cm-color, light-dark(#1c1c20, #f2f2f4));
    --_muted-color: var(--cm-muted-color, light-dark(#66666f, #ababb4));
    --_disabled-color: var(--_muted-color);
    --_border-color: var(--cm-border-color, light-dark(#dcdce1, #48484f));
    --_active-background: var(--cm-active-background, #2563eb);
    --_active-color: var(--cm-active-color, #fff);
    --_radius: var(--cm-radius, 9px);
    --_shadow: var(--cm-shadow, 0 8px 24px rgb(0 0 0 / 20%), 0 1px 3px rgb(0 0 0 / 7%));
    --_font: var(--cm-font, ${DEFAULT_FONT});
  }
  /* In a desktop shell's title bar, a press would drag the window. */
  :host,
  :host > * {
    -webkit-app-region: no-drag;
    app-region: no-drag;
  }
  @media (forced-colors: active) {
    :host {
      --_muted-color: CanvasText;
      --_disabled-color: GrayText;
      --_active-background: Highlight;
      --_active-color: HighlightText;
    }
  }
`;

/** Makes a `<cm-menu>` a bare box in the top layer, whatever the page's styles say. */
export const hostStyles = css`
  :host {
    position: fixed;
    inset: 0 auto auto 0;
    overflow: visible !important;
    /* What the page's content might pass down. Resetting all properties would cost far more. */
    letter-spacing: normal;
    word-spacing: normal;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    text-shadow: none;
    writing-mode: horizontal-tb;
    pointer-events: auto;
    visibility: visible;
    color-scheme: var(--_scheme);
    /* A page's resets and its own popover styles match this element too. */
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
    background: none !important;
    transform: none !important;
  }
  :host(:not(:popover-open)),
  :host::backdrop {
    display: none !important;
  }
  @media print {
    :host {
      display: none !important;
    }
  }
`;

/** Fits any kind of icon into a box of 1.2em. */
export const iconStyles = css`
  /* A press lands on the box, which stays when the icon changes. Otherwise no click would follow. */
  [part='icon'] * {
    pointer-events: none;
  }
  [part='icon'] > * {
    max-width: 1.2em;
    max-height: 1.2em;
  }
  [part='icon'] slot {
    fill: currentColor;
  }
  /* The page's rules reach these, and are made for other sizes. */
  [part='icon'] ::slotted(*) {
    max-width: 1em !important;
    max-height: 1em !important;
    margin: 0 !important;
    font-size: 1.2em !important;
    line-height: 1 !important;
    pointer-events: none !important;
  }
  [part='icon'] img,
  [part='icon'] ::slotted(img) {
    object-fit: contain;
  }
`;
