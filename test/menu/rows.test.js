import { expect } from '@open-wc/testing';
import { lucideIcons, setIcons, setMessages } from 'cm-menu';
import { click, play, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred } from '../support/notation.js';
import { afterTest, item, items, page } from '../support/page.js';

async function open(list, layout) {
  page.withItems(list, layout);
  await menu.openOn(page.box);
}
const element = (name, properties) => Object.assign(document.createElement(name), properties);

describe('rows', () => {
  it('show markup in any field as text', async () => {
    const markup = '<img src=x onerror="window.hacked=1">';
    const fields = {
      label: markup,
      description: markup,
      tooltip: markup,
      icon: markup,
      color: 'red;position:fixed',
      accessKey: '<',
    };
    await open([{ type: 'section', label: markup, items: [fields] }]);
    expect(menu.text()).to.equal(`#${markup} | ${markup}`);
    expect(menu.element.shadowRoot.querySelector('img')).to.equal(null);
    expect(getComputedStyle(menu.rows[0]).position).to.equal('static');
  });

  it('run their own handlers when they share a label and an id', async () => {
    await open(
      [1, 2].map((number) => ({ id: 'same', label: 'Same', onClick: () => page.ran.push(number) })),
    );
    await click(menu.rows[1]);
    expect(page.ran).to.deep.equal([2]);
  });

  it('take a colour from the page’s own properties', async () => {
    page.root.style.setProperty('--danger', 'rgb(200, 0, 0)');
    await open({ label: 'Remove', color: 'var(--danger)' });
    expect(getComputedStyle(menu.row('Remove')).color).to.equal('rgb(200, 0, 0)');
  });

  it('do nothing when disabled, and nor do separators and headings', async () => {
    await open([
      item('Off', { disabled: true }),
      { type: 'section', label: 'Heading', items: items('On') },
    ]);
    for (const line of [menu.row('Off'), ...menu.parts('separator'), ...menu.parts('heading')]) {
      await click(line);
    }
    expect([page.ran, menu.isOpen]).to.deep.equal([[], true]);
  });

  it('run for the click of a screen reader, which has no press (synthesized)', async () => {
    await open(items('Go'));
    menu.row('Go').click();
    expect(page.ran).to.deep.equal(['Go']);
  });

  it('report a handler that throws or rejects', async () => {
    page.registry.plugin('bad').add('s', [
      { label: 'Throws', keepOpen: true, onClick: () => JSON.parse('') },
      { label: 'Rejects', onClick: async () => JSON.parse('') },
    ]);
    await open([]);
    await menu.click('Throws');
    await menu.click('Rejects');
    await until(() => page.errors.length === 2);
    for (const error of page.errors) expect(error).to.include({ plugin: 'bad', phase: 'handler' });
  });

  it('keep nothing of the item that was in their place', async () => {
    const surface = page.withItems([]);
    surface.items = [{ label: 'A', tooltip: 'Tip', color: 'red' }, { label: 'B' }];
    await menu.openOn(page.box);
    surface.items = [{ label: 'C' }, { type: 'section', label: 'D', items: items('E') }];
    await menu.shows('C | - | #D | E');
    expect([menu.row('C').title, menu.rows.length]).to.deep.equal(['', 2]);
    expect(getComputedStyle(menu.row('C')).color).to.equal(getComputedStyle(menu.row('E')).color);
  });

  it('cut a long label, and keep it whole as a tooltip', async () => {
    const label = 'A very long label '.repeat(12).trim();
    await open([{ label, tooltip: 'More' }, { label: 'Short' }]);
    expect(menu.rect().width).to.be.at.most(384);
    expect(menu.rows.map(({ title }) => title)).to.deep.equal([`${label}\nMore`, '']);
  });
});

describe('checkboxes and radios', () => {
  it('ask for the new state, and leave it to the app', async () => {
    const onClick = (payload, { checked }) => page.ran.push(checked);
    const states = [
      ['checkbox', true],
      ['checkbox', false],
      ['checkbox', 'mixed'],
      ['radio', true],
      ['radio', false],
    ];
    await open(
      states.map(([type, checked]) => ({
        type,
        checked,
        label: `${type} ${checked}`,
        keepOpen: true,
        onClick,
      })),
    );
    for (const row of menu.rows) await click(row);
    expect(page.ran).to.deep.equal([false, true, true, true, true]);
    expect(menu.rows.map((row) => `${row.role} ${row.ariaChecked}`)).to.deep.equal(
      states.map(([type, checked]) => `menuitem${type} ${checked}`),
    );
  });

  it('show a change at once, while a keepOpen handler is still saving it', async () => {
    let isOn = false;
    const onClick = () => ((isOn = true), deferred().promise);
    await open({ type: 'checkbox', label: 'Box', checked: () => isOn, keepOpen: true, onClick });
    await menu.click('Box');
    await until(() => menu.row('Box').ariaChecked === 'true');
  });

  it('show the state anew once a keepOpen handler has settled, inside a submenu that stays open', async () => {
    let isOn = false;
    const saved = deferred();
    const onClick = () => saved.promise.then(() => (isOn = true));
    page.registry.register('s', async () => [
      {
        label: 'Sub',
        items: () => [
          { type: 'checkbox', label: isOn ? 'On' : 'Off', checked: isOn, keepOpen: true, onClick },
        ],
      },
    ]);
    await open(items('First'));
    await menu.expand('Sub');
    await menu.click('Off');
    saved.resolve();
    await menu.shows('On', 1);
    expect([menu.row('On').ariaChecked, menu.focused]).to.deep.equal(['true', 'On']);
  });
});

