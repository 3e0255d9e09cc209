import type { Surface } from '../surface/finding/surfaces.js';

/** What the rest of this folder reads of a `<cm-toolbar>`. */
export interface Toolbar extends Surface {
  label: string | undefined;
  buttonGroups: string | undefined;
  showLabels: boolean;
  reveal: boolean;
}

export const isNamed = ({ name }: Toolbar): boolean => !!name?.trim();

/** Whether it is one row's, and not a bar of the app's. */
export const isInRow = (toolbar: Toolbar): boolean => toolbar.reveal || !isNamed(toolbar);

/** A browser that has found no pointing device at all, as in a test runner, says that it cannot hover, and yet it does. */
export const NO_HOVER = '(hover: none) and (pointer)';
