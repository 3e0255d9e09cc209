import { css } from '../menu/css.js';

/**
 * Fitting never changes the width that a strip asks of the page. A button that is out of view keeps its room, beyond the
 * edge, and the overflow button takes none unless it is always there. So there is no resize loop, and the strip can grow back.
 */
export const stripStyles = css`
  [part='bar'] {
    display: flex;
    overflow: clip;
    outline-offset: -2px;
    font: var(--_font);
    white-space: nowrap;
    -webkit-user-select: none;
    user-select: none;
  }
  /* A page may centre the buttons. With some beyond the edge, that would cut off the first. */
  .overflowing {
    justify-content: flex-start !important;
  }
  .overflow-holder {
    display: flex;
    flex: none;
    order: 1;
  }
  .overflow-holder:not(.always) {
    width: 0;
  }
  .away {
    order: 2;
    visibility: hidden;
  }
`;
