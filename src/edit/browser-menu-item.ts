import { LAST_GROUP } from '../model/order.js';
import type { ActionItem, BaseContext } from '../model/types.js';
import { isElement, matches } from '../page/tree.js';
import { windowOf } from '../page/windows/windows.js';
import { giveBrowserNextTurn } from '../surface/gestures/browsers-turn.js';
import { door } from '../surface/machinery-door.js';
import { currentMenu } from '../surface/opening/current-menu.js';
import { say } from './words.js';

/**
 * Gives a last row that tells how to get the browser's own menu. Choosing it lets the next right click through.
 *
 * @example
 * registry.add('*', browserMenuItem());
 */
export function browserMenuItem(): ActionItem {
  return {
    id: 'browser-menu',
    group: LAST_GROUP,
    pinned: true,
    label: () => say('browserMenu'),
    description: (_, context) => (yieldsToShift(context) ? say('browserMenuHint') : undefined),
    visible: (_, context) => isElement(context.target) && standsInForBrowsers(context),
    onClick(_, context) {
      if (!context.target) return;
      giveBrowserNextTurn(windowOf(context.target));
      door.showNotice(say('browserMenuNext'), context.target, context);
    },
  };
}

/** A bar's menus, a menu button's and a program's take nothing away. */
function standsInForBrowsers({ trigger, target }: BaseContext): boolean {
  return trigger !== 'api' && !matches(target, 'cm-menubar') && !currentMenu()?.toggle;
}

/** A phone has no Shift, and with `showMenu` it is the host who decides. */
const yieldsToShift = ({ trigger }: BaseContext): boolean =>
  trigger !== 'touch' && matches(currentMenu()?.elements[0], 'cm-surface');
