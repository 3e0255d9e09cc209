// All that `cm-menu/lazy` imports late.
export { machinery } from '../machinery.js';
export { workers } from '../registry/workers.js';
export { runAwaitedShortcut } from '../surface/shortcuts/run-shortcut.js';
