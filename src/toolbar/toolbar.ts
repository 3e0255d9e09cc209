import type { Surface } from '../surface/finding/surfaces.js';

/** What the rest of this folder reads of a `<cm-toolbar>`. */
export interface Toolbar extends Surface {
  label: string | undefined;
  buttonGroups: string | undefined;
  showLabels: boolean;
  reveal: boolean;
}

export const isToolbar = ({ localName }: Element): boolean => localName === 'cm-toolbar';

export const isNamed = ({ name }: Toolbar): boolean => !!name?.trim();

/** Whether a toolbar belongs to one row, and not to the whole app. */
export const isInRow = (toolbar: Toolbar): boolean => toolbar.reveal || !isNamed(toolbar);
