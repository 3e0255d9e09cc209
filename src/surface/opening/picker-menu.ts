import { arrangeWhole } from '../../model/arrange.js';
import { findByKey } from '../../model/commands.js';
import { entryKeyOf } from '../../model/entry.js';
import { knownItemOf } from '../../registry/collecting/item-keys.js';
import { LiveCollector } from '../../registry/collecting/live-collector.js';
import type { Scope } from '../../registry/collecting/scope.js';
import type { Written } from '../../registry/reading/call-handler.js';
import { emptied, type PickMenu } from '../../session/contents.js';

/** What a menu needs in order to show one picker alone, as for that picker's shortcut. Another collector has found the picker. */
export function pickerMenuOf(
  picker: Written,
  scopes: readonly Scope[],
): { collector: LiveCollector; pick: PickMenu } {
  const collector = new LiveCollector(scopes, 'menu', { knownItems: [knownItemOf(picker)] });
  collector.askForWayTo(picker.origin);
  return {
    collector,
    pick: (parts) => findByKey(arrangeWhole(parts), entryKeyOf(picker)) ?? emptied(picker),
  };
}
