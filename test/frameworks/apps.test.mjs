import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { installWithLibrary, run } from '../support/shell.mjs';
import { clickInShadow, serve, shows, useBrowser } from '../support/site.mjs';
import { checkEffect } from './effects.mjs';

// Angular checks no property of a custom element, and its server rendering needs a second app.
const APPS = {
  vue: { component: 'App.vue', withToolbar: 'Actions.vue', watches: true },
  svelte: { component: 'App.svelte', withToolbar: 'App.svelte' },
  react: { component: 'App.tsx', withToolbar: 'Actions.tsx', watches: true },
  angular: {},
};

const open = useBrowser();

async function useMenu(page) {
  const { menu } = page;
  await page.waitForFunction(
    () => globalThis[Symbol.for('cm-menu.registry')]?.inspect?.().contributions.length,
  );
  // Before any render but the first, which hydration may have left without properties.
  await menu.openOn('[data-id=a]');
  assert.deepEqual(await menu.labels(), ['Remove 0 from SkyUI', 'Compact']);
  await shows(page, 'p', 'Asked: SkyUI.');
  await page.keyboard.press('Escape');

  await page.click('[data-id=a] input');
  await page.click('[data-id=c] input');
  await menu.openOn('[data-id=b]');
  assert.deepEqual(await menu.labels(), ['Remove 2 from RaceMenu', 'Compact']);

  const isChecked = async (state) =>
    page.waitForFunction(
      (row, wanted) => row.ariaChecked === wanted,
      {},
      await menu.row('Compact'),
      state,
    );
  await menu.click('Compact');
  await shows(page, 'p', 'Asked: RaceMenu. Compact: true.');
  await isChecked('true');
  await page.keyboard.press('Enter');
  await shows(page, 'p', 'Compact: false.');
  await isChecked('false');

  await menu.click('Remove 2 from RaceMenu');
  await page.waitForFunction(() => document.querySelector('ul').textContent.trim() === 'RaceMenu');

  await page.click('#plugin');
  await page.waitForSelector('small', { hidden: true });
  assert.equal(
    await page.$eval('cm-surface', (surface) =>
      surface.open({ anchor: surface.querySelector('li') }),
    ),
    undefined,
  );
  await page.click('#plugin');
  await page.waitForSelector('small');
  await menu.openOn('[data-id=b]');
  assert.deepEqual(await menu.labels(), ['Remove 0 from RaceMenu', 'Compact']);
}

async function useComponentAndLink(page, name) {
  const { menu, keyboard } = page;
  await menu.openOn('h2');
  await shows(page, 'cm-menu output', '1 backups');
  await page.click('cm-menu button');
  await shows(page, 'cm-menu output', '2 backups');
  await keyboard.press('Space');
  await page.$eval('cm-surface:has(h2)', (surface) => surface.refresh());
  await shows(page, 'cm-menu output', '3 backups');
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await shows(page, 'h2', 'Keeps 3, at /');

  // Items in the template follow its state, while the menu is open.
  await menu.click('Sync 3');
  await menu.row('Sync now');
  await menu.click('Sync 3');
  // React's components take items as data.
  if (name !== 'react') {
    await page.waitForFunction(() => document.querySelectorAll('cm-item').length === 2);
    assert.equal(await page.$eval('[item-id=sync]', ({ checked }) => !!checked), false);
  }
  await page.waitForSelector('cm-menu >>> [aria-checked=false]', { visible: true });

  await menu.click('Settings');
  await shows(page, 'h2', 'Keeps 3, at /settings');
  assert.equal(await page.evaluate(() => location.pathname), '/settings');

  // A new component, which the keyboard reaches though the framework draws it late.
  await page.$eval('h2', (heading) => Object.assign(heading, { tabIndex: 0 }).focus());
  await keyboard.press('ContextMenu');
  await page.waitForSelector('cm-menu button:focus');
  await shows(page, 'cm-menu output', '1 backups');
}

async function useButtons(page, watches) {
  const BUTTON = 'cm-toolbar >>> [aria-label=Compact]';
  await clickInShadow(page, BUTTON);
  await shows(page, 'p', 'Compact: true.');
  await page.waitForSelector(`${BUTTON}[aria-pressed=true]`, { visible: true });
  await clickInShadow(page, 'cm-toolbar >>> [aria-label="Remove 1 from SkyUI"]');
  await page.waitForSelector('cm-toolbar >>> [aria-label="Remove 1 from RaceMenu"]', {
    visible: true,
  });
  if (watches) {
    await page.locator('menu [aria-pressed=true]').click();
    await page.waitForSelector('menu [aria-pressed=false]');
    await page.locator('menu ::-p-text(Remove 1 from RaceMenu)').click();
    await shows(page, 'menu', 'Remove 1 from Ordinator');
  }
  await page.click('#plugin');
  await page.waitForSelector(BUTTON, { hidden: true });
  await page.waitForSelector('menu li', { hidden: true });
}

