import { onlyHoldsControls, type Entry } from '../model/entry.js';
import { chordOf, strokesOf } from '../model/shortcut.js';
import type { LevelState } from '../session/level.js';
import { isBack, type Row } from '../session/row.js';
import type { Attributes } from '../view/patch.js';
import { capOf } from './format-shortcut.js';

export const rowIdOf = ({ id }: Row): string => `row-${id}`;
export const descriptionIdOf = ({ id }: Row): string => `description-${id}`;
export const shortcutIdOf = ({ id }: Row): string => `shortcut-${id}`;
export const contentSlotOf = ({ id }: Row): string => `content-${id}`;
export const iconSlotOf = ({ id }: Row): string => `icon-${id}`;

/** The library's own part names. An item that took one would pass for what it is not. */
const OWN_PARTS = new Set([
  ...['menu', 'item', 'active', 'disabled', 'checked', 'icon', 'label', 'description', 'shortcut'],
  ...[
    'separator',
    'heading',
    'filter',
    'match',
    'path',
    'status',
    'bar',
    'dialog',
    'button-tooltip',
  ],
]);

export const NO_LINK = { href: undefined, target: undefined, download: undefined, rel: undefined };

/** What the attributes of a row depend on, apart from the row. */
export interface RowState {
  level: LevelState;
  hasIcons: boolean;
  hasChecks: boolean;
  hasOpenSubmenu: boolean;
  isOption?: boolean;
}

/** Our part names for an item's element, and then its author's. */
export function partsOf(ours: string, entry: Entry | undefined): string {
  const theirs = entry?.copy?.part?.split(/\s+/).filter((name) => name && !OWN_PARTS.has(name));
  return theirs ? [ours, ...theirs].join(' ') : ours;
}

/** In `aria-keyshortcuts` a space means "or", so two strokes have to be told as a description. */
export function ariaKeysOf(shortcut: string | undefined): string | undefined {
  if (!shortcut || strokesOf(shortcut).length > 1) return undefined;
  return chordOf(shortcut)
    .replace(/\[\w+\]$/, capOf)
    .replace(/\+$/, 'Plus');
}

export function attributesOf(row: Row, state: RowState): Attributes {
  const { entry } = row;
  const { type, checked, disabled, shortcut, description, children, link } = entry;
  const id = rowIdOf(row);
  if (type === 'separator') return { id, part: partsOf('separator', entry), role: 'separator' };
  // Its group is named for it, so a heading would be read twice.
  if (type === 'section') {
    return { id, part: partsOf('heading', entry), class: 'columns', 'aria-hidden': true };
  }

  const { active, slice, itemCount } = state.level;
  const isActive = row === active;
  const states = `${isActive ? ' active' : ''}${disabled ? ' disabled' : ''}${checked ? ' checked' : ''}`;
  const hasTwoStrokes = !!shortcut && strokesOf(shortcut).length > 1;
  const describers = [description && descriptionIdOf(row), hasTwoStrokes && shortcutIdOf(row)];
  return {
    id,
    part: partsOf(`item${states}`, entry),
    class: classOf(row, state),
    role: checked === undefined ? 'menuitem' : `menuitem${type}`,
    tabindex: -1,
    'aria-label': type === 'custom' ? entry.label : undefined,
    'aria-checked': checked,
    'aria-disabled': disabled || undefined,
    'aria-haspopup': children && 'menu',
    'aria-expanded': children && isActive && state.hasOpenSubmenu,
    'aria-keyshortcuts': ariaKeysOf(shortcut),
    'aria-describedby': describers.filter(Boolean).join(' ') || undefined,
    'aria-posinset': slice.isPartial ? row.position : undefined,
    'aria-setsize': slice.isPartial ? itemCount : undefined,
    ...(link && { ...(disabled ? NO_LINK : link), draggable: false }),
    ...(state.isOption && {
      role: 'option',
      tabindex: link && -1,
      'aria-selected': isActive,
      'aria-label': undefined,
      'aria-haspopup': undefined,
      'aria-expanded': undefined,
    }),
  };
}

function classOf(row: Row, { hasIcons, hasChecks, isOption }: RowState): string | undefined {
  const { type, shortcut, description, children, trail } = row.entry;
  if (isBack(row)) return 'columns back';
  if (onlyHoldsControls(row.entry)) return 'columns custom controls';
  if (type === 'custom' && !isOption) return 'columns custom';
  const isHinted = !!(shortcut || trail?.length);
  // An option has no `aria-haspopup` to draw the chevron by.
  if (isOption && children) return isHinted ? 'columns hinted opens' : 'columns opens';
  if (isHinted) return 'columns hinted';
  // A label alone needs no grid, which is much of the cost of laying out a row.
  return hasIcons || hasChecks || !!(description ?? children) ? 'columns' : undefined;
}
