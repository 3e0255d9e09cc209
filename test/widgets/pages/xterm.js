import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';

const terminal = new Terminal({ rows: 12, cols: 50 });
terminal.open(document.querySelector('#widget'));
terminal.write('$ make\r\nbuilding\r\n$ ');
let typed = '';
terminal.onData((data) => (typed += data));

window.widget = {
  target: () =>
    terminal.element.textContent.includes('building') &&
    terminal.element.querySelector('.xterm-screen'),
  focus: () => terminal.focus(),
  hasFocus: () => document.activeElement === terminal.textarea,
  update: () => new Promise((done) => terminal.write('more output\r\n', done)),
  state: () => [typed, terminal.buffer.active.viewportY],
};
export { terminal };
