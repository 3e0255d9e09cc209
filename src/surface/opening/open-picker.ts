import type { Written } from '../../registry/reading/call-handler.js';
import { door } from '../machinery-door.js';
import type { Occasion, Request } from './occasion.js';

/** Opens a picker as a menu of its own, for its shortcut. `asked` has the requests that the picker was collected for. */
export function openPicker(picker: Written, asked: readonly Request[], occasion: Occasion): void {
  const { gesture, subject, widget, surface, spot } = occasion;
  const { x, y, anchor, area, placement } = gesture;
  const [first, ...inherited] = picker.origin.ledger.collector.scopes.flatMap((scope) => {
    const element = asked.find((request) => request.scope.own === scope.own)?.element;
    const context = { ...scope.context, trigger: 'keyboard' as const, x, y };
    return element ? { element, scope: { ...scope, context } } : [];
  });
  if (!first) return;
  door.openMenu([first, ...inherited], {
    gesture: { trigger: 'keyboard', x, y, anchor, area, placement },
    subject,
    widget,
    surface,
    spot,
    picker,
  });
}
