import { Editor } from '@tiptap/core';
import { undoDepth } from '@tiptap/pm/history';
import StarterKit from '@tiptap/starter-kit';

const editor = new Editor({
  element: document.querySelector('#widget'),
  extensions: [StarterKit],
  content: '<p>First line</p><p>Hello brave world</p><p>Last line</p>',
});
const LINE_START = 13;
const line = () => editor.state.doc.child(1).textContent;
const at = () => LINE_START + line().indexOf('brave');

window.widget = {
  point() {
    const { left, top } = editor.view.coordsAtPos(at() + 2);
    return [left, top + 6];
  },
  focus() {
    editor.commands.setTextSelection({ from: at(), to: at() + 5 });
    editor.view.focus();
  },
  caret: () => editor.view.coordsAtPos(editor.state.selection.head),
  hasFocus: () => editor.isFocused,
  isStyled: () => getComputedStyle(editor.view.dom).whiteSpace !== 'normal',
  update: () => editor.view.dispatch(editor.state.tr.insertText('Oh! ', LINE_START)),
  line,
  state() {
    const { from, to } = editor.state.selection;
    return [editor.view.dom.innerHTML, from, to, undoDepth(editor.state)];
  },
};
