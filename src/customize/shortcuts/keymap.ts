import { keysOf, lookUpChanges } from '../../model/apply-overrides.js';
import { checkOneStroke } from '../../model/check-overrides.js';
import { groupBy } from '../../model/collections.js';
import type { Layers } from '../../model/entry.js';
import { keyOf } from '../../model/keys.js';
import { hasMuting, MUTING, SWITCH_SURFACE } from '../../model/mute-characters.js';
import { chordOf, startsWithStroke } from '../../model/shortcut.js';
import type { Override } from '../../model/types.js';
import { isWithin } from '../../page/tree.js';
import { registryAt } from '../../surface/elements/registry-context.js';
import { standingItemsOf } from '../../registry/reading/standing-items.js';
import { contributionsFor, lineage, rulesFor } from '../../registry/store.js';
import type { Registry } from '../../registry/types.js';
import { surfacesIn, type Surface } from '../../surface/finding/surfaces.js';
import { namesOf } from '../../surface/opening/request.js';
import { withoutOverrides } from '../reset.js';
import { listCommands, type StandingCommand } from './list-commands.js';

/** A command with its keys as they are now. */
export interface Binding extends StandingCommand {
  keys: string[];
  isChanged: boolean;
}

const isShortcut = ({ property }: Override): boolean => property === 'shortcut';

const isOwnOf =
  (command: StandingCommand) =>
  (override: Override): boolean =>
    isShortcut(override) && keysOf(command).includes(override.key);

/** Every standing command with its keys, and the changes that a person can make to those. */
export class Keymap {
  /** By surface. Those that the dialog does not list are here too, since their commands may want the same keys. */
  bindings = new Map<string, Binding[]>();
  #elements: Surface[] = [];

  constructor(
    readonly registry: Registry,
    readonly surfaces: readonly string[] | undefined,
  ) {}

  get listed(): [string, Binding[]][] {
    const names = this.surfaces ?? [...this.bindings.keys()];
    return names.map((name) => [name, this.bindings.get(name) ?? []]);
  }

  get mutesCharacters(): boolean {
    return hasMuting(this.registry.getOverrides(SWITCH_SURFACE));
  }

  get isChanged(): boolean {
    return (
      this.mutesCharacters ||
      this.listed.some(([name]) => this.registry.getOverrides(name).some(isShortcut))
    );
  }

