import { isPicker } from '../model/entry.js';
import type { LevelState } from '../session/level.js';
import { message } from '../session/messages.js';
import { create, patchAttributes, type Attributes } from '../view/patch.js';

/** The `<input>` of a menu, a picker or the palette. The browser is to remember and correct nothing that is typed in it. */
export const createSearchInput = (attributes: Attributes): HTMLInputElement =>
  create('input', {
    part: 'filter',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: false,
    enterkeyhint: 'go',
    ...attributes,
  });

/** A picker's field has the picker's name. Any other field is named by its placeholder. */
export function nameSearchInput(
  input: HTMLInputElement,
  { parent }: LevelState,
  ownPlaceholder = message('search'),
): void {
  const placeholder = isPicker(parent) ? (parent.placeholder ?? message('search')) : ownPlaceholder;
  const name = isPicker(parent) ? parent.label : placeholder;
  patchAttributes(input, { placeholder, 'aria-label': name || message('search') });
}
