// The toolbar and the palette may be in another script than the copy of the library that has defined the elements.
import { shared } from '../model/shared.js';
import { warn } from '../page/warn.js';
import { definer } from '../registry/revision.js';
import type { Surface } from './finding/surfaces.js';
import type { Machinery } from './machinery-door.js';

interface PageCopy extends Pick<Machinery, 'openMenu'> {
  /** Notes a surface's coming, going or change. */
  track: (surface: Surface) => void;
}

/** What only that copy can do. It is empty where a copy from before the toolbar has defined the elements. */
export const pageCopy = shared<Partial<PageCopy>>('pageCopy', () => ({}));

export function warnOfOlderElements(): void {
  if (definer.isWarnedOf) return;
  definer.isWarnedOf = true;
  warn(
    document,
    'an older copy of the library has defined the elements, so what has been added since, such as links, custom rows, toolbars and the palette, does not work. Load the newest copy first, and have plugins import cm-menu/core',
  );
}
