// Tries every keybinding of some extensions, under keys that make its clause true, and says what becomes of it.
import { isEditingKey } from '../../dist/page/keys/chords.js';
import { keysFor } from './compare.mjs';
import { conditionsIn, keyOf, ourKeyboard, strokesIn, theirKeyboard } from './keybindings.mjs';
import { keyDownOf } from './keyboard.mjs';
import { listOf } from './oracle.mjs';
import * as ours from './ours.mjs';

/** Browsers let no page have these. */
const RESERVED = /^(ctrl\+(shift\+)?([ntwq]|tab|page(up|down))|alt\+f4)( |$)/i;

function isVsCodesOwn({ command }, { contributes }) {
  const [prefix] = command.split('.');
  return !listOf(contributes.commands).some((each) => each.command.startsWith(`${prefix}.`));
}

/** Returns the bindings by their outcome, and the presses at which the library differs from the manual's rules. */
export async function compareKeys(extensions) {
  const together = {
    ours: ourKeyboard(ours.load(extensions).registry),
    theirs: theirKeyboard(extensions, true),
  };
  const outcomes = {};
  const differences = [];

  for (const extension of extensions) {
    const alone = {
      ours: ourKeyboard(ours.load([extension]).registry),
      theirs: theirKeyboard([extension], false),
    };
    const outcomeOf = async (binding) => {
      if (!keyOf(binding)) return 'is only for another system';
      if (binding.command.startsWith('-')) return 'removes a binding';
      const strokes = strokesIn(keyOf(binding));
      const condition = conditionsIn([extension])(binding);
      const sets = condition ? keysFor(condition) : [{}];
      for (const keys of [{}, ...sets]) {
        const [actual, expected] = [
          await together.ours(strokes, keys),
          together.theirs(strokes, keys),
        ];
        if (actual !== expected) differences.push({ binding, keys, actual, expected });
      }

      const runsIn = async (keyboard) => {
        for (const keys of sets) {
          if ((await keyboard(strokes, keys)) === binding.command) return true;
        }
        return false;
      };
      if (!(await runsIn(alone.theirs))) return 'does not run in VS Code either, under those keys';
      if (!(await runsIn(alone.ours))) return 'does not run here';
      if (RESERVED.test(keyOf(binding))) return 'has a key that browsers keep';
      if (isVsCodesOwn(binding, extension.manifest)) {
        return 'works if the host has that command of VS Code’s';
      }
      if (!(await runsIn(together.ours))) {
        return 'works alone, but an earlier extension has its key';
      }
      const isForEditor = /(?<!!)\b(editor(Text)?Focus|textInputFocus)/.test(binding.when);
      if (isForEditor && isEditingKey(keyDownOf(strokes[0]))) {
        return 'is for an editor, whose text field keeps the key';
      }
      return 'works';
    };
    for (const binding of listOf(extension.manifest.contributes.keybindings)) {
      (outcomes[await outcomeOf(binding)] ??= []).push(`${keyOf(binding)}: ${binding.command}`);
    }
  }
  return { outcomes, differences };
}
