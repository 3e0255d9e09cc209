import { commandsIn } from '../../model/commands.js';
import { isPicker, type Entry } from '../../model/entry.js';
import { collectUntil } from '../collecting/collect-until.js';
import { modifiersOf, plainScope } from '../collecting/scope.js';
import type { Registry, RunOptions } from '../types.js';
import { describeAddress, type Address } from './address.js';
import { runForCaller } from './call-handler.js';
import { Finder, type Finding } from './finder.js';

const MAX_LISTED = 30;

/** Runs an item for a program. A standing item runs before this returns. */
export function run(
  registry: Registry,
  surface: string,
  address: Address,
  payload: unknown,
  { selection, target, event, query, signal }: RunOptions,
): Promise<unknown> {
  const modifiers = modifiersOf(event);
  const scope = plainScope(registry, surface, payload, selection, {
    target: target ?? undefined,
    modifiers,
  });
  const finder = new Finder(scope, address, query);
  finder.skipsProviders = true;

  return collectUntil(finder, signal, () => {
    let found = finder.find();
    if (finder.skipsProviders && (!found || found.isRenamed || found.obstacle === 'no command')) {
      finder.skipsProviders = false;
      found = finder.find();
    }
    signal?.throwIfAborted();
    // Only an author who is at least as strong can change the outcome, so a slow plugin delays no stronger author's item.
    const rankToBeat = found && !found.isRenamed ? found.rank : Infinity;
    if (finder.waitsOn(({ rank }) => rank <= rankToBeat)) return undefined;
    if (!found || found.obstacle) {
      throw new Error(`cm-menu: surface "${surface}": ${explain(address, found, finder.entries)}`);
    }
    finder.end();
    return { result: runForCaller(found.entry, event) };
  });
}

function explain(address: Address, found: Finding | undefined, entries: Entry[]): string {
  const name = describeAddress(address);
  if (found?.obstacle === 'no command') {
    return `${name} is no command: it holds other items, or controls`;
  }
  if (found) return `the item ${name} is ${found.obstacle}`;

  const commands = commandsIn(entries);
  const picker = commands.find(({ entry }) => isPicker(entry))?.entry;
  const hint = picker ? `. A picker such as "${picker.label}" may need the option query` : '';
  const labelled = commands.find(({ entry }) => entry.label === address);
  if (labelled) {
    const path = [...labelled.trail, labelled.entry].flatMap(({ label }) => label ?? []);
    return `no item has the id ${name}; to go by labels, write ${JSON.stringify(path)}`;
  }
  const names = commands.map(({ entry }) => `"${entry.id ?? entry.label}"`);
  const rest = names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : '';
  return `there is no item ${name}. It has ${names.slice(0, MAX_LISTED).join(', ') || 'none'}${rest}${hint}`;
}
