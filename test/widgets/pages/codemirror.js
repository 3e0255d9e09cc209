import { undoDepth } from '@codemirror/commands';
import { basicSetup, EditorView } from 'codemirror';

const view = new EditorView({
  parent: document.querySelector('#widget'),
  doc: 'First line\nHello brave world\nLast line',
  extensions: basicSetup,
});
const at = () => view.state.doc.toString().indexOf('brave');

window.widget = {
  point() {
    const { left, top } = view.coordsAtPos(at() + 2);
    return [left, top + 6];
  },
  focus() {
    view.focus();
    view.dispatch({ selection: { anchor: at(), head: at() + 5 } });
  },
  caret: () => view.coordsAtPos(view.state.selection.main.head),
  hasFocus: () => view.hasFocus,
  isStyled: () => getComputedStyle(view.dom).display === 'flex',
  update: () => view.dispatch({ changes: { from: view.state.doc.line(2).from, insert: 'Oh! ' } }),
  line: () => view.state.doc.line(2).text,
  state() {
    const { from, to } = view.state.selection.main;
    return [view.state.doc.toString(), from, to, undoDepth(view.state)];
  },
};
