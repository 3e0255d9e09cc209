// The real clipboard, with the packed library. clipboard.test.mjs runs this in each engine.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorView, keymap } from '@codemirror/view';
import { expect } from '@open-wc/testing';
import { Editor } from '@tiptap/core';
import { StarterKit } from '@tiptap/starter-kit';
import { devtools, engine, inChromium, outlast, press, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { editItems, registry } from './node_modules/cm-menu/dist/index.js';

const TEXT = 'one two';
/** For how many milliseconds CodeMirror and Tiptap join edits into one step of their history. */
const GROUPING_TIME = 500;

function field(holder, tag) {
  const element = holder.appendChild(Object.assign(document.createElement(tag), { value: TEXT }));
  return { element, read: () => element.value };
}

const EDITORS = {
  'a field': (holder) => field(holder, 'input'),
  'a text area': (holder) => field(holder, 'textarea'),
  'editable content'(holder) {
    holder.innerHTML = '<div contenteditable style="white-space: pre-wrap">one <b>two</b></div>';
    const element = holder.firstChild;
    return {
      element,
      read: () => element.textContent,
      bold: () => element.querySelector('b, [style*=weight]'),
    };
  },
  CodeMirror(parent, doc = TEXT) {
    const extensions = [history(), keymap.of([...defaultKeymap, ...historyKeymap])];
    const view = new EditorView({ parent, doc, extensions });
    return {
      element: view.contentDOM,
      read: () => view.state.doc.toString(),
      isLibrary: true,
      end: () => view.destroy(),
    };
  },
  Tiptap(element) {
    const editor = new Editor({
      element,
      extensions: [StarterKit],
      content: '<p>one <strong>two</strong></p>',
    });
    const bold = () => element.querySelector('strong');
    return {
      element: editor.view.dom,
      read: () => editor.getText(),
      bold,
      isLibrary: true,
      end: () => editor.destroy(),
    };
  },
};

async function choose(label) {
  await press('Shift+F10');
  await menu.opened();
  await menu.click(label);
  await menu.closed();
}

before(async () => {
  registry.add('editor', editItems());
  // A real native menu would swallow the driver's input.
  addEventListener('contextmenu', (event) => event.preventDefault());
  // The other engines ask only about what another origin has copied.
  if (engine === 'Chromium') {
    await devtools('Browser.grantPermissions', {
      permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
    });
  }
});

let editor;
let surface;
const has = (text) =>
  until(() => editor.read() === text).catch(() =>
    expect.fail(`It has "${editor.read().slice(0, 40)}", not "${text.slice(0, 40)}"`),
  );

/** WebKitGTK leaves that key to the program around it. */
const undo = () =>
  engine === 'WebKit' && !editor.isLibrary ? document.execCommand('undo') : press('Control+z');

function start(create, filter = false) {
  registry.define('editor', { filter });
  surface = document.body.appendChild(document.createElement('cm-surface'));
  Object.assign(surface, { name: 'editor', selector: 'input, textarea, [contenteditable]' });
  editor = create(surface.appendChild(document.createElement('div')));
  editor.element.focus();
}

afterEach(() => {
  editor.end?.();
  surface.remove();
});

for (const [name, create] of Object.entries(EDITORS)) {
  for (const filter of [false, true]) {
    describe(`${name}, ${filter ? 'with' : 'without'} search`, () => {
      beforeEach(async () => {
        start(create, filter);
        await press('End');
        await press('Shift+ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
      });

      it('cuts, pastes and undoes both', async () => {
        await choose('Cut');
        await has('one ');
        if (editor.isLibrary) await outlast(GROUPING_TIME);
        await press('Home');
        // WebKit then asks with a button of its own, which its driver cannot press.
        if (engine === 'WebKit' && !editor.isLibrary) await press('Control+v');
        else await choose('Paste');
        await has('twoone ');
        if (editor.bold) expect(editor.bold().textContent).to.equal('two');
        await undo();
        await has('one ');
        await undo();
        await has(TEXT);
      });

      it('selects all, and copies what the keys then paste', async () => {
        await choose('Select all');
        await choose('Copy');
        await press('Backspace');
        await has('');
        await press('Control+v');
        await has(TEXT);
      });
    });
  }
}

it('cuts all of a document that CodeMirror has not drawn', async () => {
  const doc = 'A line\n'.repeat(5000);
  start((parent) => EDITORS.CodeMirror(parent, doc));
  await choose('Select all');
  await choose('Cut');
  await has('');
  await choose('Paste');
  await has(doc);
});

// It has no command for pasting, so the library reads the clipboard and inserts.
inChromium(describe)('what another program has copied', () => {
  const put = (parts) => {
    const blobs = Object.entries(parts).map(([type, part]) => [type, new Blob([part], { type })]);
    return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  };

  it('goes into a field as one line, within its maxlength', async () => {
    start(EDITORS['a field']);
    Object.assign(editor.element, { value: '', maxLength: 5 });
    await put({ 'text/plain': 'a\nb\ncdef' });
    await choose('Paste');
    await has('a b c');
  });

  it('brings no script into editable content', async () => {
    start(EDITORS['editable content']);
    await put({
      'text/plain': 'x',
      'text/html': '<i>x</i><img src="data:," onerror="window.hasRun = true">',
    });
    await choose('Paste');
    await until(() => editor.element.querySelector('i'));
    expect(editor.element.innerHTML).not.to.include('onerror');
  });

  it('reaches a listener as a file, if it is an image', async () => {
    start(EDITORS['editable content']);
    let file;
    editor.element.addEventListener('paste', ({ clipboardData }) => ([file] = clipboardData.files));
    const canvas = document.createElement('canvas');
    await put({ 'image/png': await new Promise((resolve) => canvas.toBlob(resolve)) });
    await choose('Paste');
    expect((await until(() => file)).type).to.equal('image/png');
  });

  it('is not inserted if a listener cancels beforeinput', async () => {
    start(EDITORS['a text area']);
    const heard = [];
    editor.element.addEventListener('beforeinput', (event) => {
      heard.push(`${event.inputType} ${event.data}`);
      event.preventDefault();
    });
    await put({ 'text/plain': 'x' });
    await choose('Paste');
    await until(() => heard.length);
    expect([heard, editor.read()]).to.deep.equal([['insertFromPaste x'], TEXT]);
  });

  for (const name of ['a text area', 'editable content']) {
    it(`is one input event in ${name}, though it has a thousand lines`, async () => {
      const text = '<b>A line</b> &amp;\n'.repeat(999) + 'The end';
      start(EDITORS[name]);
      await press('Control+a');
      const heard = [];
      editor.element.addEventListener('input', ({ inputType }) => heard.push(inputType));
      await put({ 'text/plain': text });
      await choose('Paste');
      await has(text);
      expect(heard).to.deep.equal(['insertFromPaste']);
      await undo();
      await has(TEXT);
    });
  }

  const STEPPED = {
    ...EDITORS,
    'an address field': (holder) => {
      const made = field(holder, 'input');
      made.element.type = 'email';
      return made;
    },
  };
  for (const name of ['a field', 'an address field', 'a text area', 'editable content']) {
    for (const html of ['', '<i>P</i>']) {
      it(`is a step of its own in the history of ${name}, as ${html ? 'markup' : 'text'}`, async () => {
        start(STEPPED[name]);
        await press('End', 'a');
        await put({ 'text/plain': 'P', ...(html && { 'text/html': html }) });
        await choose('Paste');
        await has(`${TEXT}aP`);
        await press('b');
        for (const rest of ['aP', 'a', '']) await undo().then(() => has(TEXT + rest));
        for (const rest of ['a', 'aP', 'aPb']) {
          await press('Control+y').then(() => has(TEXT + rest));
        }
        expect(editor.element.querySelector('img')).to.equal(null);
      });
    }
  }

  it('arrives as a picture in editable content, and is told of in a field', async () => {
    const canvas = document.createElement('canvas');
    await put({ 'image/png': await new Promise((resolve) => canvas.toBlob(resolve)) });
    start(EDITORS['editable content']);
    await choose('Paste');
    await until(() => editor.element.querySelector('img')?.naturalWidth === canvas.width);
    surface.remove();
    start(EDITORS['a field']);
    await press('Shift+F10');
    await menu.click('Paste');
    await until(() =>
      menu.element?.shadowRoot.querySelector('[role=alert]')?.textContent.includes('Ctrl+V'),
    );
    await press('Escape');
  });

  // The clipboard is a stub, since Chromium's own cleans markup first.
  it('runs no script that a second parsing would bring out', async () => {
    const run = '<img src=x onerror="window.hasRun = true">';
    const MUTANTS = [
      `<math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=x onerror=window.hasRun=true&gt;">`,
      `<form><math><mtext></form><form><mglyph><style></math>${run}`,
      `<noscript><p title="</noscript>${run.replaceAll('"', "'")}">`,
      `<svg></p><style><a id="</style>${run.replaceAll('"', "'")}">`,
      `<a href="javascript:window.hasRun = true">link</a><iframe srcdoc="<script>top.hasRun = true</script>"></iframe>`,
    ];
    start(EDITORS['editable content']);
    for (const [index, markup] of MUTANTS.entries()) {
      const blob = new Blob([`<p>mutant ${index}</p>${markup}`], { type: 'text/html' });
      navigator.clipboard.read = async () => [{ types: ['text/html'], getType: async () => blob }];
      await choose('Paste');
      await until(() => editor.read().includes(`mutant ${index}`));
    }
    delete navigator.clipboard.read;
    await until(() =>
      [...editor.element.querySelectorAll('img')].every(({ complete }) => complete),
    );
    expect(editor.element.querySelector('[onerror], iframe, style, [href^=javascript]')).to.equal(
      null,
    );
    expect(window.hasRun).to.equal(undefined);
  });
});
