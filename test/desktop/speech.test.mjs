// What Orca says. Its log also holds speech that a later utterance would cut off, so patterns match parts.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { until } from './desktop.mjs';
import { BROWSERS, useHeaded } from './headed.mjs';

// When a menu goes, Orca silently moves to the first thing beside it. So the tests return focus to the second.
const LIST = `<cm-surface id="s" selector="li"><ul><li>RaceMenu</li><li tabindex="0">SkyUI</li></ul></cm-surface>`;

for (const name of BROWSERS) {
  describe(`Orca with ${name}`, () => {
    const headed = useHeaded(name, { withOrca: true });
    const { desktop } = headed;

    /** Does something, waits for Orca to say `pattern` and finish, and returns all that it has said. */
    async function hear(action, pattern) {
      const mark = desktop.mark();
      await action();
      const speech = () => desktop.speechSince(mark);
      await until(
        () => pattern.test(speech()),
        () => `${pattern} in "${speech()}"`,
      );
      await desktop.orcaIsIdle();
      return speech();
    }
    const press = (key, pattern) => hear(() => desktop.xdotool('key', key), pattern);
    const call = (action, pattern) => hear(() => headed.page.evaluate(action), pattern);

    /** Orca follows focus only once it has taken in a new page, and gives no sure sign of that. */
    async function show(test, setUp, body = LIST) {
      await headed.show(test, `<button>Start</button><button>Before</button>${body}`, setUp);
      const focus = async (index) => {
        await headed.page.evaluate((at) => document.querySelectorAll('button')[at].focus(), index);
        await desktop.orcaIsIdle();
      };
      await until(async () => {
        await focus(0);
        const mark = desktop.mark();
        await focus(1);
        return /^Before push button\.$/.test(desktop.speechSince(mark));
      });
    }
    /** Until it is in focus mode, Orca keeps arrows and letters for itself. */
    async function open(test, setUp, pattern) {
      await show(test, setUp);
      await press('Tab', /SkyUI/);
      return press('shift+F10', pattern);
    }

    it('speaks the menu, each kind of row, a submenu, and the way back', async (test) => {
      const setUp = ({ registry }) => {
        registry.define('s', { label: 'Mod actions' });
        registry.add('s', [
          { label: 'Open', shortcut: 'Mod+O' },
          { label: 'Paste', disabled: true },
          { label: 'Pack', description: 'Makes one archive' },
          { type: 'checkbox', label: 'Grid', checked: true },
          { type: 'checkbox', label: 'Enabled', checked: 'mixed' },
          { label: 'Share', items: [{ label: 'Mail' }, { label: 'Chat' }] },
          {
            type: 'section',
            label: 'Sort',
            items: [
              { type: 'radio', name: 'by', label: 'Name', checked: true },
              { type: 'radio', name: 'by', label: 'Size' },
              { type: 'radio', name: 'way', label: 'Rising', checked: true },
              { type: 'radio', name: 'way', label: 'Falling' },
              { type: 'radio', name: 'way', label: 'Random' },
            ],
          },
        ]);
      };
      await open(test, setUp, /Mod actions menu.*Open.*Control\+O.*Focus mode/);
      await press('Down', /Paste grayed/);
      await press('Down', /Pack.*Makes one archive/);
      await press('Down', /Grid check menu item checked/);
      await press('Down', /Enabled check menu item partially checked/);
      await press('Down', /Share.*opens menu/);
      await press('Right', /Mail.*1 of 2/);
      await press('Left', /Share/);
      await press('Down', /Sort.*Name selected radio menu item/);
      await press('Down', /Size not selected radio menu item/);
      // Chromium counts through the whole menu, whatever the groups.
      await press('Down', name === 'Firefox' ? /Sort panel.*Rising.*1 of 3/ : /Sort panel.*Rising/);
      await press('Escape', /SkyUI/);
    });

    it('speaks a toolbar, its buttons and their states, and its overflow', async (test) => {
      const setUp = ({ registry }) => {
        let isBold = false;
        registry.add('t', [
          { label: 'Save', shortcut: 'Mod+S' },
          {
            type: 'checkbox',
            label: 'Bold',
            checked: () => isBold,
            onClick: (_, { checked }) => (isBold = checked),
          },
          { label: 'Paste', disabled: true },
          { type: 'link', label: 'Help', href: '#help' },
          { label: 'Sort', items: [{ label: 'Name' }] },
          { label: 'Print the whole of this very long document, and all that it links to' },
        ]);
      };
      await show(
        test,
        setUp,
        '<cm-toolbar name="t" label="Editor" style="width: 380px"></cm-toolbar>',
      );
      await press('Tab', /Editor tool bar.*Save push button/);
      await press('Right', /Bold toggle button not pressed/);
      await press('space', /(?<!not )pressed/);
      await press('Right', /Paste.*grayed/);
      await press('Right', /Help.*link/);
      await press('Right', /Sort collapsed push button.*opens menu/);
      await press('Right', /More collapsed push button.*opens menu/);
      await press('Return', /Print the whole/);
      await press('Escape', /More/);
    });

    const addPicker = ({ registry, showPalette }) => {
      const people = (_, { query }) =>
        new Promise((resolve, reject) => {
          const names = ['Ann Lee', 'Abe Ward', 'Bo Kim'].filter((each) => each.includes(query));
          window.answer = () => resolve(names.map((label) => ({ label })));
          window.fail = () => reject(new Error('Down'));
        });
      registry.addEventListener('error', (event) => event.preventDefault());
      registry.add('s', {
        type: 'picker',
        label: 'Assign to',
        placeholder: 'Find a person',
        items: people,
      });
      addEventListener('keydown', ({ key }) => key === 'F2' && showPalette());
    };

    it('speaks a picker’s field, its loading, its results and its failure', async (test) => {
      await open(test, addPicker, /Assign to.*opens menu.*Focus mode/);
      await press('Right', /Assign to.*entry.*Loading/);
      await call(() => window.answer(), /Results: 3/);
      await press('e', /Loading/);
      const results = await call(() => window.answer(), /Results: 2/);
      assert.match(results, /Ann Lee/);
      await press('Down', /Abe Ward/);
      await press('x', /Loading/);
      assert.match(await call(() => window.fail(), /Could not load/), /Try again/);
    });

    it('speaks a picker’s page in the palette, and the way back', async (test) => {
      await show(test, addPicker);
      await press('Tab', /SkyUI/);
      await press('F2', /Assign to/);
      await press('Return', /Assign to.*Find a person.*Loading/);
      await call(() => window.answer(), /Ann Lee.*Results: 3/);
      await press('Down', /Abe Ward/);
      await press('BackSpace', /Commands.*Search/);
    });

    it('speaks the palette’s field, its results and their count', async (test) => {
      const setUp = ({ registry, showPalette }) => {
        registry.add('s', [
          { label: 'Open', shortcut: 'Mod+O' },
          { label: 'View', items: [{ type: 'checkbox', label: 'Grid', checked: true }] },
          { label: 'Paste', disabled: true },
          { label: 'Pack' },
        ]);
        addEventListener('keydown', ({ key }) => key === 'F2' && showPalette());
      };
      await show(test, setUp);
      await press('Tab', /SkyUI/);
      await press('F2', /Commands dialog Search editable combo box.*Open\. 1 of 4/);
      await press('Down', /Grid View checked/);
      await press('p', /Pack.*Results: 3/);
      await press('a', /Results: 2/);
      await press('Down', /Paste/);
      await press('x', /No results/);
      await press('Escape', /SkyUI/);
    });

    it('speaks the palette’s field, though the page is busy before its first frame', async (test) => {
      const setUp = ({ registry, showPalette }) => {
        registry.add('s', [{ label: 'Open' }, { label: 'Pack' }]);
        addEventListener('keydown', ({ key }) => {
          if (key !== 'F2') return;
          showPalette();
          for (const end = performance.now() + 400; performance.now() < end;);
        });
      };
      await show(test, setUp);
      await press('Tab', /SkyUI/);
      await press('F2', /Commands dialog Search editable combo box.*Open\. 1 of 2/);
      await press('Down', /Pack/);
    });

    it('speaks a link, two strokes, and the field, swatches and slider of custom rows', async (test) => {
      const setUp = ({ registry }) => {
        const custom = (label, markup) => ({
          type: 'custom',
          label,
          mount: (container) => (container.innerHTML = markup),
        });
        const swatch = (name, more = '') =>
          `<input type="radio" name="colour" aria-label="${name}" ${more}>`;
        registry.add('s', [
          { type: 'link', label: 'Help', href: '#help', shortcut: 'Mod+K Mod+H' },
          custom('Title', '<input aria-label="Title" value="Sourdough">'),
          custom('Colour', swatch('Yellow', 'checked') + swatch('Blue')),
          custom('Text size', '<input type="range" aria-label="Text size" value="18">'),
          { label: 'Remove' },
        ]);
      };
      await open(test, setUp, /Help.*Ctrl\+K Ctrl\+H.*Focus mode/);
      await press('Down', /Title entry Sourdough/);
      await press('Down', /Colour.*Yellow.* selected radio button/);
      await press('Right', /Blue.* selected radio button/);
      await press('Down', /Text size.*slider 18/);
      await press('Right', /19/);
      await press('Down', /Remove/);
      await press('Escape', /SkyUI/);
    });

    it('speaks a menu that has no surface, and the way back', async (test) => {
      const setUp = ({ showMenu }) =>
        addEventListener('contextmenu', (event) =>
          showMenu({ event, label: 'Canvas', items: [{ label: 'Add' }, { label: 'Clear' }] }),
        );
      await open(test, setUp, /Canvas menu.*Add.*Focus mode/);
      await press('Down', /Clear/);
      await press('Escape', /SkyUI/);
    });

    it('speaks a row that changes: its new state, and its label under Alt', async (test) => {
      const setUp = ({ registry }) => {
        let isOn = false;
        registry.add('s', [
          {
            type: 'checkbox',
            label: 'Grid',
            keepOpen: true,
            checked: () => isOn,
            onClick: () => (isOn = !isOn),
          },
          { label: 'Close', alt: { label: 'Discard all' } },
        ]);
      };
      await open(test, setUp, /Grid check menu item not checked.*Focus mode/);
      assert.doesNotMatch(await press('Return', /checked/), /not checked/);
      await press('Return', /not checked/);
      await press('Down', /Close/);
      await hear(() => desktop.xdotool('keydown', 'Alt_L'), /Discard all/);
      await hear(() => desktop.xdotool('keyup', 'Alt_L'), /Close/);
    });

    it('speaks each row of a long list that a key goes to, and nothing else', async (test) => {
      const setUp = ({ registry }) => {
        const rows = Array.from({ length: 2000 }, (_, index) => ({ label: `Row ${index + 1}` }));
        rows[1000].label = 'The widest label by far';
        registry.define('s', { maxItems: Infinity });
        registry.add('s', rows);
      };
      const speech = [
        await open(test, setUp, /Row 1\b.*Focus mode/),
        await press('End', /Row 2000/),
        await press('Home', /Row 1\b/),
        await press('Up', /Row 2000/),
        await press('Down', /Row 1\b/),
        await press('Down', /Row 2\b/),
      ];
      assert.doesNotMatch(speech.join(), /widest/);
    });

    it('speaks the search field, each new first result, and the count', async (test) => {
      const setUp = ({ registry }) => {
        registry.define('s', { filter: true });
        registry.add(
          's',
          ['Open', 'Blur', 'Blend', 'Unblur'].map((label) => ({ label })),
        );
      };
      await open(test, setUp, /Search entry.*Open.*Focus mode/);
      await press('b', /Blur/);
      await hear(() => desktop.xdotool('type', 'le'), /(?=.*Blend).*Results: 1/);
      await press('z', /No results/);
    });

    it('speaks the wait for late items, and then the first of them', async (test) => {
      const setUp = ({ registry }) =>
        registry.register('s', () => new Promise((resolve) => (window.answer = resolve)), {
          timeout: 60_000,
        });
      await open(test, setUp, /Loading/);
      await call(() => window.answer([{ label: 'Update' }, { label: 'Verify' }]), /Update/);
      await press('Down', /Verify/);
    });

    it('speaks a submenu that is loading, has failed, or is empty', async (test) => {
      const setUp = ({ registry }) => {
        registry.addEventListener('error', (event) => event.preventDefault());
        registry.add('s', [
          { label: 'Versions', items: () => new Promise((_, reject) => (window.fail = reject)) },
          { label: 'Recent', items: () => [] },
        ]);
      };
      await open(test, setUp, /Versions.*Focus mode/);
      await press('Right', /Loading/);
      await call(() => window.fail(new Error('offline')), /Could not load/);
      await press('Left', /Versions/);
      await press('Down', /Recent/);
      await press('Right', /Empty/);
    });

    it('speaks a bar, its roots, and the row that each of its menus starts on', async (test) => {
      const setUp = ({ registry }) => {
        registry.define('main', { label: 'Main' });
        registry.add('main', [
          { label: 'File', items: [{ label: 'New' }, { label: 'Save' }] },
          { label: 'Edit', items: [{ label: 'Undo' }, { label: 'Redo' }] },
          { label: 'View', items: [{ label: 'Zoom' }] },
        ]);
      };
      await show(test, setUp, '<cm-menubar name="main"></cm-menubar>');
      await press('Tab', /File.*Focus mode/);
      await press('Right', /Edit/);
      await press('Down', /Undo.*1 of 2/);
      await press('Right', /(?=.*View menu).*Zoom/);
      await press('Right', /(?=.*File menu).*New/);
      await press('Right', /Undo/);
      await press('Left', /(?=.*File menu).*New/);
      await press('Left', /(?=.*View menu).*Zoom/);
      await press('Left', /(?=.*Edit menu).*Undo/);
      await press('Escape', /Edit/);
      await press('Escape', /Before/);
    });

    const withCommands = ({ registry, customizeMenu, customizeShortcuts }) => {
      registry.add('s', [{ label: 'Save', shortcut: 'Mod+S' }, { label: 'Rename' }]);
      addEventListener('keydown', ({ key }) => {
        if (key === 'F8') void customizeMenu('s');
        if (key === 'F9') void customizeShortcuts();
      });
    };

    it('speaks the customise dialog, a tick and a move', async (test) => {
      await show(test, withCommands);
      await press('F8', /Customise menu.*Search/);
      await press('Tab', /Show Save check box checked/);
      await press('space', /not checked/);
      await press('Tab', /Pin Save/);
      await press('Tab', /Move Save up/);
      await press('Tab', /Move Save down/);
      await press('Return', /Save: position 2 of 2/);
    });

    it('speaks the shortcuts dialog, a recording and a clash', async (test) => {
      await show(test, withCommands);
      await press('F9', /Keyboard shortcuts.*Search/);
      await press('Tab', /Use shortcuts that are a single character/);
      await press('Tab', /Change the shortcut of Save: Ctrl\+S/);
      await press('Tab', /Remove the shortcut of Save/);
      await press('Tab', /Reset Save/);
      await press('Tab', /Change the shortcut of Rename: None/);
      await press('Return', /Press the new shortcut for Rename/);
      await press('ctrl+s', /Ctrl\+S runs Save\. Press it again/);
      await press('F2', /F2 now runs Rename/);
    });
  });
}
