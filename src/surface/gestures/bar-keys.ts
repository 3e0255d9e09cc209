import { takesTyping } from '../../page/controls.js';
import { isEditingKey } from '../../page/keys/chords.js';
import { isBehindModal } from '../../page/place/layers.js';
import { hasBox } from '../../page/tree.js';
import { rosterOf } from '../finding/surfaces.js';

/** For F10, or Alt with another key, returns the function that offers it to the global menu bars. */
export function barAnswerTo(
  event: KeyboardEvent,
  focused: HTMLElement,
): (() => boolean) | undefined {
  const { key, altKey, ctrlKey, metaKey, shiftKey, repeat } = event;
  if (ctrlKey || metaKey || shiftKey || repeat || (!altKey && key !== 'F10')) return undefined;
  // On Apple systems, Option types characters.
  if (altKey && takesTyping(focused) && isEditingKey(event)) return undefined;

  const bars = [...rosterOf(focused.ownerDocument).remote].filter(
    ({ enterBy, shortcuts, disabled }) => enterBy && shortcuts === 'global' && !disabled,
  );
  if (!bars.length) return undefined;
  return () =>
    bars.some((bar) => hasBox(bar) && !isBehindModal(bar, focused) && bar.enterBy?.(event));
}
