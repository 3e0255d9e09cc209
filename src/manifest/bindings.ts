import { append } from '../model/collections.js';
import { checkShortcut, chordOf } from '../model/shortcut.js';
import { refuse } from '../model/expect.js';
import type { Clause, KeyLookup } from './comparisons.js';

export interface Binding {
  command: string;
  shortcut: string;
  when: Clause | undefined;
  args: unknown;
}

/** One extension's keybindings. */
export class Bindings {
  readonly byCommand = new Map<string, Binding[]>();
  readonly #byChord = new Map<string, Binding[]>();

  /** Refuses a shortcut that is misspelt, and passes over one of two strokes. */
  add(binding: Binding): void {
    binding.shortcut = binding.shortcut.trim().replace(/(?<=[a-z]{3})-(?!$)/gi, '+');
    if (/([^+\s]|\+\+)\s+[^+\s]/.test(binding.shortcut)) return;
    refuse(checkShortcut(binding.shortcut));
    append(this.byCommand, binding.command, binding);
    append(this.#byChord, chordOf(binding.shortcut), binding);
  }

  /** A command's last binding that holds, and whose key no later one has taken. */
  find(command: string, keys: KeyLookup): Binding | undefined {
    const holds = ({ when }: Binding): boolean => !when || when(keys);
    return this.byCommand
      .get(command)
      ?.findLast(
        (binding) => this.#byChord.get(chordOf(binding.shortcut))?.findLast(holds) === binding,
      );
  }
}
