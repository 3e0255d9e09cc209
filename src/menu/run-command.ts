import { emit } from '../dom/listen.js';
import type { Entry } from '../model/entry.js';
import { isThenable } from '../model/evaluate.js';
import type { Item, SelectContext } from '../model/types.js';
import type { Run } from '../registry/run.js';

/** A row stays on screen for a moment after its plugin is disposed. */
export const isRunnable = ({ disabled, origin }: Entry): boolean =>
  !disabled && !(origin as Run | undefined)?.contribution.removed;

/**
 * Fires `cm-select`, calls `between`, and runs the item's handler, all before it returns, so that
 * they are inside the person's gesture. If the handler is asynchronous, the promise tells when it has settled.
 */
export function runCommand(
  entry: Entry,
  alt = false,
  between?: () => void,
): Promise<unknown> | undefined {
  const run = entry.origin as Run;
  const item = entry.item as Item;
  const { payload, context, element } = run.place.scope;
  const checked =
    entry.checked === undefined ? undefined : entry.type === 'radio' || entry.checked !== true;
  const detail = { item, id: entry.id, payload, selection: context.selection, checked };
  const allowed = emit(element, 'cm-select', detail, true);
  between?.();
  if (!allowed) return undefined;

  const fail = (cause: unknown): undefined => void run.report(cause, 'handler', item);
  try {
    const owner = alt && item.alt?.onClick ? item.alt : item;
    const result = owner.onClick?.(payload, { ...context, item, checked } as SelectContext);
    return isThenable(result) ? Promise.resolve(result).catch(fail) : undefined;
  } catch (cause) {
    return fail(cause);
  }
}
