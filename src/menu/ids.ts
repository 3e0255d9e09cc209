import type { Level } from './level.js';

// The ids by which controllers find what is rendered.
export const panelId = (level: Level): string => `p${level.depth}`;
export const listId = (level: Level): string => `l${level.depth}`;
export const lineId = (level: Level, index: number): string => `r${level.depth}-${index}`;
export const FIELD_ID = 'field';
