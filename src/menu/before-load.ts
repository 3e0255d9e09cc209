import { css } from './css.js';
import { BUTTON_SIZE, DEFAULT_FONT, NO_HOVER, ROOT_PADDING, TOUCH_BUTTON_SIZE } from './sizes.js';

const WAITING = ':not(:defined, [hidden])';

/**
 * Gives each element its final `display` and height before it is defined. `:where` lets any rule of the page's win.
 * React 18 would escape quotes, ampersands and angle brackets in a style element, so there are none.
 */
export const beforeLoad = css`
  :where(cm-surface, cm-registry):where(${WAITING}) {
    display: contents;
  }
  :where(cm-items:not(:defined)) {
    display: none;
  }
  /* A bar gets its roots later still. */
  :where(cm-menubar) {
    --_empty-bar-height: calc(1lh + 2 * ${ROOT_PADDING});
  }
  :where(cm-menubar${WAITING}) {
    display: block;
    min-height: var(--_empty-bar-height);
    font: var(--cm-font, ${DEFAULT_FONT});
  }
  :where(cm-toolbar${WAITING}) {
    --_size: ${BUTTON_SIZE};
  }
  :where(cm-toolbar:not([reveal])${WAITING}) {
    display: inline-block;
    min-height: var(--_size);
    vertical-align: middle;
  }
  :where(cm-toolbar[name]:not([reveal])${WAITING}) {
    display: block;
  }
  @media (pointer: coarse) {
    :where(cm-toolbar${WAITING}) {
      --_size: ${TOUCH_BUTTON_SIZE};
    }
  }
  @media ${NO_HOVER} {
    :where(cm-toolbar[reveal]${WAITING}) {
      display: inline-block;
      min-height: var(--_size);
      vertical-align: middle;
    }
  }
`;
