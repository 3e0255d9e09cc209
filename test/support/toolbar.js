// A toolbar, as a person sees it.
import 'cm-menu/toolbar';
import { click, engine, until } from './input.js';
import { page } from './page.js';

// WebKit's driver would count a test's first click and the last test's as a double click.
beforeEach(() => engine === 'WebKit' && click([1, 1]));

export function toolbarAt(place = 'cm-toolbar') {
  const element = typeof place === 'string' ? page.find(place) : place;
  const inView = (selector) =>
    [...(element.shadowRoot?.querySelectorAll(selector) ?? [])].filter(
      (each) => getComputedStyle(each).visibility === 'visible',
    );
  const toolbar = {
    element,
    get buttons() {
      return inView('[part~=item]');
    },
    /** As `Save | - | More`. */
    get text() {
      const pieces = inView('[part~=item], [part=separator]');
      return pieces.map((each) => each.getAttribute('aria-label') ?? '-').join(' | ');
    },
    get focused() {
      return element.shadowRoot?.activeElement?.getAttribute('aria-label');
    },
    button: (label) => toolbar.buttons.find((each) => each.getAttribute('aria-label') === label),
    click: async (label) => click(await until(() => toolbar.button(label))),
    shows: (text) =>
      until(() => toolbar.text === text).catch(() => {
        throw new Error(`The toolbar shows "${toolbar.text}", not "${text}"`);
      }),
  };
  return toolbar;
}

/** A toolbar `t` with standing items, between two fields. Returns once it has drawn them. */
export async function showToolbar(items, attributes = '') {
  page.registry.add('t', items);
  page.show(
    `<input id="before"><cm-toolbar name="t" ${attributes}></cm-toolbar><input id="after">`,
  );
  const toolbar = toolbarAt();
  await until(() => toolbar.buttons.length);
  return toolbar;
}

/** Gives every button a width of 40 pixels. */
export const fixWidths = () =>
  page.style('cm-toolbar::part(item) { width: 40px; padding: 0; overflow: hidden }');
