// Some of the library's own handlers wait before they act: for an extension's code, or for the clipboard.
import { shared } from '../../model/shared.js';
import type { BaseContext } from '../../model/types.js';
import type { Refusal } from '../../press/decide.js';

/** Says why the command may not run after all. */
export type AskAgain = () => Refusal | undefined;

/** Shared, since manifests are a script of their own. */
const waits = shared('waits', () => new WeakMap<object, () => AskAgain>());

export function allowWait(context: BaseContext, begin: () => AskAgain): void {
  waits.set(context, begin);
}

/** A handler calls this before it waits, and calls the result afterwards. */
export function beginWait(context: BaseContext): AskAgain {
  // An older copy of the library may have called the handler.
  const checkTarget: AskAgain = () =>
    context.target?.isConnected === false ? 'target gone' : undefined;
  return waits.get(context)?.() ?? checkTarget;
}
