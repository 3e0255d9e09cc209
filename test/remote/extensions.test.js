import { expect } from '@open-wc/testing';
import { createExtensionHost } from 'cm-menu/manifest';
import { exceptIn, outlast, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred } from '../support/notation.js';
import { afterTest, item, page } from '../support/page.js';
import { bareScript, expectNotes, launch, WORKER } from './guests.js';

const commands = [
  { command: 'zip.pack', title: 'Pack', toggled: 'zip.packed' },
  { command: 'zip.spin', title: 'Spin' },
];
const manifest = {
  publisher: 'acme',
  name: 'zip',
  contributes: { commands, menus: { s: commands.map(({ command }) => ({ command })) } },
};

const ZIP = bareScript(({ note }) => {
  async function activate(api) {
    await new Promise((resolve) => setTimeout(resolve));
    api.command('zip.pack', (file, { selection }) => {
      api.setKey('zip.packed', true);
      note(`${file.name} of ${selection.length}`);
    });
    api.command('zip.spin', () => {
      for (;;);
    });
  }
  self.CmGuest.connectHost({ activate });
});

describe('a manifest’s extension in a worker', () => {
  let guests;
  function add(scriptFor, options) {
    guests = [];
    page.withItems([item('Open')]).payload = { name: 'a.txt' };
    const load = () => {
      guests.push(launch(WORKER, scriptFor(guests.length), { id: 'acme.zip', ...options }));
      return guests.at(-1).handle;
    };
    return createExtensionHost({ registry: page.registry }).add(manifest, { load });
  }

  async function choose(label) {
    await menu.openOn(page.box);
    await menu.click(label);
  }

  it('starts only when a command is chosen, sets its keys, and ends with the extension', async () => {
    const extension = add(() => ZIP, { surfaces: [] });
    await choose('Open');
    expect(guests).to.deep.equal([]);
    await choose('Pack');
    await expectNotes(guests[0], ['a.txt of 1']);
    await menu.openOn(page.box);
    await until(() => menu.row('Pack').ariaChecked === 'true');
    await menu.click('Pack');
    await expectNotes(guests[0], ['a.txt of 1', 'a.txt of 1']);
    expect(guests.map(({ places }) => places.length)).to.deep.equal([1]);
    extension.dispose();
    expect(guests[0].signals[0].aborted).to.equal(true);
    expect(page.errors).to.deep.equal([]);
  });

  it('keeps its items through a hang, and starts afresh at the next command', async () => {
    add(() => ZIP, { surfaces: [], timeout: 1000, commandTimeout: 1000 });
    await choose('Spin');
    await until(() => page.errors.length);
    await choose('Open');
    expect(guests[0].places).to.have.length(1);
    await choose('Pack');
    await expectNotes(guests[0], ['a.txt of 1']);
    expect(page.errors.map(({ plugin, phase }) => `${plugin} ${phase}`)).to.deep.equal([
      'acme.zip timeout',
    ]);
  });

  it('has a failed start reported once, and tried again at the next choice', async () => {
    add((tries) => (tries ? ZIP : 'throw new Error("corrupt")'));
    await choose('Pack');
    await until(() => page.errors.length);
    await choose('Pack');
    await expectNotes(guests[1], ['a.txt of 1']);
    expect(guests[0].places).to.have.length(1);
    expect(page.errors).to.have.length(1);
    expect(page.errors[0].message).to.match(/"acme.zip": .*corrupt/);
  });

  describe('with a load that waits', () => {
    function addWith(load) {
      guests = [];
      page.withItems([item('Open')]).payload = { name: 'a.txt' };
      const start = (script = ZIP, options = {}) => {
        guests.push(launch(WORKER, script, { id: 'acme.zip', surfaces: [], ...options }));
        return guests.at(-1).handle;
      };
      return createExtensionHost({ registry: page.registry }).add(manifest, {
        load: () => load(start),
      });
    }
    const whenReady = (handle) => handle.ready.then(() => handle);

    it('has its commands though load has awaited ready', async () => {
      addWith((start) => whenReady(start()));
      await choose('Pack');
      await expectNotes(guests[0], ['a.txt of 1']);
      expect(page.errors).to.deep.equal([]);
    });

    it('runs the chosen command when a late guest has come', async () => {
      const late = `addEventListener('message', ({ data }) => { if (data.cue) ${ZIP} });`;
      addWith((start) => whenReady(start(late, { timeout: 500 })));
      await choose('Pack');
      await until(() => page.errors.length);
      guests[0].cue('arrive');
      await expectNotes(guests[0], ['a.txt of 1']);
      expect([guests.length, page.errors.length]).to.deep.equal([1, 1]);
    });

    it('leaves no guest behind, to be tried again, if load fails', async () => {
      addWith((start) =>
        whenReady(start('', { start: () => new Worker('/test/remote/missing.js') })),
      );
      await choose('Pack');
      await until(() => page.errors.length);
      const workers = [];
      const { Worker: Real } = window;
      window.Worker = function (...given) {
        return workers[workers.push(new Real(...given)) - 1];
      };
      afterTest(() => (window.Worker = Real));
      await outlast(1000);
      expect([workers.length, page.errors.length]).to.deep.equal([0, 1]);
    });

    for (const moment of ['before', 'after']) {
      it(`is ended if the extension goes ${moment} load has started it`, async () => {
        const gate = deferred();
        const extension = addWith(async (start) => {
          const early = moment === 'after' ? start() : undefined;
          await gate.promise;
          return whenReady(early ?? start());
        });
        await choose('Pack');
        extension.dispose();
        gate.resolve();
        await until(() => guests[0]?.signals[0].aborted);
        expect([guests[0].notes, page.errors, page.registry.inspect().plugins]).to.deep.equal([
          [],
          [],
          [],
        ]);
      });
    }
  });

  // WebKit tells nothing of a worker that has been ended.
  exceptIn('WebKit', it)(
    'keeps from the page the error of a worker that it has ended',
    async () => {
      const extension = add(() => ZIP);
      await choose('Pack');
      await expectNotes(guests[0], ['a.txt of 1']);
      extension.dispose();
      // Synthesized: a real one comes only if the end falls within the worker's `importScripts`.
      const error = new ErrorEvent('error', { message: 'NetworkError', cancelable: true });
      expect([guests[0].places[0].dispatchEvent(error), page.errors]).to.deep.equal([false, []]);
    },
  );

  it('handles only the commands that it declares', async () => {
    const activate = (api) =>
      ['files.delete', 'zip.pack'].map((id) => api.command(id, () => postMessage({ note: id })));
    add(() => `CmGuest.connectHost({ activate: ${activate} })`);
    await choose('Pack');
    await expectNotes(guests[0], ['zip.pack']);
    expect(page.errors).to.have.length(1);
    expect(page.errors[0].message).to.include('cannot handle "files.delete"');
  });
});
