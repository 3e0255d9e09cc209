// The toolbar, the palette and the React components may be in another script than the copy of the library that has defined the elements.
import { shared } from '../model/shared.js';
import type { Surface } from './finding/surfaces.js';
import type { Machinery } from './machinery-door.js';

interface PageCopy extends Pick<Machinery, 'openMenu'> {
  /** Notes a surface's coming, going or change. */
  track: (surface: Surface) => void;
  answerHeldEvent: (event: MouseEvent, origin: HTMLElement) => void;
}

/** What only that copy can do. An older copy has only some of it, or none. */
export const pageCopy = shared<Partial<PageCopy>>('pageCopy', () => ({}));

/** The imports that components have begun and that have not ended. Test helpers wait for them. */
export const importsUnderWay = shared('imports', () => new Set<Promise<unknown>>());
