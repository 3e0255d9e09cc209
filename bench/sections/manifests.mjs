// Manifests against VS Code's own code, in Node.
import { createRegistry } from '../../dist/core.js';
import { createExtensionHost } from '../../dist/manifest.js';
import { ourKeyboard, strokesIn, theirKeyboard } from '../../test/vscode/keybindings.mjs';
import {
  LARGEST_MENU,
  largeExtensions,
  TYPICAL_KEYS,
} from '../../test/vscode/large-extensions.mjs';
import * as oracle from '../../test/vscode/oracle.mjs';
import { printComparison, printHeadings } from '../print.mjs';
import { inTurns, ratio } from '../samples.mjs';

/** A function that the work returns cleans up after it, and is not timed. */
async function time(work) {
  const start = performance.now();
  const cleanUp = await work();
  const cost = performance.now() - start;
  if (typeof cleanUp === 'function') cleanUp();
  return cost;
}

function add(extensions) {
  const registry = createRegistry();
  const host = createExtensionHost({ registry });
  for (const { manifest } of extensions) host.add(manifest);
  return registry;
}

const STROKES = strokesIn('ctrl+alt+a');

// Either side may put work off until it is needed. So both go on to make a menu, and to look up a key.
async function startOurs(extensions) {
  const registry = add(extensions);
  await registry.resolve(LARGEST_MENU, TYPICAL_KEYS);
  await ourKeyboard(registry)(STROKES, TYPICAL_KEYS);
}

function startTheirs(extensions) {
  const unload = oracle.load(extensions);
  oracle.actionsOf(LARGEST_MENU, TYPICAL_KEYS);
  theirKeyboard(extensions)(STROKES, TYPICAL_KEYS);
  return unload;
}

export async function report() {
  const [usual, tenfold] = [largeExtensions(), largeExtensions(10)];
  const [starting, theirStarting, startingTenfold] = await inTurns(
    [() => startOurs(usual), () => startTheirs(usual), () => startOurs(tenfold)],
    21,
    time,
  );

  const [registry, largeRegistry] = [add(usual), add(tenfold)];
  const unload = oracle.load(usual);
  const rows = oracle.menuOf(LARGEST_MENU, TYPICAL_KEYS).filter((row) => row !== '-').length;
  const [resolving, theirResolving, resolvingTenfold] = await inTurns(
    [
      () => registry.resolve(LARGEST_MENU, TYPICAL_KEYS),
      () => oracle.actionsOf(LARGEST_MENU, TYPICAL_KEYS),
      () => largeRegistry.resolve(LARGEST_MENU, TYPICAL_KEYS),
    ],
    300,
    time,
  );
  unload();

  printHeadings('wall-clock ms in Node', 'cm-menu', 'VS Code', 'ratio');
  const start = printComparison('Adding all manifests, up to a first menu and key', [
    starting,
    theirStarting,
  ]);
  const menu = printComparison(`Making the largest menu again, of ${rows} rows`, [
    resolving,
    theirResolving,
  ]);
  return [
    ['Adding manifests ÷ VS Code', start, 1],
    ['Their largest menu ÷ VS Code', menu, 1],
    ['Adding ten times the entries ÷ once', ratio(startingTenfold, starting), 12],
    ['A menu of ten times the entries ÷ once', ratio(resolvingTenfold, resolving), 12],
  ];
}
