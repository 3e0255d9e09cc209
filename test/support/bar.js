// The page's menu bar, as a person sees it.
import { until } from './input.js';
import { page } from './page.js';

export const bar = {
  get root() {
    return page.find('cm-menubar').shadowRoot;
  },
  get focused() {
    return bar.root.activeElement?.textContent;
  },
  button: (label) =>
    until(() =>
      [...bar.root.querySelectorAll('[role=menuitem]')].find((each) => each.textContent === label),
    ),
};
