import { takesTyping } from '../../page/controls.js';
import { handBack, isHandedBack } from '../../page/events/hand-back.js';
import { capture, all, consume, listen, type Stop } from '../../page/events/listen.js';
import { menuButtonOf } from '../../page/events/menu-button.js';
import { originalOf } from '../../page/events/replay.js';
import { keepHeldKeys, keyIdOf } from '../../page/keys/held-keys.js';
import { focusedElement } from '../../page/tree.js';
import { answerKey, editsPage, isForControlFirst, type Outcome } from './answer-key.js';
import { focusedControl, focusedInMenu, isInMenu, type Wiring } from './wiring.js';

/** Follows each key from its press to its release, so that it does one job and the page hears none of it. */
export function followKeys(wiring: Wiring): Stop {
  const { root, view, session, setting, panels } = wiring;
  /** The keys that have gone down since the menu opened. Any other is the page's. */
  const held = new Map<string, Outcome>();
  /** What had focus when those others went down. */
  const pageHolder = focusedElement(setting.target);
  /** The key that a control in a row is hearing. The menu may have it afterwards. */
  let lent: KeyboardEvent | undefined;
  /** The Alt of Alt+F, which has opened a bar's menu, asks for no `alt` items. */
  let isAltSpent = !!setting.bar && setting.gesture.trigger === 'keyboard';

  function onKeyDown(event: KeyboardEvent): void {
    const keyId = keyIdOf(event);
    if (!keyId) return;
    followAlt(event);
    const begunAs = event.repeat ? (held.get(keyId) ?? 'done') : undefined;
    if (begunAs === 'done') {
      // A held key starts no second job, and one that was down before the menu opened starts none.
      consume(event);
    } else if (begunAs === 'left') {
      // What began as editing stays that, though the field is empty by now, or has gone.
      if (editsPage(event) && !takesTyping(focusedInMenu(wiring))) consume(event);
    } else if (isForControlFirst(wiring, event)) {
      held.set(keyId, 'left');
      lent = event;
    } else {
      answer(event, keyId);
    }
  }

  function answer(event: KeyboardEvent, keyId: string): void {
    // Noted first, since the key may close the menu.
    held.set(keyId, 'done');
    const outcome = answerKey(wiring, event);
    held.set(keyId, outcome);
    if (outcome === 'left') return;
    const passesTab =
      event.key === 'Tab' &&
      !session.isOpen &&
      (setting.bar?.passesTab ?? !!menuButtonOf(setting.gesture, undefined));
    if (passesTab || outcome === 'passed') event.stopPropagation();
    else consume(event);
  }

  function onKeyDownInside(heard: KeyboardEvent): void {
    const event = originalOf(heard);
    const keyId = keyIdOf(event);
    if (event === lent) {
      lent = undefined;
      if (keyId && !event.defaultPrevented && focusedControl(wiring)) answer(event, keyId);
    } else if (!event.composed && event === heard) {
      // A script has made it, and it will not reach the window.
      onKeyDown(event);
    }
  }

  function onKeyUp(event: KeyboardEvent): void {
    const keyId = keyIdOf(event);
    if (!keyId || isHandedBack(event)) return;
    followAlt(event);
    const outcome = held.get(keyId);
    held.delete(keyId);
    if (!outcome && isInMenu(wiring, event)) handBack(event, pageHolder);
    else if (outcome && outcome !== 'left') consume(event);
  }

  function followAlt(event: KeyboardEvent): void {
    // On Windows, a lone Alt would move focus to the browser's own menu bar.
    if (event.key === 'Alt') event.preventDefault();
    isAltSpent &&= event.altKey && event.key !== 'Alt';
    session.holdAlt(!!event.altKey && !isAltSpent);
  }

  return all(
    // At the window, so that keys work even where the host holds on to focus.
    capture(view, {
      keydown: onKeyDown,
      keyup: onKeyUp,
      // Once the field has nothing left to undo, the browser goes on with the page's edits.
      beforeinput(event) {
        if (event.inputType.startsWith('history') && !isInMenu(wiring, event)) consume(event);
      },
    }),
    listen(root, {
      keydown: onKeyDownInside,
      input({ target }) {
        if (target === panels.field) session.search(panels.field.value);
      },
    }),
    // If a control has closed the menu on a key, the browser would go on with that key where focus returns to.
    () => lent?.preventDefault(),
    () => keepHeldKeys(view, held.keys()),
  );
}
