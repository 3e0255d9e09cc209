// Lists all that a program may rely on, as the build has it.
import { readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { readElements } from './elements.mjs';

export const SURFACE_FILE = 'docs/public-surface.txt';
const ENTRY_POINTS = {
  'cm-menu': 'dist/index.d.ts',
  'cm-menu/lazy': 'dist/index.d.ts',
  'cm-menu/core': 'dist/core.d.ts',
  'cm-menu/customize': 'dist/customize.d.ts',
  'cm-menu/manifest': 'dist/manifest.d.ts',
  'cm-menu/remote': 'dist/remote.d.ts',
  'cm-menu/guest': 'dist/guest.d.ts',
  'cm-menu/testing': 'dist/testing.d.ts',
  'cm-menu/toolbar': 'dist/toolbar.d.ts',
  'cm-menu/palette': 'dist/palette.d.ts',
  'cm-menu/plugin': 'dist/plugin.d.ts',
  'cm-menu/react': 'dist/react.d.ts',
  'cm-menu/vue': 'dist/vue.d.ts',
  'cm-menu/svelte': 'dist/svelte.d.ts',
  'cm-menu/angular': 'dist/angular.d.ts',
};

const program = () =>
  ts.createProgram(Object.values(ENTRY_POINTS), { module: ts.ModuleKind.NodeNext, types: [] });

/** For each entry point, its exported symbols. */
export function readExports() {
  const built = program();
  const checker = built.getTypeChecker();
  return Object.entries(ENTRY_POINTS).map(([entry, file]) => ({
    entry,
    symbols: checker
      .getExportsOfModule(checker.getSymbolAtLocation(built.getSourceFile(file)))
      .map((symbol) => {
        const target =
          symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        return {
          name: symbol.name,
          isType: !!(target.flags & ts.SymbolFlags.Type),
          documentation: ts.displayPartsToString(target.getDocumentationComment(checker)),
        };
      }),
  }));
}

function declarations() {
  const built = program();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const files = readdirSync('dist', { recursive: true })
    .map((name) => built.getSourceFile(`dist/${name}`))
    .filter(Boolean);
  return files
    .flatMap((file) =>
      file.statements
        .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
        .map((node) =>
          printer.printNode(ts.EmitHint.Unspecified, node, file).replace(/\n +#private;/, ''),
        ),
    )
    .sort();
}

export function describeSurface() {
  const list = (title, entries = []) =>
    entries.length
      ? [
          `  ${title}: ${entries
            .map(({ name }) => name || '(default)')
            .sort()
            .join(' ')}`,
        ]
      : [];
  return [
    'The public surface of cm-menu. A release may add to it, and may never take from it.',
    'Written by `npm run generate`, and compared with the build by `npm test`.',
    ...readExports().flatMap(({ entry, symbols }) => [
      '',
      `# Exports of ${entry}`,
      ...symbols.map(({ name }) => name).sort(),
    ]),
    '',
    '# Locales, each the default export of its module',
    ...readdirSync('src/locales')
      .map((file) => `cm-menu/locales/${file.replace('.ts', '')}`)
      .sort(),
    ...readElements().flatMap((element) => [
      '',
      `# <${element.tagName}>`,
      ...list('attributes', element.attributes),
      ...list('members', element.members),
      ...list('events', element.events),
      ...list('slots', element.slots),
      ...list('parts', element.cssParts),
      ...list('CSS properties', element.cssProperties),
    ]),
    '',
    '# Names that the library looks for in a page',
    '  attributes: data-cm-native data-cm-placement data-cm-trigger',
    '  item id: cm-customize',
    '',
    '# Names that the library writes to a page',
    '  attributes: data-cm-target',
    '  attributes of <cm-menu>: palette',
    '',
    '# Types',
    ...declarations(),
    '',
  ].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(SURFACE_FILE, describeSurface());
}
