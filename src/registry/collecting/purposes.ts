// What a context has been made for. Manifests and guests ask, and it is no part of the public API.
import { shared } from '../../model/shared.js';
import type { BaseContext, MenuContext } from '../../model/types.js';

/** Items are collected to show in a menu or as buttons, or only to find the one that a key or a call runs. */
export type Purpose = 'menu' | 'buttons' | 'key' | 'call';

const purposes = shared('purposes', () => new WeakMap<object, Purpose>());

export function notePurpose(context: BaseContext, purpose: Purpose): void {
  if (purpose !== 'menu') purposes.set(context, purpose);
}

export const purposeOf = (context: MenuContext): Purpose =>
  purposes.get(context) ?? (context.trigger === 'shortcut' ? 'key' : 'menu');

/** Whether a program has called a handler, and waits for what it returns or throws. */
export const isAwaited = (context: BaseContext): boolean => purposes.get(context) === 'call';

const endings = shared('endings', () => new WeakMap<object, AbortSignal>());

export function noteEnding(context: MenuContext, signal: AbortSignal): void {
  endings.set(context, signal);
}

/** Aborts when the rows that a call shows have gone. A keystroke aborts `context.signal` earlier, and leaves the rows. */
export const endingOf = (context: MenuContext): AbortSignal =>
  endings.get(context) ?? context.signal;

export const SCOPE_SERIAL = Symbol.for('cm-menu.scope-serial');

/** Providers that get the same number are asked together, about one reading of the payload. An older host gives none. */
export const scopeSerialOf = (context: object): number | undefined =>
  (context as { [SCOPE_SERIAL]?: number })[SCOPE_SERIAL];
