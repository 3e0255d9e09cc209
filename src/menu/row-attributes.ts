import { chordOf } from '../model/shortcut.js';
import type { LevelState } from '../session/level.js';
import { isBack, type Row } from '../session/row.js';
import type { Attributes } from './patch.js';

export const rowIdOf = ({ id }: Row): string => `row-${id}`;
export const descriptionIdOf = ({ id }: Row): string => `description-${id}`;

/** What the attributes of a row depend on, apart from the row. */
export interface RowState {
  level: LevelState;
  hasIcons: boolean;
  hasChecks: boolean;
  hasOpenSubmenu: boolean;
}

export function attributesOf(row: Row, state: RowState): Attributes {
  const { type, checked, disabled, shortcut, description, children } = row.entry;
  const id = rowIdOf(row);
  if (type === 'separator') return { id, part: 'separator', role: 'separator' };
  // Its group is named for it, so a heading would be read twice.
  if (type === 'section') return { id, part: 'heading', class: 'columns', 'aria-hidden': true };

  const { active, slice, itemCount } = state.level;
  const isActive = row === active;
  return {
    id,
    part: `item${isActive ? ' active' : ''}${disabled ? ' disabled' : ''}${checked ? ' checked' : ''}`,
    class: classOf(row, state),
    role: checked === undefined ? 'menuitem' : `menuitem${type}`,
    tabindex: -1,
    'aria-checked': checked,
    'aria-disabled': disabled || undefined,
    'aria-haspopup': children && 'menu',
    'aria-expanded': children && isActive && state.hasOpenSubmenu,
    'aria-keyshortcuts': shortcut ? chordOf(shortcut).replace(/\+$/, 'Plus') : undefined,
    'aria-describedby': description && descriptionIdOf(row),
    'aria-posinset': slice.isPartial ? row.position : undefined,
    'aria-setsize': slice.isPartial ? itemCount : undefined,
  };
}

function classOf(row: Row, { hasIcons, hasChecks }: RowState): string | undefined {
  const { shortcut, description, children, trail } = row.entry;
  if (isBack(row)) return 'columns back';
  if (trail?.length) return 'columns result';
  // A label alone needs no grid, which is much of the cost of laying out a row.
  const hasMoreThanLabel = !!(shortcut ?? description ?? children);
  return hasIcons || hasChecks || hasMoreThanLabel ? 'columns' : undefined;
}
