import { checkShortcut, chordOf, isApple } from '../../model/shortcut.js';
import { chordsOf, isMenuKey } from '../../page/keys/chords.js';

/** Browsers or the system act on these before any page hears of them. */
const KEPT_EVERYWHERE =
  'Mod+W Mod+T Mod+N Mod+Q Mod+Shift+W Mod+Shift+T Mod+Shift+N Mod+Shift+Q Ctrl+Tab Ctrl+Shift+Tab Ctrl+PageUp Ctrl+PageDown';
const KEPT_ON_APPLE =
  'Cmd+H Cmd+Alt+H Cmd+M Cmd+Tab Cmd+Space Cmd+` Cmd+Alt+Left Cmd+Alt+Right Cmd+Shift+[ Cmd+Shift+]';
const KEPT_ELSEWHERE = 'Alt+F4 Ctrl+F4 Alt+Tab Alt+Space Ctrl+Alt+Delete';

/** Whether the browser keeps a key for itself. The keys that open a context menu count too. */
export function isKeptByBrowser(event: KeyboardEvent): boolean {
  const kept = `${KEPT_EVERYWHERE} ${isApple() ? KEPT_ON_APPLE : KEPT_ELSEWHERE}`
    .split(' ')
    .map(chordOf);
  return isMenuKey(event) || chordsOf(event).some((chord) => kept.includes(chord));
}

/** The shortcut to store for a key press, if it has a name. A Latin spelling also works after a change of layout. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  const chords = chordsOf(event).filter(
    (chord) => !/\[\w+\]$/.test(chord) && !checkShortcut(chord),
  );
  const [exact = '', unshifted] = chords;
  const isShiftedSign = /Shift\+(Meta\+)?[^\p{L}]$/u.test(exact);
  // A digit's key goes by its digit, and any other sign by itself: Shift+1, but ?.
  const preferred = event.code.startsWith('Digit') ? chords.at(-1) : isShiftedSign && unshifted;
  const chord = preferred || (chords.find((each) => /^[!-~]+$/.test(each)) ?? exact);
  return chord.replace(isApple() ? 'Meta+' : 'Control+', 'Mod+') || undefined;
}
