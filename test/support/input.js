// Real input, played by the browser's driver.
import { executeServerCommand } from '@web/test-runner-commands';

export const engine = await executeServerCommand('engine');

export const frame = () => new Promise(requestAnimationFrame);

/** Waits for a condition, and returns its value. */
export async function until(condition, timeout = 5000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    const value = condition();
    if (value) return value;
    if (performance.now() > deadline) throw new Error(`Never became true: ${condition}`);
    await frame();
  }
}

/** Only for letting one of the library's own time limits pass, where nothing is meant to happen. */
export const outlast = (milliseconds) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds + 80));

export async function play(...steps) {
  await executeServerCommand('input', steps);
  await frame();
}

/** The centre of an element, or an `[x, y]` as it is. */
export function pointOf(place) {
  if (Array.isArray(place)) return place.map(Math.round);
  const { x, y, width, height } = place.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export const moveTo = (place) => ['move', ...pointOf(place)];
export const clickSteps = (button = 'left') => [
  ['down', button],
  ['up', button],
];
export const click = (place) => play(moveTo(place), ...clickSteps());
export const rightClick = (place) => play(moveTo(place), ...clickSteps('right'));

/** Ends with a short move, as a hand does. */
export function hover(place) {
  const [x, y] = pointOf(place);
  return play(['move', x, y - 1], ['move', x, y]);
}

/** Presses keys or chords in turn: `press('ArrowDown', 'Control+a')`. */
export function press(...chords) {
  return play(
    ...chords.flatMap((chord) => {
      const keys = chord.split(/\+(?!$)/);
      return [
        ...keys.map((key) => ['keyDown', key]),
        ...keys.toReversed().map((key) => ['keyUp', key]),
      ];
    }),
  );
}

export const type = (text) => press(...text);

/** Chromium only. */
export const devtools = (method, params = {}) =>
  executeServerCommand('devtools', { method, params });

/** A key as a keyboard of any layout sends it. Chromium only. */
export async function pressOnLayout({ key, code, text, alt, ctrl, shift }) {
  const modifiers = (alt ? 1 : 0) + (ctrl ? 2 : 0) + (shift ? 8 : 0);
  await devtools('Input.dispatchKeyEvent', {
    type: text ? 'keyDown' : 'rawKeyDown',
    key,
    code,
    text,
    modifiers,
  });
  await devtools('Input.dispatchKeyEvent', { type: 'keyUp', key, code, modifiers });
  await frame();
}

/** For tests that need what only Chromium's driver can do. Each says what that is. */
export const inChromium = (test) => (engine === 'Chromium' ? test : test.skip);
export const exceptIn = (name, test) => (engine === name ? test.skip : test);

/** Synthesizes a key in a state that no driver has: AltGr, or a composition. Returns false if it was cancelled. */
export function synthesizeKey(target, { altGraph, ...init }) {
  const event = new KeyboardEvent('keydown', {
    bubbles: true,
    composed: true,
    cancelable: true,
    ...init,
  });
  // WebKit's constructor ignores `modifierAltGraph`.
  if (altGraph) event.getModifierState = (name) => name === 'AltGraph';
  return target.dispatchEvent(event);
}

/** Chromium only. */
export const tap = (place) => play(['touchStart', ...pointOf(place)], ['touchEnd']);

/**
 * A click that the browser counts as the `count`th of a series, however late it comes. Only Chromium's driver can
 * give one, so elsewhere the later clicks are synthesized.
 */
export async function clickInSeries(place, count) {
  const [x, y] = pointOf(place);
  if (engine === 'Chromium') {
    await play(['move', x, y]);
    for (const type of ['mousePressed', 'mouseReleased']) {
      await devtools('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: count });
    }
  } else if (count === 1) {
    await click([x, y]);
  } else {
    let target = document.elementFromPoint(x, y);
    target = target.shadowRoot?.elementFromPoint(x, y) ?? target;
    const init = { bubbles: true, composed: true, cancelable: true, clientX: x, clientY: y };
    for (const type of ['mousedown', 'mouseup', 'click']) {
      target.dispatchEvent(new MouseEvent(type, { ...init, detail: count }));
    }
  }
  await frame();
}

/** Lets the library take in a change: it may wait for a task, and then rest for a frame. */
export async function settle() {
  await new Promise((resolve) => setTimeout(resolve));
  for (let frames = 0; frames < 3; frames++) await frame();
}

/** Holds a key down until it has repeated. WebKit's driver cannot. */
export const holdKey = (key, repeats = 3) =>
  play(...Array(repeats + 1).fill(['keyDown', key]), ['keyUp', key]);
