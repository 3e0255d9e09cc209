import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { clickInShadow, useBrowser } from '../support/site.mjs';
import {
  ask,
  chord,
  frames,
  GESTURES,
  goToTarget,
  isOpen,
  pointOfTarget,
  recipe,
  serveWidget,
} from './widget-page.mjs';

const EDITABLE = 'CodeMirror, Tiptap and other editable content';
const ALL = Object.keys(GESTURES);
/** What a widget's own `contextmenu` answers. A driver's long press sends none, and nor do its keys in Firefox. */
const NATIVE = ['right click', 'Shift+F10'];

const both = (title) => ({
  'a surface': [recipe(title), ALL],
  showMenu: [recipe(`${title} with showMenu`), NATIVE],
});
const editor = {
  'a surface': [recipe(EDITABLE), ALL],
  showMenu: [recipe('An editor with showMenu'), NATIVE],
};
const surface = (attributes, code) => ({
  'a surface': [
    { html: `<cm-surface ${attributes}><div id="widget"></div></cm-surface>`, code },
    ALL,
  ],
});

const WIDGETS = [
  {
    name: 'AG Grid',
    file: 'ag-grid.js',
    payload: 'Stock 2',
    inFirefox: true,
    ways: both('AG Grid'),
  },
  {
    name: 'Tabulator',
    file: 'tabulator.js',
    payload: 'Stock 2',
    ways: { ...both('Tabulator'), showMenu: [recipe('Tabulator with showMenu'), ['right click']] },
  },
  { name: 'CodeMirror', file: 'codemirror.js', isEditor: true, inFirefox: true, ways: editor },
  { name: 'Tiptap', file: 'tiptap.js', isEditor: true, inFirefox: true, ways: editor },
  {
    name: 'Monaco',
    file: 'monaco.js',
    isEditor: true,
    inFirefox: true,
    ways: { ...both('Monaco'), showMenu: [recipe('Monaco with showMenu'), ['right click']] },
  },
  { name: 'Leaflet', file: 'leaflet.js', payload: '10 20', ways: both('Leaflet') },
  { name: 'OpenLayers', file: 'openlayers.js', payload: '10 20', ways: both('OpenLayers') },
  {
    name: 'Cytoscape',
    file: 'cytoscape.js',
    payload: 'a',
    ways: { showMenu: [recipe('Cytoscape with showMenu'), ALL] },
  },
  { name: 'React Flow', file: 'react-flow.jsx', payload: 'a', ways: both('React Flow') },
  ...Object.entries({
    'Bootstrap’s modal': 'bootstrap.js',
    'Radix’s dialog': 'radix.jsx',
    'MUI’s dialog': 'mui-dialog.jsx',
    'MUI’s popover': 'mui-popover.jsx',
    'Element Plus’s dialog': 'element-plus.js',
  }).map(([name, file]) => ({
    name,
    file,
    payload: 'notes.md',
    isDialog: true,
    ways: both('In a dialog'),
  })),
  { name: 'xterm.js', file: 'xterm.js', ways: { 'a surface': [recipe('xterm.js'), ALL] } },
  {
    name: 'Wunderbaum',
    file: 'wunderbaum.js',
    payload: 'File 2',
    ways: surface(
      'selector=".wb-row"',
      `Object.assign(document.querySelector('cm-surface'), {
        payload: (row) => Wunderbaum.getNode(row),
        keyboardTarget: (holder) => holder.querySelector('.wb-row.wb-active'),
      });`,
    ),
  },
  {
    name: 'FullCalendar',
    file: 'fullcalendar.js',
    payload: 'lunch',
    ways: surface('selector="[data-event]" identity="data-event"'),
  },
];

const focusedRow = (page) =>
  page.evaluate(
    () =>
      document.querySelector('cm-menu').shadowRoot.activeElement?.closest('[part~=item]')
        ?.textContent,
  );
const menuBox = (page) =>
  page.evaluate(() => document.querySelector('cm-menu').getBoundingClientRect().toJSON());

