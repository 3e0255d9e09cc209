import { CodeLoader } from './code-loader.js';

/** Imports the late code of `cm-menu/lazy`. */
export const loader = new CodeLoader(() => import('./late.js'));
