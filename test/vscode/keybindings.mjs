// Presses keys in VS Code's own KeybindingResolver, and in the library.
import { chordsOf } from '../../dist/page/keys/chords.js';
import { plainScope } from '../../dist/registry/collecting/scope.js';
import { shortcutsMentioned } from '../../dist/registry/reading/shortcuts-mentioned.js';
import { findStandingShortcut } from '../../dist/registry/reading/standing-shortcuts.js';
import { keyDownOf, KEYS } from './keyboard.mjs';
import { clauseOf, contextOf, listOf } from './oracle.mjs';

const monaco = (file) => import(`monaco-editor/${file}.js`);
const { KeyCodeUtils } = await monaco('base/common/keyCodes');
const { KeyCodeChord } = await monaco('base/common/keybindings');
const { ContextKeyExpr } = await monaco('platform/contextkey/common/contextkey');
const { KeybindingResolver } = await monaco('platform/keybinding/common/keybindingResolver');
const { ResolvedKeybindingItem } = await monaco(
  'platform/keybinding/common/resolvedKeybindingItem',
);
const { USLayoutResolvedKeybinding } = await monaco(
  'platform/keybinding/common/usLayoutResolvedKeybinding',
);

const LINUX = 3;
export const keyOf = (binding) => binding.linux ?? binding.key;

/** The package lacks the parser of these texts, but has the names of the keys. */
export function strokesIn(text) {
  return text
    .trim()
    .toLowerCase()
    .split(/\s+/)
    .map((stroke) => {
      const [, held, name] = /^((?:(?:ctrl|shift|alt|meta|win|cmd)[+-])*)(.*)$/.exec(stroke);
      const keyCode = KeyCodeUtils.fromUserSettings(name);
      const key = KEYS.find((each) =>
        keyCode ? each.keyCode === keyCode : `[${each.code.toLowerCase()}]` === name,
      );
      const has = (pattern) => pattern.test(held);
      return {
        key,
        ctrlKey: has(/ctrl/),
        shiftKey: has(/shift/),
        altKey: has(/alt/),
        metaKey: has(/meta|win|cmd/),
      };
    });
}

const resolved = (strokes) =>
  new USLayoutResolvedKeybinding(
    strokes.map(
      ({ key, ctrlKey, shiftKey, altKey, metaKey }) =>
        new KeyCodeChord(ctrlKey, shiftKey, altKey, metaKey, key.keyCode),
    ),
    LINUX,
  );

/** Returns a function that gives a binding's clause, with the `enablement` of its command. */
export function conditionsIn(extensions) {
  const declared = extensions.flatMap(({ manifest }) => listOf(manifest.contributes.commands));
  const enablements = new Map(declared.map(({ command, enablement }) => [command, enablement]));
  return ({ command, when }) =>
    ContextKeyExpr.and(clauseOf(when), clauseOf(enablements.get(command)));
}

/**
 * Returns a function that gives the command which VS Code runs for some strokes. With `isInOurOrder`, it is given
 * the bindings as the manual ranks them: the earliest extension's highest, and one stroke above two.
 */
export function theirKeyboard(extensions, isInOurOrder) {
  const conditionOf = conditionsIn(extensions);
  const itemsOf = ({ manifest }) => {
    const items = listOf(manifest.contributes.keybindings)
      .filter(keyOf)
      .map((binding) => {
        const when = conditionOf(binding);
        return new ResolvedKeybindingItem(
          resolved(strokesIn(keyOf(binding))),
          binding.command,
          undefined,
          when,
          true,
        );
      });
    if (!isInOurOrder) return items;
    return KeybindingResolver.handleRemovals(items).toSorted(
      (a, b) => b.chords.length - a.chords.length,
    );
  };
  const ranked = isInOurOrder ? extensions.toReversed() : extensions;
  const resolver = new KeybindingResolver(ranked.flatMap(itemsOf), [], () => undefined);

  return (strokes, keys) => {
    const chords = resolved(strokes).getDispatchChords();
    const answers = chords.map((chord, index) =>
      resolver.resolve(contextOf(keys), chords.slice(0, index), chord),
    );
    const awaitsMore = 1;
    return answers.slice(0, -1).every(({ kind }) => kind === awaitsMore)
      ? answers.at(-1).commandId
      : undefined;
  };
}

/** The same for a registry, on a surface `commandPalette`. It takes the steps of `claimKey` and `runShortcut`. */
export const ourKeyboard = (registry) => async (strokes, keys) => {
  const scope = plainScope(registry, 'commandPalette', keys);
  let chords;
  let entry;
  for (const stroke of strokes) {
    if (chords && !entry?.shortcut.includes(' ')) return undefined;
    // As between real key presses, what is due in a microtask gets done.
    await Promise.resolve();
    const pressed = chordsOf(keyDownOf(stroke));
    chords = chords?.flatMap((one) => pressed.map((two) => `${one} ${two}`)) ?? pressed;
    entry = shortcutsMentioned(scope, chords).length
      ? findStandingShortcut(scope, chords)
      : undefined;
  }
  return entry?.shortcut.split(' ').length === strokes.length ? entry.id : undefined;
};
