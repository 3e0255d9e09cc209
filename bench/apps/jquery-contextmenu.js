export { setUp } from '../contenders/jquery-contextmenu.js';
