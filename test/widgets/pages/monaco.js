import * as monaco from 'monaco-editor/editor/editor.api.js';
import 'monaco-editor/features/register.all.js';

// It needs no answer from its worker here.
window.MonacoEnvironment = { getWorker: () => new Worker('data:text/javascript,') };
export { monaco };
export const editor = monaco.editor.create(document.querySelector('#widget'), {
  value: 'First line\nHello brave world\nLast line',
});
const line = () => editor.getModel().getLineContent(2);
const column = () => line().indexOf('brave') + 1;
function onScreen(position) {
  const box = editor.getDomNode().getBoundingClientRect();
  const { left, top, height } = editor.getScrolledVisiblePosition(position);
  return { left: box.left + left, top: box.top + top, bottom: box.top + top + height };
}

window.widget = {
  point() {
    const { left, top } = onScreen({ lineNumber: 2, column: column() + 2 });
    return [left, top + 8];
  },
  focus() {
    editor.focus();
    editor.setSelection(new monaco.Selection(2, column(), 2, column() + 5));
    editor.render();
  },
  hasFocus: () => editor.hasTextFocus(),
  isStyled: () => getComputedStyle(editor.getDomNode()).position === 'relative',
  update: () =>
    void editor
      .getModel()
      .pushEditOperations(
        null,
        [{ range: new monaco.Range(2, 1, 2, 1), text: 'Oh! ' }],
        () => null,
      ),
  line,
  state: () => [
    editor.getValue(),
    `${editor.getSelection()}`,
    editor.getModel().getAlternativeVersionId(),
  ],
};
