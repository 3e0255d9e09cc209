import { checkName, refuse } from '../model/expect.js';
import { isCharacterShortcut } from '../model/mute-characters.js';
import { checkShortcut, chordOf, firstStrokeOf } from '../model/shortcut.js';
import type { Untyped } from '../model/types.js';
import { afterListeners } from '../page/events/after-listeners.js';
import { all, capture, type Stop } from '../page/events/listen.js';
import { chordsOf, isFunctionKey, isModifierKey } from '../page/keys/chords.js';
import { keepsKey } from '../page/keys/kept-keys.js';
import { originOf } from '../page/tree.js';
import { globalRegistry } from '../registry/contributing/global-registry.js';
import { mutesCharacters } from '../registry/mutes-characters.js';
import { signalIn, undoOnAbort } from '../registry/signals.js';
import type { SignalOptions } from '../registry/types.js';
import { currentMenu } from '../surface/opening/current-menu.js';
import { STROKE_PAUSE } from '../surface/shortcuts/strokes.js';
import { readOptions, type PaletteOptions } from './options.js';
import { isPaletteOpen, openPalette } from './show-palette.js';

/**
 * Opens the palette on a key, and keeps that key from the browser. Returns a function that undoes it.
 *
 * @example
 * bindPalette('Mod+K', { storage: localStorage });
 */
export function bindPalette<P = Untyped>(
  shortcut: string,
  options: PaletteOptions<P> & SignalOptions = {},
): () => void {
  const problem = checkName('shortcut', shortcut);
  refuse(problem ? `${problem}; write it like "Mod+K"` : checkShortcut(shortcut));
  const signal = signalIn(options);
  const given = readOptions(options);
  if (typeof window === 'undefined') return all();
  return undoOnAbort(signal, followKey(chordOf(shortcut), given));
}

function followKey(chord: string, options: PaletteOptions): Stop {
  const firstStroke = firstStrokeOf(chord);
  const lastStroke = chord.split(' ').at(-1) ?? chord;
  let firstStrokeTime = -Infinity;
  let stopWaiting = all();

  function keydown(event: KeyboardEvent): void {
    stopWaiting();
    if (isModifierKey(event)) return;
    const pressed = chordsOf(event);
    const hasBegun = event.timeStamp - firstStrokeTime <= STROKE_PAUSE;
    if (!event.repeat) firstStrokeTime = -Infinity;
    const isWhole = pressed.includes(lastStroke) && (hasBegun || !firstStroke);
    if (!isWhole && !pressed.includes(firstStroke ?? chord)) return;
    const focused = originOf(event);
    const isKept = !!focused && keepsKey(focused, event) && !isFunctionKey(event);
    if (isCharacterShortcut(chord) && mutesCharacters(options.registry ?? globalRegistry())) return;
    // After a first stroke, the next key can mean nothing else.
    if (isKept && !(isWhole && hasBegun)) return;

    const answer = (): void => {
      if (event.defaultPrevented) return;
      event.preventDefault();
      if (event.repeat || isPaletteOpen()) return;
      if (isWhole) void openPalette(options, [lastStroke]);
      else firstStrokeTime = event.timeStamp;
    };
    // An open menu keeps its keys from the page's elements.
    if (currentMenu()) answer();
    else stopWaiting = afterListeners(event, answer);
  }

  return all(capture(window, { keydown }), () => stopWaiting());
}
