import type { Audience } from '../../page/events/audience.js';
import { keepFocus } from '../../page/focus/keep-focus.js';
import { outermost, type Scope } from '../../registry/collecting/scope.js';
import {
  askedState,
  callHandler,
  followLinkOf,
  isWritten,
  type Written,
} from '../../registry/reading/call-handler.js';
import type { Choice } from '../../session/choice.js';
import { announceCommand } from '../feeding/changes.js';

/**
 * Fires `cm-select`, calls `between`, runs the item's handler and follows its link, all before it returns, so that
 * they are inside the person's gesture. If the handler is asynchronous, the promise tells when it has settled.
 */
export function runCommand(
  choice: Choice,
  audienceOf: (scope: Scope) => Audience | undefined,
  between?: () => void,
): Promise<unknown> | undefined {
  const { entry, event } = choice;
  if (!isWritten(entry)) return undefined;
  const { copy, id, link, origin } = entry;
  const { payload, context } = origin.place.scope;
  const asked = outermost(origin.place.scope);
  const { target = document.body } = asked.context;
  const detail = {
    item: copy.original,
    id,
    payload,
    selection: context.selection,
    checked: askedState(entry),
    isAlt: choice.isAlt && !!copy.alt,
    event,
    href: link?.href,
  };

  return keepFocus(target, () => {
    const isAllowed = audienceOf(asked)?.tell('cm-select', { detail, cancelable: true }) ?? true;
    between?.();
    if (!isAllowed) return undefined;
    const result = callAndReport(entry, choice);
    announceCommand();
    void result?.then(announceCommand);
    if (link && !choice.followLink?.(link)) followLinkOf(entry, target.ownerDocument);
    return result;
  });
}

/** No caller waits for a command that a person has chosen, so its error is reported. */
function callAndReport(
  entry: Written,
  { isAlt, event, targets, onCalled }: Choice,
): Promise<unknown> | undefined {
  const report = (cause: unknown): void => entry.origin.report(cause, 'handler', entry.copy);
  try {
    const result = callHandler(entry, { isAlt, event, targets });
    const outcome = result instanceof Promise ? result : undefined;
    onCalled?.(() => outcome);
    return outcome?.catch(report);
  } catch (cause) {
    onCalled?.(() => {
      throw cause;
    });
    report(cause);
    return undefined;
  }
}
