// Manifests against VS Code's own code, in Node. The two take turns.
import { createRegistry } from '../dist/core.js';
import { createExtensionHost } from '../dist/manifest.js';
import { LARGEST_MENU, largeExtensions, TYPICAL_KEYS } from '../test/vscode/large-extensions.mjs';
import * as oracle from '../test/vscode/oracle.mjs';
import { median } from './measures.mjs';

async function medians(rounds, ...works) {
  const costs = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      await work();
      costs[index].push(performance.now() - start);
    }
  }
  return costs.map(median);
}

function add(extensions) {
  const registry = createRegistry();
  const host = createExtensionHost({ registry });
  for (const { manifest } of extensions) host.add(manifest);
  return registry;
}

const clausesOf = (extensions) =>
  extensions.flatMap(({ manifest: { contributes } }) => {
    const parts = [
      contributes.commands,
      contributes.keybindings,
      ...Object.values(contributes.menus),
    ];
    return parts.flat().flatMap(({ when, enablement }) => when ?? enablement ?? []);
  });

export async function manifests() {
  const [usual, tenfold] = [largeExtensions(), largeExtensions(10)];
  const clauses = clausesOf(usual);
  const [adding, parsing, addingTenfold] = await medians(
    15,
    () => add(usual),
    () => clauses.map(oracle.parse),
    () => add(tenfold),
  );

  const [registry, largeRegistry] = [add(usual), add(tenfold)];
  const unload = oracle.load(usual);
  const rows = oracle.menuOf(LARGEST_MENU, TYPICAL_KEYS).filter((row) => row !== '-').length;
  const [resolving, menuService, resolvingTenfold] = await medians(
    301,
    () => registry.resolve(LARGEST_MENU, TYPICAL_KEYS),
    () => oracle.actionsOf(LARGEST_MENU, TYPICAL_KEYS),
    () => largeRegistry.resolve(LARGEST_MENU, TYPICAL_KEYS),
  );
  unload();
  return { adding, parsing, addingTenfold, resolving, menuService, resolvingTenfold, rows };
}