async function expectGoodGuest(page, { payload = 'it' }, gesture) {
  const point = await goToTarget(page);
  await GESTURES[gesture](page, point);
  await frames(page);
  const row = await page.menu.row(`Act on ${payload}`);
  const box = await menuBox(page);
  if (gesture !== 'Shift+F10') assert.deepEqual([box.x, box.y], point, 'it opens at the pointer');

  await ask(page, 'update');
  await frames(page, 6);
  assert.ok(await isOpen(page), 'it stays while the widget updates');
  const state = await ask(page, 'state');

  await row.hover();
  await page.mouse.wheel({ deltaY: 200 });
  for (const key of ['End', 'Delete', 'Backspace', 'z', 'Home']) await page.keyboard.press(key);
  assert.equal(await focusedRow(page), `Act on ${payload}`, 'it has focus');
  await page.keyboard.press('Escape');
  await frames(page, 6);
  assert.deepEqual(
    [await isOpen(page), await ask(page, 'state'), await page.evaluate(() => scrollY)],
    [false, state, 0],
    'nothing but the menu has answered',
  );
  assert.notEqual(await ask(page, 'hasFocus'), false, 'focus is back');

  await GESTURES[gesture](page, await goToTarget(page));
  if (gesture === 'Shift+F10') await page.keyboard.press('Enter');
  else if (gesture === 'long press') await (await page.menu.row(`Act on ${payload}`)).tap();
  else await page.menu.click(`Act on ${payload}`);
  await page.waitForFunction(() => window.ran.length);
  assert.deepEqual(await page.evaluate(() => window.ran), [payload]);
}

const hasLine = (page, text) =>
  page
    .waitForFunction((wanted) => window.widget.line().replace(/\s+/g, ' ') === wanted, {}, text)
    .catch(async () => {
      assert.equal(await ask(page, 'line'), text);
    });

async function expectEditing(page, filter) {
  assert.ok(await ask(page, 'isStyled'));
  await page.evaluate(
    (isOn) => void window.CmMenu.registry.define('editor', { filter: isOn }),
    filter,
  );
  await goToTarget(page);
  const caret = await ask(page, 'caret');
  await GESTURES['Shift+F10'](page);
  const box = await menuBox(page);
  if (caret) {
    assert.ok(Math.hypot(box.x - caret.left, box.y - caret.bottom) < 4, 'it opens at the caret');
  }

  await page.keyboard.type('cu');
  await ask(page, 'update');
  await frames(page);
  await page.keyboard.press('Enter');
  await hasLine(page, 'Oh! Hello world');
  await page.keyboard.press('End');
  await GESTURES['Shift+F10'](page);
  await page.keyboard.type('pa\n');
  await hasLine(page, 'Oh! Hello worldbrave');
  await chord(page, 'Control', 'z');
  await hasLine(page, 'Oh! Hello world');
}

async function expectBackdropToCloseMenuAlone(page) {
  await GESTURES['right click'](page, await goToTarget(page));
  await page.mouse.click(20, 700);
  await frames(page);
  assert.deepEqual([await isOpen(page), await ask(page, 'state')], [false, true]);
  await page.mouse.click(60, 740);
  await page.waitForFunction(() => !window.widget.state());
}

async function expectCustomizing(page) {
  await page.addScriptTag({ url: '/dist/cm-customize.min.js' });
  await goToTarget(page);
  await page.evaluate(() => void window.CmMenu.customizeMenu('files'));
  await page.keyboard.type('other');
  await (await page.waitForSelector('cm-customize >>> [type=checkbox]', { visible: true })).click();
  await page.keyboard.press('Escape');
  await page.waitForSelector('cm-customize', { hidden: true });
  await frames(page);
  const overrides = await page.evaluate(() => window.CmMenu.registry.getOverrides('files'));
  assert.deepEqual(
    [overrides.map(({ key }) => key), await ask(page, 'state'), await ask(page, 'hasFocus')],
    [['Other'], true, true],
  );
}

