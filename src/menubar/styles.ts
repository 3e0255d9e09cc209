import { css } from '../menu/css.js';
import { ROOT_PADDING } from '../menu/sizes.js';
import { theme } from '../menu/theme.js';
import { stripStyles } from '../strip/styles.js';

export const barStyles = css`
  ${theme}
  ${stripStyles}
  :host(:not([hidden])) {
    display: block;
    min-width: 0;
  }
  [part='bar'] {
    cursor: default;
  }
  /* The page may have reserved the bar's height, in cm-menu/before-load.css. */
  [part='bar']:not([role]) {
    min-height: var(--_empty-bar-height, 0);
  }
  [part~='item'] {
    flex: none;
    padding: ${ROOT_PADDING} 0.75em;
    border-radius: calc(var(--_radius) - 4px);
    outline-offset: -2px;
  }
  .hovering :where([part~='item']):hover {
    background: rgb(136 136 136 / 20%);
  }
  [part='bar'] [part~='item'][part~='active'] {
    background: var(--_active-background);
    color: var(--_active-color);
    forced-color-adjust: none;
  }
  [part~='disabled'] {
    color: var(--_disabled-color);
  }
  [aria-live] {
    position: fixed;
    clip-path: inset(50%);
  }
`;
