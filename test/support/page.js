// A fresh page for each test, with its own registry.
import { chai, expect } from '@open-wc/testing';
import 'cm-menu';
import { click, devtools, engine, frame, until } from './input.js';
import { collectErrors } from './notation.js';

const cleanUps = [];
export const afterTest = (cleanUp) => cleanUps.push(cleanUp);

export const page = {
  registry: undefined,
  errors: [],
  /** The labels of the items made by `item()` that have run. */
  ran: [],
  find: (selector) => page.root.querySelector(selector),

  /** Fills the page, and returns its first surface. */
  show(markup) {
    page.root.innerHTML = markup;
    return page.find('cm-surface, cm-menubar');
  },

  /** A surface `s` around one box `#box`, with standing items. */
  withItems(items, layout) {
    page.registry.add('s', items);
    if (layout) page.registry.define('s', layout);
    return page.show(
      '<cm-surface id="s"><div id="box" tabindex="0" class="box">Box</div></cm-surface>',
    );
  },

  get box() {
    return page.find('#box');
  },

  style(css) {
    const sheet = Object.assign(document.createElement('style'), { textContent: css });
    document.head.append(sheet);
    afterTest(() => sheet.remove());
  },

  /** Calls a listener until the test ends. */
  on(target, type, listener, options) {
    target.addEventListener(type, listener, options);
    afterTest(() => target.removeEventListener(type, listener, options));
  },

  /** Collects the events of a type that reach a target. */
  record(type, target = document, options = undefined) {
    const events = [];
    page.on(target, type, (event) => events.push(event), options);
    return events;
  },

  /** For each `contextmenu`, whether the browser's own menu would have shown. */
  nativeMenus: [],

  async emulate(features) {
    await devtools('Emulation.setEmulatedMedia', {
      features: Object.entries(features).map(([name, value]) => ({ name, value })),
    });
    afterTest(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
  },

  async resize(width, height) {
    const metrics = (size) =>
      devtools('Emulation.setDeviceMetricsOverride', {
        deviceScaleFactor: 1,
        mobile: false,
        ...size,
      });
    const before = { width: innerWidth, height: innerHeight };
    afterTest(() =>
      metrics(before).then(() =>
        until(() => innerWidth === before.width && innerHeight === before.height),
      ),
    );
    await metrics({ width, height });
    await until(() => innerWidth === width && innerHeight === height);
    await frame();
  },
};

/** Has the library take the page for a Mac's, until the test ends. */
export function onApple() {
  Object.defineProperty(navigator, 'platform', { value: 'MacIntel', configurable: true });
  afterTest(() => delete navigator.platform);
}

/** An action that notes in `page.ran` that it ran. */
export const item = (label, fields) => ({
  label,
  onClick: () => void page.ran.push(label),
  ...fields,
});

/** An action that notes its label and its payload's `id`. */
export const act = (label, fields) => ({
  label,
  onClick: (payload) => void page.ran.push(`${label} ${payload?.id}`),
  ...fields,
});

/** A custom row that shows some markup. */
export const custom = (label, markup, fields) => ({
  type: 'custom',
  label,
  mount: (container) => void (container.innerHTML = markup),
  ...fields,
});

export const items = (...labels) => labels.map((label) => item(label));

// WebKit sends no `pointerdown` for the press after a right click, which may have been another file's.
before(() => engine === 'WebKit' && click([1, 1]));

beforeEach(() => {
  page.root = Object.assign(document.createElement('cm-registry'), { isolated: true });
  page.registry = page.root.registry;
  page.errors = collectErrors(page.registry);
  page.ran = [];
  page.nativeMenus = [];
  page.style(
    'body { margin: 0; font: 16px sans-serif } .box { width: 200px; height: 60px; margin: 20px }',
  );
  // A real native menu would swallow the driver's input, so the last listener notes it and cancels it.
  page.on(window, 'contextmenu', (event) => {
    page.nativeMenus.push(!event.defaultPrevented);
    event.preventDefault();
  });
  document.body.append(page.root);
});

afterEach(async function () {
  // The runner hangs when it tries to send a failure that holds DOM nodes.
  const { err } = this.currentTest;
  if (err?.showDiff) {
    Object.assign(err, {
      actual: chai.util.inspect(err.actual),
      expected: chai.util.inspect(err.expected),
    });
  }

  page.root.remove();
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  getSelection().removeAllRanges();
  scrollTo(0, 0);
  await until(() => !document.querySelector('cm-menu'));
});

export function expectWithinViewport({ left, top, right, bottom }) {
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  expect(left, 'left').to.be.at.least(offsetLeft - 0.5);
  expect(top, 'top').to.be.at.least(offsetTop - 0.5);
  expect(right, 'right').to.be.at.most(offsetLeft + width + 0.5);
  expect(bottom, 'bottom').to.be.at.most(offsetTop + height + 0.5);
}