async function useNotes(page) {
  const { menu } = page;
  // With no input, only the timer can have changed it.
  await page.waitForSelector('cm-toolbar >>> [aria-label="Save after 2 s"]', { visible: true });
  await menu.openOn('h3');
  for (const wraps of [true, false]) {
    await menu.click('Wrap');
    await shows(page, 'h3', `Wraps: ${wraps}`);
    await page.waitForSelector(`cm-menu >>> [aria-checked=${wraps}]`, { visible: true });
  }
}

for (const [name, { component, withToolbar, watches }] of Object.entries(APPS)) {
  describe(`the ${name} app`, () => {
    const folder = path.resolve('demo/frameworks', name);
    const dist = path.join(folder, 'dist');

    before(() => {
      installWithLibrary(folder);
      // Development builds mount twice, and warn of what hydration finds amiss.
      run('npm run build', folder, { NODE_ENV: 'development' });
    });

    it('serves its list a menu on its own state', async (test) => {
      await useMenu(await open(test, `${await serve(test, dist)}/index.html`));
    });

    it('has a component of its own in a row and items in its template, and routes a link', async (test) => {
      await useComponentAndLink(await open(test, `${await serve(test, dist)}/index.html`), name);
    });

    it(`has a toolbar${watches ? ', and a list that watches the same items' : ''}`, async (test) => {
      await useButtons(await open(test, `${await serve(test, dist)}/index.html`), watches);
    });

    it('has a button that follows a timer, and a checkbox on immutable state', async (test) => {
      await useNotes(await open(test, `${await serve(test, dist)}/index.html`));
    });

    if (name !== 'react') {
      it('has an effect that follows its framework’s state wherever it starts', async (test) => {
        await checkEffect(name, folder, (pages) =>
          serve(test, dist, pages).then((origin) => open(test, origin)),
        );
      });
    }

    if (!component) {
      it('knows the toolbar’s type, where a misspelt method fails the build', (test) => {
        const misspelt = path.join(folder, 'src/misspelt.ts');
        test.after(() => rmSync(misspelt, { force: true }));
        writeFileSync(
          misspelt,
          readFileSync(path.join(folder, 'src/app.ts'), 'utf8').replace(
            '<cm-toolbar ',
            '<cm-toolbar #toolbar (click)="toolbar.refrsh()" ',
          ),
        );
        assert.throws(() => run('npx ngc --noEmit -p tsconfig.json', folder), /refrsh.*CmToolbar/);
      });
      return;
    }

    it('does so after rendering on a server', async (test) => {
      const { render } = await import(pathToFileURL(path.join(dist, 'server/server.js')));
      const markup = await render();
      assert.match(markup, /<cm-surface/);
      const html = readFileSync(path.join(dist, 'index.html'), 'utf8').replace(
        '<div id="app">',
        `$&${markup}`,
      );
      const page = await open(
        test,
        `${await serve(test, dist, { '/index.html': html })}/index.html`,
      );
      await useMenu(page);
      await page.keyboard.press('Escape');
      await useComponentAndLink(page, name);
      await page.goto(new URL('/index.html', page.url()).href);
      await useButtons(page, watches);
    });

    it('passes its type check, which a misspelt property fails', (test) => {
      const misspelt = path.join(folder, 'src', `Misspelt${path.extname(component)}`);
      const misspeltToolbar = misspelt.replace('Misspelt', 'MisspeltToolbar');
      test.after(() =>
        [misspelt, misspeltToolbar].forEach((file) => rmSync(file, { force: true })),
      );
      run('npm run check', folder);
      writeFileSync(
        misspelt,
        readFileSync(path.join(folder, 'src', component), 'utf8').replace('selector=', 'selectr='),
      );
      writeFileSync(
        misspeltToolbar,
        readFileSync(path.join(folder, 'src', withToolbar), 'utf8').replace(
          'label="First mod"',
          'lable="First mod"',
        ),
      );
      assert.throws(() => run('npm run check', folder), /(?=[^]*selectr)[^]*lable/);
    });
  });
}
