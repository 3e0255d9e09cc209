import type { SelectContext } from '../core.js';
import { fail } from '../model/item-copy.js';
import type { Statement } from './protocol.js';
import type { CommandsAndKeys } from './terms.js';

export type ExtensionStatement = Extract<Statement, { kind: 'handles' | 'key' }>;

type RunCommand = (id: string, payload: unknown, context: SelectContext) => Promise<unknown>;

const MAX_EARLY_STATEMENTS = 10_000;

/** Gives a guest's commands and keys to the extension host. It keeps them if they come first, as when `load` awaits `ready`. */
export class ExtensionLink {
  #api?: CommandsAndKeys;
  readonly #early: ExtensionStatement[] = [];
  readonly #commands = new Set<string>();

  constructor(
    /** Whether an extension's `load` has made the guest. An older extension host does not tell. */
    readonly isExpected: boolean,
    readonly runCommand: RunCommand,
  ) {}

  get isExtension(): boolean {
    return this.isExpected || !!this.#api;
  }

  attach(api: CommandsAndKeys, onRefused: (cause: unknown) => void): void {
    this.#api = api;
    for (const statement of this.#early.splice(0)) {
      try {
        this.take(statement);
      } catch (cause) {
        onRefused(cause);
      }
    }
  }

  /** Throws if it is refused. */
  take(statement: ExtensionStatement): void {
    const api = this.#api;
    fail(!this.isExtension && 'only an extension has commands and keys');
    if (!api) {
      fail(
        this.#early.length >= MAX_EARLY_STATEMENTS &&
          'sent over 10,000 commands and keys before its activation',
      );
      this.#early.push(statement);
    } else if (statement.kind === 'key') {
      api.setKey(statement.name, statement.value);
    } else if (!this.#commands.has(statement.id)) {
      const { id } = statement;
      api.command(id, (payload, context) => this.runCommand(id, payload, context));
      this.#commands.add(id);
    }
  }
}
