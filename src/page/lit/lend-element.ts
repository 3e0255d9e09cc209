import { lendGlobal } from './lend-global.js';

export const takeElementBack = lendGlobal('HTMLElement', EventTarget);
