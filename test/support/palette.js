// The open palette, as a person sees it.
import { showPalette } from 'cm-menu/palette';
import { resetMenus } from 'cm-menu/testing';
import { frame, until } from './input.js';
import { menu } from './menu.js';
import { afterTest } from './page.js';

// It stands in the body, and so does not go with the test's own page.
beforeEach(() => afterTest(resetMenus));

const labelOf = (option) => option?.querySelector('[part=label]').textContent;
const within = (selector) => [...(menu.element?.shadowRoot.querySelectorAll(selector) ?? [])];

export const palette = {
  get field() {
    return within('[role=combobox]')[0];
  },
  get list() {
    return within('[role=listbox]')[0];
  },
  get options() {
    return within('[role=option]');
  },
  get text() {
    return palette.options.map(labelOf).join(' | ');
  },
  get active() {
    return labelOf(within('[aria-selected=true]')[0]);
  },
  option: (label) => palette.options.find((option) => labelOf(option) === label),
  shows: (text) =>
    until(() => palette.text === text).catch(() => {
      throw new Error(`The palette shows "${palette.text}", not "${text}"`);
    }),

  /** Its result is in a field, so that awaiting this does not wait for the choice. */
  async open(options) {
    const result = showPalette(options);
    await until(() => palette.field?.matches(':focus'));
    await frame();
    return { result };
  },
};
