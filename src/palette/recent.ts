import { pluginOf } from '../model/entry.js';
import { report } from '../registry/report.js';
import { storeOf } from '../registry/store.js';
import type { Registry } from '../registry/types.js';
import type { PaletteCommand } from './commands.js';
import type { PaletteOptions } from './options.js';
import { identityOf, parseRecent, withRecent, type Remembered } from './recent-format.js';

type Keeper = NonNullable<PaletteOptions['storage']>;

function remembered(command: PaletteCommand): Remembered {
  const { id, name, trail = [] } = command;
  const plugin = pluginOf(command);
  if (id) return { plugin, id };
  // The step that only tells namesakes apart has no uid.
  const steps = trail.flatMap(({ uid, label }) => (uid && label) || []);
  return { plugin, path: [...steps, name ?? ''] };
}

/** The commands that a person has chosen lately. If storage fails, it is left as it is, and they are kept in memory. */
export class Recent {
  readonly #key: string;
  /** By their keys, the texts that no storage holds. */
  readonly #unsaved: Map<string, string>;
  /** A palette with a storage does not share the memory of one without. */
  readonly #memoryKey: string;
  readonly #commands: Remembered[];
  #storage?: Keeper;

  constructor(
    readonly registry: Registry,
    { storage, key = 'cm-menu:recent' }: PaletteOptions,
  ) {
    this.#unsaved = storeOf(registry).recent ??= new Map<string, string>();
    this.#key = key;
    this.#memoryKey = storage ? `unsaved ${key}` : key;
    this.#storage = storage;
    this.#commands = parseRecent(this.#read()).commands;
  }

  /** Puts the recent ones first, the latest at the top. */
  sort(commands: PaletteCommand[]): PaletteCommand[] {
    if (!this.#commands.length) return commands;
    // Most commands are ruled out by their names alone, which is far quicker.
    const names = new Set(this.#commands.map(({ id, path }) => id ?? path?.at(-1)));
    const ages = new Map(this.#commands.map((each, age) => [identityOf(each), age]));
    const recent: PaletteCommand[][] = [];
    const others = commands.filter((command) => {
      const age = names.has(command.name) ? ages.get(identityOf(remembered(command))) : undefined;
      if (age !== undefined) (recent[age] ??= []).push(command);
      return age === undefined;
    });
    return recent.flat().concat(others);
  }

  /** Reads the storage again first, since another tab may have written to it. */
  note(command: PaletteCommand): void {
    const text = withRecent(this.#read(), remembered(command));
    this.#unsaved.set(this.#memoryKey, text);
    this.#withStorage((storage) => {
      storage.setItem(this.#key, text);
      this.#unsaved.delete(this.#memoryKey);
    });
  }

  /** What could not be saved is newer than what is stored. */
  #read(): string | null {
    const stored = this.#withStorage((storage) => {
      const text = storage.getItem(this.#key);
      // Text that is damaged throws here, and so is never overwritten.
      parseRecent(text);
      return text;
    });
    return this.#unsaved.get(this.#memoryKey) ?? stored ?? null;
  }

  #withStorage<T>(work: (storage: Keeper) => T): T | undefined {
    try {
      return this.#storage && work(this.#storage);
    } catch (error) {
      const reason = String((error as Error | undefined)?.message).replace('cm-menu: ', '');
      const cause = `the recent commands stored under "${this.#key}" are left as they are: ${reason}`;
      this.#storage = undefined;
      report(this.registry, { cause, phase: 'storage' });
      return undefined;
    }
  }
}
