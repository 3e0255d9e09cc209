import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { brokenLinks } from '../support/links.mjs';
import { codeBlocks, pack, run, scratchFolder } from '../support/shell.mjs';
import { serve, shows, useBrowser } from '../support/site.mjs';

const open = useBrowser();
const tarball = pack();

/** A repository of the files as they are now, committed or not. */
function repository() {
  const folder = scratchFolder();
  const files = run('git ls-files -z --cached --others --exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, path.join(folder, file));
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm Snapshot',
    folder,
  );
  return `git+${pathToFileURL(folder)}`;
}

it('passes publint', () => assert.match(run(`npx publint run "${tarball}" --strict`), /All good/));

it('has the right types for an ES module package', () => {
  // The classic scripts are files to copy, not modules.
  const scripts = ['all', 'menu', 'customize', 'manifest', 'remote', 'guest', 'toolbar', 'palette']
    .map((name) => `./dist/cm-${name}.min.js`)
    .join(' ');
  assert.match(
    run(
      `npx attw "${tarball}" --profile esm-only --exclude-entrypoints ${scripts} ./before-load.css`,
    ),
    /cm-menu\/core/,
  );
});

for (const [source, specifier] of [
  ['a tarball', () => tarball],
  ['a git URL', repository],
]) {
  it(`installs from ${source}, imports in Node and opens a menu`, async (test) => {
    const folder = scratchFolder();
    writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
    run(`npm install --prefer-offline "${specifier()}"`, folder);

    const dist = (name) =>
      readFileSync(path.join(folder, 'node_modules/cm-menu/dist', name), 'utf8');
    assert.match(dist('cm-menu.licenses.txt'), /Floating UI contributors/);
    assert.match(dist('cm-menu.licenses.txt'), /Google LLC/);
    assert.ok(
      JSON.parse(dist('cm-menu.min.js.map')).sourcesContent.some((text) =>
        text.includes('export class CmSurface'),
      ),
    );

    writeFileSync(
      path.join(folder, 'node.js'),
      `import 'cm-menu/customize'; import { registry } from 'cm-menu'; console.log(await registry.resolve('s'))`,
    );
    assert.equal(run('node node.js', folder).trim(), '[]');

    writeFileSync(
      path.join(folder, 'manifest.js'),
      `import { registry } from 'cm-menu/core'; import { createExtensionHost } from 'cm-menu/manifest';
      createExtensionHost().add('{ "name": "a", "contributes": { "commands": { "command": "c", "title": "Go" } }, }');
      console.log((await registry.resolve('commandPalette'))[0].label)`,
    );
    assert.equal(run('node manifest.js', folder).trim(), 'Go');
    assert.ok(JSON.parse(dist('../manifest.schema.json')).definitions.entry);

    // A bundler must keep the elements of a bare import.
    const contents = `import 'cm-menu'; import { registry } from 'cm-menu/core'; registry.add('s', { label: 'Bundled' })`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      write: false,
    });
    const origin = await serve(test, folder, {
      '/readme.html': codeBlocks('README.md', 'html')[0],
      '/app.html':
        '<!doctype html><script src="app.js"></script><cm-surface id="s"><p>Text</p></cm-surface>',
      '/app.js': outputFiles[0].text,
    });
    const app = await open(test, `${origin}/app.html`);
    await app.menu.openOn('p');
    assert.deepEqual(await app.menu.labels(), ['Bundled']);
    const readme = await open(test, `${origin}/readme.html`);
    await readme.menu.openOn('p');
    await readme.menu.click('Greet');
    await shows(readme, 'p', 'hello');
  });
}

it('ships a manual whose links work, data for editors, and locales', () => {
  const folder = scratchFolder();
  writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  run(`npm install --prefer-offline "${tarball}"`, folder);
  const installed = path.join(folder, 'node_modules/cm-menu');
  assert.deepEqual(brokenLinks(installed), []);

  const read = (file) => JSON.parse(readFileSync(path.join(installed, file), 'utf8'));
  const surfaceIn = (elements) => elements.find(({ name }) => name === 'cm-surface');
  const has = (list, wanted) =>
    list.some(({ name, description }) => name === wanted && description);
  const { html } = read(read('package.json')['web-types']).contributions;
  assert.ok(has(surfaceIn(html.elements).attributes, 'selector'));
  assert.ok(has(surfaceIn(read('dist/html-data.json').tags).attributes, 'selector'));
  assert.ok(has(read('dist/css-data.json').properties, '--cm-radius'));

  writeFileSync(
    path.join(folder, 'de.js'),
    `import de from 'cm-menu/locales/de'; console.log(de.more)`,
  );
  assert.equal(run('node de.js', folder).trim(), 'Mehr');
});

it('leaves the site’s generator out of what a git install or `npm test` downloads', () => {
  assert.doesNotMatch(readFileSync('package-lock.json', 'utf8'), /vitepress/);
});
