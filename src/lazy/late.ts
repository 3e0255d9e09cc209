// All that `cm-menu/lazy` imports late.
export { machinery } from '../machinery.js';
export { readers } from '../registry/reading/readers.js';
export { runAwaitedShortcut } from '../surface/shortcuts/run-shortcut.js';
