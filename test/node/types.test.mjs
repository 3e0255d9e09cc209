import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { codeBlocks, run } from '../support/shell.mjs';

it('compiles right uses of the built types, and refuses wrong ones', () => {
  assert.equal(run('npx tsc -p test/types'), '');
});

it('compiles the manual’s TypeScript examples', (test) => {
  // Inside the checkout, where `cm-menu` names this package.
  const folder = '.tmp/examples';
  mkdirSync(folder, { recursive: true });
  test.after(() => rmSync(folder, { recursive: true }));
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  // The examples of one page are one module, each building on those before it.
  const modules = pages
    .map((page) => [page.replace(/\W/g, '-'), codeBlocks(page, 'ts')])
    .filter(([, blocks]) => blocks.length);
  for (const [name, blocks] of modules) {
    writeFileSync(`${folder}/${name}.ts`, `${blocks.join('\n')}\nexport {};\n`);
  }
  assert.ok(modules.length >= 5);
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({ extends: '../../test/types/tsconfig.json', include: ['.'] }),
  );
  assert.equal(run(`npx tsc -p ${folder}`), '');
});
