import { rootOf } from '../tree.js';
import type { Gesture } from './gesture.js';

/** The button that has opened a menu, if one has. A bar's roots follow rules of their own. */
export const menuButtonOf = (
  { button, toggle }: Gesture,
  bar: object | undefined,
): Element | undefined => (bar ? undefined : (button ?? toggle));

/** A button's accessible name, in the usual ways to give one. */
export function nameOfButton(button: Element): string | undefined {
  const labelIds = button.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const names = [
    labelIds.map((id) => rootOf(button).getElementById(id)?.textContent ?? '').join(' '),
    button.getAttribute('aria-label'),
    button.textContent,
    button.querySelector('[alt]')?.getAttribute('alt'),
    button.getAttribute('title'),
  ];
  return names.map((name) => name?.replace(/\s+/g, ' ').trim()).find(Boolean);
}
