import { fieldKeyOf } from '../model/entry.js';
import type { FieldTexts } from '../registry/collecting/queries.js';
import type { LevelState } from './level.js';

/** The text of each search field among the open levels, as a collector takes it. */
export const fieldTextsOf = (levels: readonly LevelState[]): FieldTexts =>
  new Map(
    levels.flatMap(({ field, parent }) => (field ? [[fieldKeyOf(parent), field.query]] : [])),
  );
