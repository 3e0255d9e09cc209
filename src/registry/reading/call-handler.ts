import type { Entry } from '../../model/entry.js';
import { adopt, isThenable } from '../../model/evaluate.js';
import type { ItemCopy } from '../../model/item-copy.js';
import { followLink } from '../../model/link.js';
import type { SelectContext } from '../../model/types.js';
import type { Answer } from '../collecting/answer.js';
import { notePurpose } from '../collecting/purposes.js';
import { outermost } from '../collecting/scope.js';

/** The entry of an item that an author has written. */
export type Written = Entry & { copy: ItemCopy; origin: Answer };

export const isWritten = (entry: Entry): entry is Written => !!entry.copy && !!entry.origin;

/** The state that choosing a checkbox or a radio asks for. */
export function askedState({ type, checked }: Entry): boolean | undefined {
  if (checked === undefined) return undefined;
  return type === 'radio' || checked !== true;
}

/** Calls an item's `onClick`. Returns or throws what that does. */
export function callHandler(
  entry: Written,
  { isAlt, event, isAwaited }: { isAlt?: boolean; event?: Event; isAwaited?: boolean },
): unknown {
  const { copy, origin } = entry;
  const { scope } = origin.place;
  const { payload, context } = scope;
  const owner = isAlt && copy.alt?.onClick ? copy.alt : copy;
  const own = {
    ...context,
    target: outermost(scope).context.target,
    selection: Array.from(context.selection),
    modifiers: { ...context.modifiers },
    item: copy.original,
    checked: askedState(entry),
    event,
  };
  if (isAwaited) notePurpose(own, 'call');
  const result = owner.onClick?.call(owner.original, payload, own as SelectContext);
  return isThenable(result) ? adopt(result) : result;
}

/** Runs an item for a program, which gets what the handler returns or throws. The page hears no event. */
export function runForCaller(entry: Written, event?: Event): unknown {
  const { link, origin } = entry;
  const result = callHandler(entry, { event, isAwaited: true });
  const owner = origin.place.scope.context.target?.ownerDocument ?? globalThis.document;
  if (link && owner) followLink(link, owner);
  return result;
}
