import { lendGlobal } from './lend-global.js';

export const takeDocumentBack = lendGlobal('document', { createTreeWalker: () => ({}) });
