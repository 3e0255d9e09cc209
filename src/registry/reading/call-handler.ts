import type { Entry } from '../../model/entry.js';
import { adopt, isThenable } from '../../model/evaluate.js';
import type { ItemCopy } from '../../model/item-copy.js';
import { followLink } from '../../model/link.js';
import type { SelectContext } from '../../model/types.js';
import { refusalOf, type PressedTargets } from '../../press/decide.js';
import { warnOfUntypedLink } from '../collecting/mistakes.js';
import type { Answer } from '../collecting/answer.js';
import { notePurpose } from '../collecting/purposes.js';
import { Recheck } from '../collecting/recheck.js';
import { outermost } from '../collecting/scope.js';
import { report } from '../report.js';
import { allowWait, type AskAgain } from './after-wait.js';

/** The entry of an item that an author has written. */
export type Written = Entry & { copy: ItemCopy; origin: Answer };

export const isWritten = (entry: Entry): entry is Written => !!entry.copy && !!entry.origin;

/** The state that choosing a checkbox or a radio asks for. */
export function askedState({ type, checked }: Entry): boolean | undefined {
  if (checked === undefined) return undefined;
  return type === 'radio' || checked !== true;
}

interface HandlerCall {
  isAlt?: boolean;
  event?: Event;
  /** Whether a program waits for the result. */
  isAwaited?: boolean;
  targets?: PressedTargets;
}

/** Calls an item's `onClick`. Returns or throws what the handler does. */
export function callHandler(entry: Written, call: HandlerCall): unknown {
  const { isAlt, event, isAwaited, targets } = call;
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
  warnOfUntypedLink(copy, origin);
  if (isAwaited) notePurpose(own, 'call');
  allowWait(own, () => beginWait(entry, targets));
  const result = owner.onClick?.call(owner.original, payload, own as SelectContext);
  return isThenable(result) ? adopt(result) : result;
}

function beginWait(entry: Written, targets: PressedTargets | undefined): AskAgain {
  targets?.beginWait();
  return () => {
    if (!entry.origin.isStanding) return refusalOf(entry, targets?.situation);
    const recheck = new Recheck(entry);
    const present = recheck.find();
    recheck.end();
    return refusalOf(present, targets?.situation);
  };
}

export function followLinkOf({ link, origin }: Written, owner: Document): void {
  const { registry, context } = origin.place.scope;
  // The router is the host's, whoever has written the item.
  const onFault = (cause: unknown): void =>
    void report(registry, { cause, surface: context.surface, phase: 'handler' });
  if (link) followLink(link, owner, onFault);
}

/** Runs an item for a program, which gets what the handler returns or throws. The page hears no event. */
export function runForCaller(entry: Written, event?: Event): unknown {
  const result = callHandler(entry, { event, isAwaited: true });
  const owner = entry.origin.place.scope.context.target?.ownerDocument ?? globalThis.document;
  if (owner) followLinkOf(entry, owner);
  return result;
}