const addGlobalShortcut = (page, key) =>
  page.evaluate((shortcut) => {
    const global = document.createElement('cm-surface');
    const items = [{ label: 'Remove', shortcut, onClick: () => window.ran.push('behind') }];
    // Apart from the items that every menu has here, which need the widget's payload.
    const apart = Object.assign(document.createElement('cm-registry'), { isolated: true });
    apart.append(Object.assign(global, { shortcuts: 'global', items }));
    document.body.prepend(apart);
  }, key);

async function expectSilence(page) {
  await addGlobalShortcut(page, 'Delete');
  await pointOfTarget(page);
  await page.keyboard.press('Delete');
  await goToTarget(page);
  await page.keyboard.press('Delete');
  await GESTURES['Shift+F10'](page);
  await page.keyboard.press('Delete');
  await page.keyboard.press('Escape');
  await page.evaluate(() => document.activeElement.blur());
  await page.keyboard.press('Delete');
  assert.deepEqual(await page.evaluate(() => window.ran), []);

  await page.mouse.click(60, 740);
  await page.waitForFunction(
    () => !window.widget.target()?.checkVisibility?.() && !document.getAnimations().length,
  );
  await page.keyboard.press('Delete');
  assert.deepEqual(
    await page.evaluate(() => window.ran),
    ['behind'],
    'it works once the dialog has closed',
  );
}

async function expectControlsToWork(page) {
  await page.evaluate(() => {
    const mount = (container) => void (container.innerHTML = '<input>');
    window.CmMenu.registry.add('*', { type: 'custom', label: 'Name', order: -2, mount });
  });
  await goToTarget(page);
  await GESTURES['Shift+F10'](page);
  await page.keyboard.type('ab');
  await page.click('cm-menu input');
  await page.keyboard.type('c');
  assert.equal(await page.$eval('cm-menu input', ({ value }) => value), 'abc');
  await page.keyboard.press('Escape');
  await frames(page);
  assert.deepEqual([await isOpen(page), await ask(page, 'hasFocus')], [false, true]);
}

/** A picker's field gets all that is typed, and the widget is left as it was. */
async function expectPickerToWork(page) {
  await page.evaluate(() => {
    const row = (text) => ({ label: `For ${text}`, onClick: () => (window.picked = text) });
    const items = async (_, { query }) => [row(query)];
    window.CmMenu.registry.add('*', { type: 'picker', label: 'Pick', order: -2, items });
  });
  await goToTarget(page);
  const before = await ask(page, 'state');
  await GESTURES['Shift+F10'](page);
  await page.menu.click('Pick');
  await page.keyboard.type('a b');
  await page.menu.row('For a b');
  await page.keyboard.type('c');
  await page.menu.row('For a bc');
  await page.keyboard.press('Enter');
  await frames(page);
  assert.deepEqual(
    [
      await page.evaluate(() => window.picked),
      await ask(page, 'state'),
      await ask(page, 'hasFocus'),
    ],
    ['a bc', before, true],
  );
}

/** A command in the palette acts on what the keyboard was on, and the widget is left as it was. */
async function expectPaletteToWork(page) {
  await page.addScriptTag({ url: '/dist/cm-palette.min.js' });
  await goToTarget(page);
  const before = await ask(page, 'state');
  const open = () => page.evaluate(() => void window.CmMenu.showPalette());
  await open();
  await page.keyboard.type('other');
  await page.keyboard.press('Escape');
  await open();
  await page.keyboard.type('act on');
  const label = await page.$eval(
    'cm-menu >>> [aria-selected=true]',
    ({ textContent }) => textContent,
  );
  await page.menu.click(label);
  await frames(page);
  assert.deepEqual(
    [
      await page.evaluate(() => window.ran.map((name) => `Act on ${name}`)),
      await ask(page, 'state'),
      await ask(page, 'hasFocus'),
    ],
    [[label], before, true],
  );
}

