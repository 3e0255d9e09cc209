import '@lumino/default-theme/style/index.css';

export * from './lumino.js';
