import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { codeBlocks, run } from '../support/shell.mjs';

it('compiles right uses of the built types, and refuses wrong ones', () => {
  assert.equal(run('npx tsc -p test/types'), '');
});

const ENTRY_POINTS =
  `react toolbar palette lazy plugin core customize manifest remote guest testing`.split(' ');

// Those of Vue, Svelte and Angular are checked in the example apps.
for (const [module, moduleResolution] of [
  ['node16', 'node16'],
  ['preserve', 'bundler'],
]) {
  it(`has types that hold with no skipLibCheck under ${moduleResolution}, in either order of imports`, (test) => {
    const folder = '.tmp/orders';
    mkdirSync(folder, { recursive: true });
    test.after(() => rmSync(folder, { recursive: true }));
    const compilerOptions = { module, moduleResolution };
    writeFileSync(
      `${folder}/tsconfig.json`,
      JSON.stringify({
        extends: '../../test/types/tsconfig.json',
        compilerOptions,
        include: ['.'],
      }),
    );
    for (const names of [ENTRY_POINTS, ENTRY_POINTS.toReversed()]) {
      writeFileSync(
        `${folder}/main.ts`,
        `${names.map((name) => `import 'cm-menu/${name}';`).join('')}
        import type { CmSurface } from 'cm-menu';
        import { registry } from 'cm-menu/plugin';
        import type { CmToolbar } from 'cm-menu/toolbar';
        export const surface: CmSurface = document.querySelector('cm-surface')!;
        export const toolbar: CmToolbar = document.querySelector('cm-toolbar')!;
        declare module 'cm-menu/core' { interface Surfaces { a: number } }
        declare module 'cm-menu' { interface Surfaces { b: string } }
        // @ts-expect-error
        registry.add('a', { label: (count) => count });
        // @ts-expect-error
        registry.add('b', { disabled: (name) => name });
        // @ts-expect-error
        registry.resolve;`,
      );
      assert.equal(run(`npx tsc -p ${folder}`), '');
    }
  });
}

it('compiles the manual’s TypeScript examples', (test) => {
  // Inside the checkout, where `cm-menu` names this package.
  const folder = '.tmp/examples';
  mkdirSync(folder, { recursive: true });
  test.after(() => rmSync(folder, { recursive: true }));
  const pages = [
    'README.md',
    ...readdirSync('docs')
      // `npm run test:ssr` compiles these, each inside its framework.
      .filter((name) => name.endsWith('.md') && !/^(react|vue|svelte|angular)\./.test(name))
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
