// Sizes that the page has to know before the elements are defined.
export const DEFAULT_FONT = 'max(13px, 0.8125rem) / 1.35 system-ui, sans-serif';

export const BUTTON_SIZE = 'var(--cm-item-height, max(28px, 1.75rem))';
export const TOUCH_BUTTON_SIZE = 'var(--cm-item-height, max(40px, 2.5rem))';

/** A browser with no pointing device at all, as in a test runner, claims that it cannot hover. `(pointer)` leaves it out. */
export const NO_HOVER = '(hover: none) and (pointer)';

/** Above and below the text of a bar's roots. */
export const ROOT_PADDING = '0.4em';
