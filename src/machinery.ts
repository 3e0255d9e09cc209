import { showNotice } from './edit/notice.js';
import { MenubarDriver } from './menubar/menubar-driver.js';
import { gestureOfKey } from './page/keys/gesture-of-key.js';
import type { Machinery } from './surface/machinery-door.js';
import { openMenu } from './surface/opening/open-menu.js';
import { rehearse } from './surface/opening/rehearse.js';
import { runShortcut } from './surface/shortcuts/run-shortcut.js';

/** All that a page can do without until a menu is wanted. */
export const machinery: Machinery = {
  openMenu,
  gestureOfKey,
  showNotice,
  rehearse,
  runShortcut,
  driveBar: (bar, root) => new MenubarDriver(bar, root),
};
