export { setUp } from '../contenders/lumino.js';
