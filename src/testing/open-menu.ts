import { copyOptions, mustBe, refuse } from '../model/expect.js';
import { checkElement } from '../page/windows/windows.js';
import { currentMenu } from '../surface/opening/current-menu.js';
import { importsUnderWay } from '../surface/page-copy.js';
import { pressMenuKey, rightClick } from './gestures.js';
import { outsideAct } from './outside-act.js';
import { createTestMenu, type TestMenu } from './test-menu.js';
import { pause, settle } from './waiting.js';
import { Witness } from './witness.js';

/** Options of `openMenu`. */
export interface OpenMenuOptions {
  /** A right click, which is the default, or the Menu key. */
  trigger?: 'pointer' | 'keyboard';
}

/** For how many pauses a host may take to call `showMenu`. */
const GRACE = 25;

/**
 * Opens an element's menu through the same events as a person, and resolves when every provider has answered.
 * If nothing opens, it rejects and says why.
 *
 * @example
 * const menu = await openMenu(screen.getByText('SkyUI'));
 * await menu.choose('Share', 'Mail');
 */
export function openMenu(element: Element, options: OpenMenuOptions = {}): Promise<TestMenu> {
  return outsideAct(async () => {
    refuse(checkElement('element', element));
    refuse(!element.isConnected && 'openMenu() needs an element that is in the document');
    const { trigger = 'pointer' } = copyOptions(options, { trigger: 'string' });
    refuse(
      !/^(pointer|keyboard)$/.test(trigger) &&
        mustBe('options.trigger', 'pointer or keyboard', trigger),
    );
    if (importsUnderWay.size) await Promise.allSettled(importsUnderWay);
    // A menu that is open would keep the key, or take the press for its dismissal.
    currentMenu()?.session.close('replaced');

    const witness = new Witness(element);
    try {
      if (trigger === 'pointer') rightClick(element);
      else pressMenuKey(element);
      for (let count = 0; count < GRACE && !currentMenu(); count++) await pause();
      const session = await settle();
      if (!session) throw new Error(`cm-menu: no menu has opened, since ${witness.explain()}`);
      return createTestMenu(session);
    } finally {
      witness.stop();
    }
  });
}
