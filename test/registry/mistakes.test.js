import { expect } from '@open-wc/testing';
import { createRegistry, lucideIcons, registry } from 'cm-menu';
import { createExtensionHost } from 'cm-menu/manifest';
import { resetMenus } from 'cm-menu/testing';
import { until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { afterTest, item, page } from '../support/page.js';
import { toolbarAt } from '../support/toolbar.js';
import { recordWarnings } from '../support/warnings.js';

const labelsIn = async (from, surface = 's') =>
  (await from.resolve(surface)).map(({ label }) => label);

describe('a misspelt field', () => {
  const MEANT = {
    onclick: 'onClick',
    on_click: 'onClick',
    disable: 'disabled',
    'keep-open': 'keepOpen',
    shortuct: 'shortcut',
    colour: 'color',
  };
  for (const [written, meant] of Object.entries(MEANT)) {
    it(`${written} gets one warning that names ${meant}`, async () => {
      const warnings = recordWarnings();
      const wrong = () => ({ label: 'A', [written]: true });
      page.registry.plugin('p').register('s', () => [{ label: 'Sub', items: [wrong(), wrong()] }]);
      await page.registry.resolve('s');
      await page.registry.resolve('s');
      expect(warnings).to.eql([
        `cm-menu: an item of the plugin "p" has the field "${written}", which is ignored. Did you mean "${meant}"?`,
      ]);
    });
  }

  it('gets none beside the right field, or if it is plainly the author’s own, and no getter is called', async () => {
    const warnings = recordWarnings();
    page.registry.add('s', [
      item('A', { onclick: 1, disable: 1, disabled: false }),
      { label: 'B', item: 1, border: 1, action: 1, hidden: 1, _id: 1, labels: 1, href: '/a' },
      Object.defineProperty({ label: 'C' }, 'disable', {
        enumerable: true,
        get: () => page.ran.push(1),
      }),
      new Proxy({ label: 'D' }, { ownKeys: () => JSON.parse('{') }),
    ]);
    expect(await labelsIn(page.registry)).to.eql(['A', 'B', 'C', 'D']);
    expect([warnings.length, page.ran, page.errors]).to.eql([1, [], []]);
    expect(warnings[0]).to.include('"disable"');
  });
});

it('warns when an item with only a label and an href is chosen', async () => {
  const warnings = recordWarnings();
  page.withItems([{ label: 'Docs', href: '#docs' }, item('Own', { href: '#own' })]);
  await menu.openOn(page.box);
  await menu.click('Own');
  expect(warnings).to.eql([]);
  await menu.openOn(page.box);
  await menu.click('Docs');
  expect(warnings.join()).to.match(/^cm-menu: an item has an href.*type: 'link'\?$/);
});

it('refuses a framework’s components as Lucide’s icons', () => {
  for (const Star of [{ $$typeof: Symbol.for('react.forward_ref'), render() {} }, () => null]) {
    expect(() => lucideIcons({ Star })).to.throw(
      TypeError,
      /icons.Star is a component.*from 'lucide'/,
    );
  }
});

it('names the components for a React icon that is given to the registry', async () => {
  page.registry.add('s', item('A', { icon: { $$typeof: Symbol.for('react.element') } }));
  expect(await labelsIn(page.registry)).to.eql(['A']);
  expect(page.errors[0].error.message).to.include('through <Surface> or <Items>');
});

it('takes "false" for off in every flag, as React 18 writes it', () => {
  const FLAGS = {
    'cm-surface': ['disabled', 'inherit', 'mark', 'always', 'live', 'shortcuts'],
    'cm-menubar': ['disabled', 'shortcuts'],
    'cm-toolbar': ['disabled', 'reveal', 'show-labels'],
    'cm-registry': ['isolated'],
  };
  for (const [tag, attributes] of Object.entries(FLAGS)) {
    for (const attribute of attributes) {
      const element = document.createElement(tag);
      const values = ['true', 'false'].map((text) => {
        element.setAttribute(attribute, text);
        return !!element[attribute.replace('-l', 'L')];
      });
      expect(values, `${tag} ${attribute}`).to.eql([true, false]);
    }
  }
});

describe('registries', () => {
  it('<cm-items surface> goes to the registry that is assigned around it, whenever that is', async () => {
    const [first, second] = [createRegistry(), createRegistry()];
    page.root.registry = first;
    page.show(
      '<cm-items surface="s"><cm-item>A</cm-item></cm-items><cm-toolbar name="s"></cm-toolbar>',
    );
    expect(await labelsIn(first)).to.eql(['A']);
    page.root.registry = second;
    expect([await labelsIn(first), await labelsIn(second)]).to.eql([[], ['A']]);
    await toolbarAt().shows('A');
    page.root.registry = undefined;
    expect([await labelsIn(second), await labelsIn(page.root.registry)]).to.eql([[], ['A']]);
    await until(() => toolbarAt().text === 'A');
  });

  it('an extension host goes on after resetMenus(), with another extension or the same', async () => {
    afterTest(resetMenus);
    const host = createExtensionHost();
    for (const name of ['a', 'b', 'a']) {
      const command = `${name}.go`;
      host.add({
        name,
        contributes: { commands: { command, title: name }, menus: { s: [{ command }] } },
      });
      expect(await labelsIn(registry)).to.eql([name]);
      resetMenus();
    }
  });
});
