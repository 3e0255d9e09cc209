import { entryKeyOf, type Entry, type EntryKey } from '../model/entry.js';
import { identityOf, type Identity } from '../model/identity.js';
import type { TargetState } from './target-state.js';

/** What a person had in front of them when the button, finger or key went down. It keeps no element or payload alive. */
export interface Press {
  /** Finds the command again in the same view. */
  key: EntryKey;
  /** Recognises the command in another view. */
  command: Identity;
  /** One state for each surface that the view shows, the innermost first. */
  targets: readonly TargetState[];
  /** False for a named toolbar or a global shortcut, whose commands belong to no row. */
  isOnRow: boolean;
}

export type PressedRows = Pick<Press, 'targets' | 'isOnRow'>;

/** A menu and the palette have read their payloads at the opening, so their presses have no row to stay on. */
export const NO_ROWS: PressedRows = { targets: [], isOnRow: false };

export const pressOn = (entry: Entry, rows: PressedRows = NO_ROWS): Press => ({
  key: entryKeyOf(entry),
  command: identityOf(entry),
  ...rows,
});
