// The open customise dialog, as a person sees and uses it.
import { click, moveTo, play, pointOf, until } from './input.js';
import { afterTest } from './page.js';

beforeEach(() => afterTest(() => dialog.root?.host.remove()));

const within = (selector) => [...(dialog.root?.querySelectorAll(selector) ?? [])];

export const dialog = {
  get root() {
    return document.querySelector('cm-customize')?.shadowRoot;
  },
  controls: (name) =>
    within('button, input').filter(
      (each) => (each.ariaLabel ?? (each.labels[0] ?? each).textContent.trim()) === name,
    ),
  control: (name, index = 0) => dialog.controls(name)[index],
  async use(name, index = 0) {
    (await until(() => dialog.control(name, index))).scrollIntoView({ block: 'nearest' });
    await click(dialog.control(name, index));
  },
  /** Drags a row up to another, and keeps the button down. Chromium only. */
  dragUp(from, to) {
    const [x, y] = pointOf(from);
    const start = [moveTo(from), ['down', 'left'], ['move', x, y - 10], ['move', x, y - 20]];
    return play(...start, moveTo(to), moveTo(to));
  },
  /** Each row of an item, as `Name: Source`. */
  get items() {
    return within('.row:has(.source)').map((row) =>
      [...row.querySelectorAll('.name, .source')].map((text) => text.textContent).join(': '),
    );
  },
  get note() {
    return within('.note')[0].textContent;
  },
  all: within,
};
