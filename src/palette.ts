import './index.js';

export { bindPalette } from './palette/bind-palette.js';
export type { PaletteOptions } from './palette/options.js';
export { showPalette } from './palette/show-palette.js';
