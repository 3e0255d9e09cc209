import type { Entry, Face } from '../model/entry.js';
import type { Found } from '../model/search.js';

/** Rows that belong together for a screen reader: a section's, or a set of radios. */
export interface Group {
  /** Unique in its level. */
  readonly key: string;
  readonly label: string | undefined;
}

/**
 * An item, a heading or a separator in a level. It stays the same object for as long as it shows,
 * however often the menu is evaluated, arranged or searched.
 */
export interface Row {
  /** Never given to another row. */
  readonly id: number;
  readonly entry: Found;
  /** Its place among all the level's rows, from 0. */
  readonly index: number;
  /** Its place among the level's items, from 1. Headings and separators have 0. */
  readonly position: number;
  readonly group: Group | undefined;
}

/** The uid of the row that leads from a sheet's submenu to its parent. */
export const BACK_UID = 'back';

/** The uid of the row that asks a failed provider again. */
export const RETRY_UID = 'retry';

/** Only items can be active. */
export const isItem = (row: Row | undefined): row is Row => !!row?.position;

export const isBack = (row: Row): boolean => row.entry.uid === BACK_UID;

export const isRetry = (row: Row): boolean => row.entry.uid === RETRY_UID;

/** The label and icon that show: while Alt is held, those of the item's `alt`. */
export const faceOf = ({ entry }: Row, isAltHeld: boolean): Face =>
  (isAltHeld && entry.alt) || entry;

export const opensSubmenu = (entry: Entry | undefined): boolean =>
  !!entry?.children && !entry.disabled;
