import './index.js';

export type { PaletteOptions } from './palette/options.js';
export { showPalette } from './palette/show-palette.js';
