import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { withLoopChecks } from './loop-checks.js';

export interface Editor {
  setText(text: string): void;
  /** The text, changed so that an endless loop throws. */
  textToRun(): string;
  destroy(): void;
}

/** Tab is not bound, so the keyboard can always leave the editor. */
export function createEditor(
  parent: Element,
  doc: string,
  language: string,
  onEdit: (text: string) => void,
): Editor {
  const isScript = ['js', 'ts', 'tsx'].includes(language);
  const syntax = isScript ? javascript({ typescript: true, jsx: language === 'tsx' }) : html();
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      syntax,
      syntaxHighlighting(classHighlighter),
      lineNumbers(),
      history(),
      indentOnInput(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': 'The example’s code', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onEdit(state.doc.toString());
      }),
    ],
  });
  return {
    setText: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    textToRun: () => withLoopChecks(view.state.doc.toString(), syntax.language),
    destroy: () => view.destroy(),
  };
}