  sync(): void {
    const { registry } = this;
    this.#elements = surfacesIn(document).filter((element) =>
      lineage(registryAt(element)).includes(registry),
    );
    const names = new Set([
      ...contributionsFor(registry).flatMap(({ surfaces }) => surfaces),
      ...this.#elements.flatMap((element) => namesOf(element)[0] || []),
    ]);
    this.bindings = new Map([...names].map((name) => [name, this.#bindingsIn(name)]));
  }

  /** The other commands that have a key, where a person could press it for this one. */
  rivalsOf(binding: Binding, shortcut: string): Binding[] {
    const chord = chordOf(shortcut);
    const own = this.#alikes(binding);
    const wantsKey = ({ keys }: Binding): boolean =>
      keys.some((key) => startsWithStroke(chordOf(key), chord));
    return [...this.bindings.values()]
      .flat()
      .filter((other) => wantsKey(other) && !own.includes(other))
      .filter((other) => own.some(({ surface }) => this.#shareKeys(surface, other.surface)));
  }

  /** An empty `shortcut` removes the command's keys. Its rivals lose that key. */
  setKey(binding: Binding, shortcut: string): void {
    const chord = shortcut && chordOf(shortcut);
    const changes = new Map<Binding, string>();
    for (const rival of shortcut ? this.rivalsOf(binding, shortcut) : []) {
      // An override holds one key of one stroke.
      const kept = rival.keys.find((key) => !checkOneStroke(key) && chordOf(key) !== chord);
      for (const each of this.#alikes(rival)) changes.set(each, kept ?? '');
    }
    for (const each of this.#alikes(binding)) changes.set(each, shortcut);
    this.#store([...changes.keys()], (each) => changes.get(each));
  }

  /** The keys that a reset would bring back. */
  defaultKeysOf(binding: Binding): string[] {
    const { layers } = rulesFor(this.registry, [binding.surface, '*']);
    const own = layers.at(-1)?.filter((override) => !isOwnOf(binding)(override)) ?? [];
    return keysWith(binding, [...layers.slice(0, -1), own]);
  }

  /** A command that has been given one of its old keys gets its own old keys back too. Returns those commands. */
  reset(binding: Binding): Binding[] {
    const takers = this.defaultKeysOf(binding)
      .flatMap((key) => this.rivalsOf(binding, key))
      .filter(({ isChanged }) => isChanged);
    this.#store(
      [binding, ...takers].flatMap((each) => this.#alikes(each)),
      () => undefined,
    );
    return takers;
  }

  resetAll(): void {
    const { registry } = this;
    this.#store(
      this.listed
        .flatMap(([, all]) => all.filter(({ isChanged }) => isChanged))
        .flatMap((each) => this.#alikes(each)),
      () => undefined,
    );
    for (const [name] of this.listed) {
      const overrides = registry.getOverrides(name);
      if (overrides.some(isShortcut)) {
        registry.setOverrides(
          name,
          overrides.filter((each) => !isShortcut(each)),
        );
      }
    }
    if (this.mutesCharacters) this.muteCharacters(false);
  }

  muteCharacters(isMuted: boolean): void {
    const others = this.registry
      .getOverrides(SWITCH_SURFACE)
      .filter(({ key }) => key !== MUTING.key);
    this.registry.setOverrides(SWITCH_SURFACE, isMuted ? [...others, MUTING] : others);
  }

  #bindingsIn(surface: string): Binding[] {
    const { layers } = rulesFor(this.registry, [surface, '*']);
    const changed = new Set(
      this.registry
        .getOverrides(surface)
        .filter(isShortcut)
        .map(({ key }) => key),
    );
    return listCommands(this.registry, surface, this.#elements).map((command) => ({
      ...command,
      label: lookUpChanges(command, layers)?.label ?? command.label,
      keys: keysWith(command, layers),
      isChanged: changed.size > 0 && keysOf(command).some((key) => changed.has(key)),
    }));
  }

  /** The same command in every surface that has it. */
  #alikes({ identity }: Binding): Binding[] {
    return [...this.bindings.values()].flatMap((all) =>
      all.filter((each) => each.identity === identity),
    );
  }

  /** Whether one key press can reach both surfaces. */
  #shareKeys(a: string, b: string): boolean {
    if (a === b || a === '*' || b === '*') return true;
    const [ones, others] = [a, b].map((name) => this.#elementsShowing(name)) as [
      Surface[],
      Surface[],
    ];
    const isGlobal = [...ones, ...others].some(({ shortcuts }) => shortcuts === 'global');
    return (
      isGlobal ||
      ones.some((one) => others.some((other) => isWithin(one, other) || isWithin(other, one)))
    );
  }

  /** The elements that have a surface's name, or a submenu that leads to it. */
  #elementsShowing(surface: string): Surface[] {
    const names = new Set([surface]);
    for (const name of names) {
      for (const { source, surfaces } of contributionsFor(this.registry)) {
        if (standingItemsOf(source).some((copy) => copy.surface === name)) {
          surfaces.forEach((each) => names.add(each));
        }
      }
    }
    return this.#elements.filter((element) => namesOf(element).some((name) => names.has(name)));
  }

  /** `shortcutOf` gives a command's new key, or nothing to reset it. */
  #store(bindings: Binding[], shortcutOf: (binding: Binding) => string | undefined): void {
    for (const [surface, changed] of groupBy(bindings, (each) => each.surface)) {
      const others = this.bindings.get(surface)?.filter((each) => !changed.includes(each)) ?? [];
      const isReplaced = (override: Override): boolean =>
        changed.some((each) => isOwnOf(each)(override));
      const overrides = withoutOverrides(this.registry.getOverrides(surface), isReplaced, others);
      for (const binding of changed) {
        const value = shortcutOf(binding);
        if (value !== undefined) {
          overrides.push({ key: keyFor(binding, others), property: 'shortcut', value });
        }
      }
      this.registry.setOverrides(surface, overrides);
    }
  }
}

function keysWith(command: StandingCommand, layers: Layers): string[] {
  const { shortcut } = lookUpChanges(command, layers) ?? {};
  if (shortcut === undefined) return command.writtenKeys;
  return shortcut ? [shortcut] : [];
}

/** The plainest key that names only this command, since older releases apply those too. */
function keyFor(command: StandingCommand, others: readonly StandingCommand[]): string {
  const { placeKey, trail, pluginId, name } = command;
  const mayHaveNamesakes =
    trail.length > 0 || others.some((other) => other.pluginId === pluginId && other.name === name);
  return placeKey && mayHaveNamesakes ? placeKey : keyOf(command);
}