describe('icons', () => {
  const iconOf = (label) => menu.row(label).querySelector('[part=icon]').firstElementChild;

  it('come from the resolver, and leave the slot empty for an unknown name', async () => {
    setIcons(lucideIcons({ Trash2: [['path', { d: 'M3 6h18' }]] }));
    afterTest(() => setIcons(undefined));
    await open([
      { label: 'Known', icon: 'trash-2' },
      { label: 'Unknown', icon: 'constructor' },
      { label: 'None' },
    ]);
    expect(iconOf('Known').querySelector('path').getBoundingClientRect().width).to.be.above(5);
    expect(iconOf('Unknown')).to.equal(null);
    expect(new Set(menu.parts('label').map((label) => label.offsetLeft)).size).to.equal(1);
  });

  it('may be one node that many rows and the page share', async () => {
    const icon = document.body.appendChild(element('b', { textContent: '★' }));
    afterTest(() => icon.remove());
    await open([
      { label: 'A', icon },
      { label: 'B', icon },
    ]);
    expect([iconOf('A').textContent, iconOf('B').textContent, icon.parentNode]).to.deep.equal([
      '★',
      '★',
      document.body,
    ]);
  });

  it('cost only themselves when the resolver throws', async () => {
    setIcons(() => JSON.parse(''));
    afterTest(() => setIcons(undefined));
    await open({ label: 'A', icon: 'x' });
    expect([menu.text(), page.errors.length]).to.deep.equal(['A', 1]);
  });
});

describe('custom content', () => {
  it('stands in place of the label, and is made once', async () => {
    let calls = 0;
    await open([
      { render: (payload, { surface }) => element('em', { textContent: `${surface} ${++calls}` }) },
      item('Other'),
    ]);
    await press('ArrowDown', 'ArrowDown');
    expect(menu.text()).to.equal('s 1 | Other');
  });

  for (const [fault, render] of Object.entries({
    throws: () => JSON.parse(''),
    'gives text': () => '<b>x</b>',
    'gives the document': () => document,
  })) {
    it(`gives way to the label when it ${fault}`, async () => {
      await open({ label: 'Plain', render });
      expect([menu.text(), page.errors.length]).to.deep.equal(['Plain', 1]);
    });
  }

  it('may hold a field that works as one', async () => {
    const input = element('input');
    await open([item('Name', { render: () => input }), item('a')]);
    await click(input);
    await type('a b');
    expect([input.value, page.ran, menu.isOpen]).to.deep.equal(['a b', [], true]);
  });
});

describe('alt items', () => {
  it('swap live while Alt is held, and run their own handler', async () => {
    await open(item('Close', { alt: item('Close all') }));
    await play(['keyDown', 'Alt']);
    await menu.shows('Close all');
    await play(['keyUp', 'Alt']);
    await menu.shows('Close');
    await press('ArrowDown', 'Alt+Enter');
    expect(page.ran).to.deep.equal(['Close all']);
  });
});

describe('setMessages', () => {
  it('translates the library’s words', async () => {
    setMessages({ more: 'Mehr', empty: 'Leer', menu: 'Menü' });
    afterTest(() => setMessages({ more: undefined, empty: undefined, menu: undefined }));
    await open([{ label: 'Lazy', items: () => [] }, ...items('B', 'C')], { maxItems: 2 });
    await menu.expand('Lazy');
    expect([menu.text(), menu.status, menu.list().ariaLabel]).to.deep.equal([
      'Lazy | Mehr',
      'Leer',
      'Menü',
    ]);
  });

  it('takes a locale, whose names of keys show while aria-keyshortcuts keeps the standard ones', async () => {
    const { default: german } = await import('../../dist/locales/de.js');
    setMessages(german);
    afterTest(() =>
      setMessages(Object.fromEntries(Object.keys(german).map((name) => [name, undefined]))),
    );
    await open([{ label: 'Remove', shortcut: 'Ctrl+Delete' }]);
    const row = menu.list().querySelector('[part~=item]');
    expect(row.querySelector('[part=shortcut]').textContent).to.equal('Strg+Entf');
    expect(row.getAttribute('aria-keyshortcuts')).to.equal('Control+Delete');
  });

  it('refuses what is not text', () =>
    expect(() => setMessages({ more: 1 })).to.throw(TypeError, 'messages.more'));
});
