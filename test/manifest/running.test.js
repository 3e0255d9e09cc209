// An extension's commands outside a menu: by `run`, in a watch, on a toolbar and in the palette.
import { expect } from '@open-wc/testing';
import { createExtensionHost } from 'cm-menu/manifest';
import { hover, press, type, until } from '../support/input.js';
import { commands, manifest, offering } from '../support/manifests.js';
import { menu } from '../support/menu.js';
import { deferred, menuOf, notation } from '../support/notation.js';
import { afterTest, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { toolbarAt } from '../support/toolbar.js';

const messageOf = (promise) =>
  promise.then(
    (value) => `resolved to ${value}`,
    ({ message }) => message,
  );
const code = (activate) => ({ load: async () => ({ activate }) });

describe('an extension’s commands outside a menu', () => {
  let host;
  beforeEach(() => (host = createExtensionHost({ registry: page.registry })));

  it('run by id, load their extension once, and then run before the call returns', async () => {
    let loads = 0;
    host.add(
      offering('a', ['Double']),
      code((api) => {
        loads++;
        api.command('Double', (number) => (page.ran.push(number), 2 * number));
      }),
    );
    expect(
      await Promise.all([host.run('Double', 1), page.registry.run('s', 'Double', 2)]),
    ).to.deep.equal([2, 4]);
    void host.run('Double', 3);
    void page.registry.run('commandPalette', 'Double', 4);
    expect([loads, page.ran]).to.deep.equal([1, [1, 2, 3, 4]]);
  });

  it('call the host’s commands and each other’s', async () => {
    host.command('open', (name) => `opened ${name}`);
    host.add(
      offering('a', ['A']),
      code((api) => api.command('A', (name) => api.run('B', name))),
    );
    host.add(
      offering('b', ['B']),
      code((api) => api.command('B', (name) => api.run('open', name))),
    );
    expect(await host.run('A', 'x')).to.equal('opened x');
  });

  it('reject with the cause, which is then not reported', async () => {
    host.add(
      offering('a', ['Throws', 'Unhandled']),
      code((api) =>
        api.command('Throws', () => {
          throw new Error('boom');
        }),
      ),
    );
    host.add(offering('b', ['Unloadable']), { load: () => Promise.reject(new Error('offline')) });
    expect(await messageOf(host.run('Throws'))).to.equal('boom');
    expect(await messageOf(page.registry.run('s', 'Throws'))).to.equal('boom');
    expect(await messageOf(host.run('Unhandled'))).to.match(/nothing handles "Unhandled"/);
    expect(await messageOf(host.run('Unloadable'))).to.equal('offline');
    expect(await messageOf(host.run('None'))).to.match(/there is no command "None"/);
    expect(() => host.run()).to.throw(TypeError, /command must be a non-empty string/);
    expect(page.errors).to.be.empty;
  });

  it('reject if the extension is disposed of while it loads', async () => {
    const loading = deferred();
    const extension = host.add(offering('a', ['A']), { load: () => loading.promise });
    const result = host.run('A');
    extension.dispose();
    loading.resolve({ activate: (api) => api.command('A', () => 'ran') });
    expect(await messageOf(result)).to.match(/"test.a" has ended before "A" could run/);
  });

  it('never hang for an activation that waits for itself', async () => {
    host.add(
      offering('a', ['A', 'Help']),
      code(async (api) => {
        api.command('Help', () => 'helped');
        const answer = await api.run('B');
        api.command('A', () => answer);
      }),
    );
    host.add(
      offering('b', ['B']),
      code(async (api) => {
        const answer = await api.run('Help');
        api.command('B', () => answer);
      }),
    );
    host.add(
      offering('c', ['C']),
      code((api) => api.run('C')),
    );
    expect(await host.run('A')).to.equal('helped');
    expect(await messageOf(host.run('C'))).to.match(/call api.command for it first/);
  });

  it('go by their clauses in registry.run', async () => {
    host.add(
      manifest('a', {
        commands: [...commands('When'), { command: 'Able', title: 'Able', enablement: 'yes' }],
        menus: { s: [{ command: 'When', when: 'yes' }, { command: 'Able' }] },
      }),
      code((api) => ['When', 'Able'].forEach((id) => api.command(id, () => id))),
    );
    expect(await messageOf(page.registry.run('s', 'When', {}))).to.match(/"When" is invisible/);
    expect(await messageOf(page.registry.run('s', 'Able', {}))).to.match(/"Able" is disabled/);
    expect(await page.registry.run('s', 'When', { yes: true })).to.equal('When');
  });

  const doubled = offering('a', [
    ['Stage', { group: 'inline' }],
    ['Stage', { group: 'work' }],
    ['Diff', { group: 'work', when: 'canDiff' }],
  ]);

  it('give a watch the inline entries that menus drop, and follow keys', async () => {
    host.add(doubled);
    let text;
    afterTest(page.registry.watch('s', (items) => (text = notation(items))).dispose);
    await until(() => text === 'Stage | - | Stage');
    expect(await menuOf(page.registry)).to.equal('Stage');
    host.setKey('canDiff', true);
    await until(() => text === 'Stage | - | Diff | Stage');
  });

  it('are a row’s buttons, with no double in the "⋯" when one does not fit', async () => {
    host.add(
      doubled,
      code((api) => api.command('Stage', ({ name }) => page.ran.push(name))),
    );
    page.show(
      '<cm-surface id="s" selector="p"><p data-name="a">a <cm-toolbar button-groups="inline" reveal></cm-toolbar></p></cm-surface>',
    );
    const toolbar = toolbarAt();
    await hover(page.find('p'));
    await toolbar.click('Stage');
    await until(() => page.ran.join() === 'a');
    toolbar.element.style.width = '30px';
    await toolbar.shows('More');
    await toolbar.click('More');
    await menu.shows('Stage');
  });

  it('show once in the palette, are found by their category, and get no binding’s args', async () => {
    host.add(
      manifest('a', {
        commands: [
          { command: 'pull', title: 'Pull', category: 'Git' },
          { command: 'init', title: 'Init', category: 'Git' },
        ],
        menus: { s: [{ command: 'pull' }] },
        keybindings: [
          { command: 'pull', key: 'f2', args: 1 },
          { command: 'pull', key: 'f4' },
        ],
      }),
      code((api) => api.command('pull', ({ name }, { args }) => page.ran.push(`${name} ${args}`))),
    );
    page.show('<cm-surface id="s"><p tabindex="0" data-name="a">a</p></cm-surface>');
    page.find('p').focus();
    await palette.open();
    await palette.shows('Pull | Git: Init');
    await type('git pu');
    await palette.shows('Pull');
    await press('Enter');
    await until(() => page.ran.join() === 'a undefined');
  });
});
