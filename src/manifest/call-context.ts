import type { SelectContext } from '../core.js';
import { notePurpose } from '../registry/collecting/purposes.js';
import { plainContext } from '../registry/collecting/scope.js';
import { PALETTE, type Target } from './declarations.js';

/** What a command gets when a program runs it by its id. Every command is on the palette's surface. */
export function contextOfCall({ id, title }: Target, payload: unknown): SelectContext {
  const context = { ...plainContext(PALETTE, [payload]), item: { id, label: title } };
  notePurpose(context, 'call');
  return context as SelectContext;
}
