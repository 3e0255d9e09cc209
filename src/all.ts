// What dist/cm-all.min.js holds.
import './toolbar.js';

export * from './index.js';
export * from './customize.js';
export * from './palette.js';