async function popupOf(page) {
  const target = await page
    .browserContext()
    .waitForTarget((each) => each !== page.target() && each.type() === 'page');
  return target.page();
}

for (const engine of ['Chromium', 'Firefox']) {
  describe(`in ${engine}`, () => {
    const open = useBrowser(engine);
    const isChromium = engine === 'Chromium';

    for (const widget of WIDGETS.filter(({ inFirefox }) => inFirefox || isChromium)) {
      for (const [way, [lines, gestures]] of Object.entries(widget.ways)) {
        const title = `${widget.name} through ${way}`;
        const load = async (test, hasTouch) =>
          open(test, await serveWidget(test, widget.file, lines), {
            hasTouch,
            usesClipboard: true,
          });
        // Firefox's driver has no touch screen.
        const playable = way === 'a surface' ? NATIVE : ['right click'];

        for (const gesture of gestures.filter((each) => isChromium || playable.includes(each))) {
          it(`${title} has a good guest, by ${gesture}`, async (test) =>
            expectGoodGuest(await load(test, gesture === 'long press'), widget, gesture));
        }
        if (widget.isDialog) {
          it(`${title} outlasts a click on its backdrop`, async (test) =>
            expectBackdropToCloseMenuAlone(await load(test)));
        }
        if (widget.isDialog && way === 'a surface') {
          it(`${title} lets the customise dialog work over it`, async (test) =>
            expectCustomizing(await load(test)));
        }
        if (widget.isDialog && way === 'a surface') {
          it(`${title} silences a global shortcut`, async (test) =>
            expectSilence(await load(test)));
        }
        // A terminal takes every key.
        if (!widget.isDialog && way === 'a surface' && widget.name !== 'xterm.js') {
          it(`${title} is not taken for a dialog by a global shortcut`, async (test) => {
            const page = await load(test);
            await addGlobalShortcut(page, 'Alt+J');
            await goToTarget(page);
            await chord(page, 'Alt', 'j');
            assert.deepEqual(await page.evaluate(() => window.ran), ['behind']);
          });
        }
        if ((widget.isDialog || widget.isEditor) && way === 'a surface') {
          it(`${title} lets a person type in a row`, async (test) =>
            expectControlsToWork(await load(test)));
        }
        if ((widget.isDialog || widget.isEditor) && way === 'a surface') {
          it(`${title} has a good guest in the palette`, async (test) =>
            expectPaletteToWork(await load(test)));
          it(`${title} lets a picker be typed in`, async (test) =>
            expectPickerToWork(await load(test)));
        }
        for (const filter of widget.isEditor && way === 'a surface' ? [false, true] : []) {
          it(`${title} cuts, pastes and undoes ${filter ? 'with' : 'without'} search`, async (test) =>
            expectEditing(await load(test), filter));
        }
      }
    }

    it('three.js opens a menu for a right click, and pans for a right drag', async (test) => {
      const page = await open(
        test,
        await serveWidget(test, 'three.js', recipe('three.js with OrbitControls')),
      );
      const [x, y] = await pointOfTarget(page);
      await GESTURES['right click'](page, [x, y]);
      await page.menu.click('Act on Cube');
      await GESTURES['right click'](page, [x - 300, y]);
      await page.menu.row('Act on nothing');
      await page.keyboard.press('Escape');
      assert.deepEqual(await ask(page, 'state'), [0, 0, 0]);

      await page.mouse.move(x, y);
      await page.mouse.down({ button: 'right' });
      await page.mouse.move(x + 100, y, { steps: 5 });
      await page.mouse.up({ button: 'right' });
      await frames(page);
      assert.deepEqual([await isOpen(page), (await ask(page, 'state'))[0] < 0], [false, true]);
    });

    it('AG Grid has a row’s buttons in a cell, which leave its focus and selection alone', async (test) => {
      const page = await open(
        test,
        await serveWidget(test, 'ag-grid.js', WIDGETS[0].ways['a surface'][0]),
      );
      await page.addScriptTag({ url: '/dist/cm-toolbar.min.js' });
      await pointOfTarget(page);
      await page.evaluate(() => window.widget.addButtons());
      await page.hover('[row-id="4"] [col-id=name]');
      const before = await ask(page, 'state');
      await clickInShadow(page, '[row-id="4"] cm-toolbar >>> [aria-label="Act on Stock 4"]');
      assert.deepEqual(
        [await page.evaluate(() => window.ran), await ask(page, 'state')],
        [['Stock 4'], before],
      );
    });

    it('Monaco cuts with no navigator.clipboard, as in a page that is not a secure context', async (test) => {
      const { html, code } = recipe('Monaco');
      const lines = { html, code: `delete Navigator.prototype.clipboard;\n${code}` };
      const page = await open(test, await serveWidget(test, 'monaco.js', lines));
      await goToTarget(page);
      await GESTURES['Shift+F10'](page);
      await page.menu.row('Paste with the keyboard');
      await page.menu.click('Cut');
      await hasLine(page, 'Hello world');
      await page.keyboard.press('End');
      await chord(page, 'Control', 'v');
      await hasLine(page, 'Hello worldbrave');
    });

    it('Element Plus leaves the caret of a field where it was', async (test) => {
      const page = await open(
        test,
        await serveWidget(test, 'element-plus.js', recipe('In a dialog')),
      );
      await pointOfTarget(page);
      await page.$eval('input', (field) => {
        field.addEventListener(
          'keydown',
          (event) => event.key === 'F10' && window.CmMenu.showMenu({ event, surface: 's' }),
        );
        field.focus();
        field.setSelectionRange(2, 2);
      });
      await GESTURES['Shift+F10'](page);
      await page.keyboard.press('Escape');
      await frames(page);
      await page.keyboard.press('x');
      assert.equal(await page.$eval('input', ({ value }) => value), 'woxrd');
    });

    for (const heading of ['In a popup', 'In a popup with showMenu']) {
      it(`${heading}, the menu is the popup’s`, async (test) => {
        const page = await open(test, await serveWidget(test, 'popup.js', recipe(heading)));
        const popup = await popupOf(page);
        await GESTURES['right click'](popup, [40, 50]);
        const { x, y } = await menuBox(popup);
        assert.deepEqual([x, y, await isOpen(page)], [40, 50, false]);
        await popup.mouse.click(80, 68);
        assert.deepEqual(await page.evaluate(() => window.ran), ['it']);

        await GESTURES['right click'](popup, [200, 60]);
        await popup.close();
        await page.evaluate(
          () => void window.CmMenu.showMenu({ items: [{ label: 'Here' }], x: 9, y: 9 }),
        );
        await page.menu.row('Here');
      });
    }

    it('In a popup, the palette is the popup’s, and goes with it', async (test) => {
      const page = await open(test, await serveWidget(test, 'popup.js', recipe('In a popup')));
      const popup = await popupOf(page);
      await page.addScriptTag({ url: '/dist/cm-palette.min.js' });
      await page.evaluate(() => {
        const onKey = ({ key }) => key === 'F2' && (window.result = window.CmMenu.showPalette());
        window.open('', 'files').addEventListener('keydown', onKey);
      });
      await popup.click('p');
      await popup.keyboard.press('F2');
      assert.deepEqual([await isOpen(popup), await isOpen(page)], [true, false]);
      await popup.keyboard.type('act');
      await popup.keyboard.press('Enter');
      assert.deepEqual(
        [
          await page.evaluate(() => window.ran),
          await popup.evaluate(() => document.activeElement.localName),
        ],
        [['it'], 'p'],
      );

      await popup.keyboard.press('F2');
      assert.equal(await isOpen(popup), true);
      await popup.close();
      assert.equal(await page.evaluate(() => window.result), undefined);
    });
  });
}
