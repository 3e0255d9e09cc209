import { defineElements } from './define-elements.js';
import { loader } from './lazy/loader.js';
import { prefetch } from './lazy/prefetch.js';
import { createRegistry } from './lazy/registry.js';
import { standIns } from './lazy/stand-ins.js';
import { door } from './surface/machinery-door.js';

export { dotPath } from './model/dot-path.js';
export { slashPath } from './model/slash-path.js';
export * from './page-api.js';
export { followState } from './registry/following/follow-state.js';
export { routeLinks } from './registry/reading/route-links.js';
export { createRegistry, registry } from './lazy/registry.js';

// If another copy has defined the elements, that one opens every menu.
const isFirstCopy = typeof document !== 'undefined' && !customElements.get('cm-surface');

// An app that imports `cm-menu` too has it all already.
if (!door.openMenu) defineElements({ ...standIns, createRegistry });
void loader.loaded.then(({ machinery }) => Object.assign(door, machinery));
if (isFirstCopy) prefetch();
