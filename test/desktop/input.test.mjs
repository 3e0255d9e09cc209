// What only a windowed browser does with real X input: its own menu, key repeat, double clicks, and echoes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from './desktop.mjs';
import { BROWSERS, useHeaded } from './headed.mjs';

const PAGE = `<cm-surface id="s"><div id="box" tabindex="0" style="height: 400px">Box</div></cm-surface>
  <dialog><button onclick="log.push('Yes')">Yes</button></dialog>
  <script>
    log = [];
    heard = [];
    for (const type of ['keydown', 'keyup', 'mouseup', 'contextmenu']) {
      addEventListener(type, (event) => heard.push(type + (event.repeat ? ' again' : '')), true);
    }
    addEventListener('contextmenu-request', ({ detail }) => log.push(detail.trigger));
  </script>`;

for (const name of BROWSERS) {
  describe(`real input in ${name}`, () => {
    const headed = useHeaded(name, { withOrca: false });
    const { desktop } = headed;
    const read = (reader, ...values) => headed.page.evaluate(reader, ...values);
    const log = () => read(() => window.log);
    const hasHeard = (type, count) =>
      until(() =>
        read(
          (wanted, least) => window.heard.filter((each) => each === wanted).length >= least,
          type,
          count,
        ),
      );
    const focusedRow = () =>
      read(() => document.querySelector('cm-menu')?.shadowRoot.activeElement?.textContent);
    const opened = () => until(() => read(() => !!document.querySelector('cm-menu:popover-open')));

    async function show(test, setUp) {
      await headed.show(test, PAGE, setUp);
      await read(() => {
        document.querySelector('#box').focus();
        window.heard.length = 0;
      });
    }
    async function rightClick(x, y) {
      await headed.moveTo(x, y);
      desktop.xdotool('click', 3);
    }

    it('shows the browser’s menu outside a surface, so that the next test can fail', async (test) => {
      await show(test, () => undefined);
      await rightClick(100, 480);
      await until(() => desktop.countNativeMenus() > 0);
      desktop.xdotool('key', 'Escape');
      await until(() => desktop.countNativeMenus() === 0);
    });

    it('keeps the browser’s menu away from a second right click that has not moved', async (test) => {
      await show(test, ({ registry }) => {
        registry.add('s', { label: 'Open' });
        addEventListener('contextmenu', (event) => (window.last = event), true);
      });
      await rightClick(100, 100);
      await opened();
      desktop.xdotool('click', 3);
      await hasHeard('contextmenu', 2);
      assert.equal(await read(() => window.last.defaultPrevented), true);
      desktop.xdotool('key', 'Down');
      await until(async () => (await focusedRow()) === 'Open');
      assert.deepEqual([await log(), desktop.countNativeMenus()], [['pointer'], 0]);
    });

    for (const key of ['shift+F10', 'Menu']) {
      it(`opens once on ${key}, on the first row, though every provider is late`, async (test) => {
        await show(test, ({ registry }) =>
          registry.register('s', () => new Promise((resolve) => (window.answer = resolve))),
        );
        desktop.xdotool('key', key);
        await opened();
        await read(() => window.answer([{ label: 'First' }, { label: 'Second' }]));
        await until(async () => (await focusedRow()) === 'First');
        assert.deepEqual([await log(), desktop.countNativeMenus()], [['keyboard'], 0]);
      });

      it(`tells showMenu that the contextmenu of ${key} is a key’s`, async (test) => {
        await show(test, ({ showMenu }) =>
          addEventListener('contextmenu', (event) =>
            showMenu({ event, items: (_, { trigger }) => [{ label: trigger }] }),
          ),
        );
        await read(() => (document.querySelector('cm-surface').disabled = true));
        desktop.xdotool('key', key);
        await until(async () => (await focusedRow()) === 'keyboard');
      });
    }

    it('presses nothing in a dialog with the Enter that has opened it', async (test) => {
      await show(test, ({ registry }) =>
        registry.add('s', {
          label: 'Remove',
          onClick: () => document.querySelector('dialog').showModal(),
        }),
      );
      desktop.xdotool('key', 'shift+F10');
      await until(async () => (await focusedRow()) === 'Remove');
      desktop.xdotool('keydown', 'Return');
      await hasHeard('keydown again', 3).finally(() => desktop.xdotool('keyup', 'Return'));
      assert.deepEqual(await log(), ['keyboard']);
      desktop.xdotool('key', 'Return');
      await until(async () => (await log()).includes('Yes'));
    });

    it('opens the palette in the window that has focus, though no event tells which', async (test) => {
      await show(test, ({ registry }) => {
        registry.add('s', { label: 'Open', onClick: () => window.log.push('Open') });
        addEventListener('keydown', ({ key }) => {
          if (key !== 'p') return;
          window.popup = window.open('', '', 'width=400,height=300');
        });
      });
      desktop.xdotool('key', 'p');
      await until(() => read(() => !!window.popup?.document.hasFocus() && !document.hasFocus()));
      await read(() => {
        const surface = Object.assign(document.createElement('cm-surface'), { name: 's' });
        surface.innerHTML = '<button>Row</button>';
        window.popup.document.body.append(surface);
        surface.firstChild.focus();
        void window.CmMenu.showPalette();
      });
      desktop.xdotool('key', 'Return');
      await until(async () => (await log()).includes('Open'));

      await read(() => window.popup.close());
      await until(() => read(() => document.hasFocus()));
      await read(() => void window.CmMenu.showPalette());
      await opened();
    });

    it('keeps the second click of a double click from the page', async (test) => {
      await show(test, ({ registry }) => {
        registry.add('s', { label: 'Open', onClick: () => window.log.push('Open') });
        for (const type of ['pointerdown', 'mousedown', 'click', 'dblclick']) {
          document.addEventListener(type, ({ button }) => button || window.log.push(type));
        }
      });
      await read(() => (window.log.length = 0));
      await rightClick(100, 100);
      await opened();
      await headed.moveTo(130, 118);
      await read(() => (window.heard.length = 0));
      desktop.xdotool('click', '--repeat', 2, '--delay', 60, 1);
      await hasHeard('mouseup', 2);
      assert.deepEqual(await log(), ['pointer', 'Open']);
    });
  });
}
