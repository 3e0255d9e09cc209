import { editItems, registry, type ActionItem, type Plugin } from 'cm-menu';
import { customizeShortcuts } from 'cm-menu/customize';
import { showPalette } from 'cm-menu/palette';
import 'cm-menu/toolbar';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { app, done, type Scene } from '../app.js';
import { oneTabStop } from '../one-tab-stop.js';
import { addBookmarks } from './bookmarks.js';
import { EXTENSION_FILES, installed, type Installed } from './installed.js';
import { editor, fileOf, files, openFile, renderFileRow, type ProjectFile } from './project.js';

/** The surfaces whose shortcuts a person can change. */
const TITLES = {
  'workbench/file': 'File',
  'workbench/view': 'View',
  'editor/title': 'Editor',
  'explorer/context': 'Files',
};

let wrapsLines = true;
let bookmarks: Plugin | undefined = addBookmarks();

const showCommands = (): unknown =>
  showPalette({ payload: editor.file, placeholder: 'Type a command', storage: localStorage });

const save: ActionItem<ProjectFile> = {
  id: 'save',
  label: 'Save',
  icon: 'save',
  shortcut: 'Mod+S',
  group: 'navigation',
  pinned: true,
  disabled: ({ text }) => text === undefined,
  onClick: ({ name }) => done(`Saved ${name}.`),
};

registry.add('workbench/bar', [
  { label: 'File', surface: 'workbench/file' },
  { label: 'Edit', items: editItems({ history: true }) },
  { label: 'View', surface: 'workbench/view' },
]);
registry.add(['workbench/file', 'editor/title'], save);
registry.add('workbench/view', {
  label: 'All Commands…',
  icon: 'search',
  shortcut: 'Mod+K',
  onClick: showCommands,
});
registry.add('workbench/view', {
  label: 'Keyboard Shortcuts…',
  onClick: () => customizeShortcuts({ surfaces: Object.keys(TITLES) }),
});
for (const [surface, label] of Object.entries(TITLES)) registry.define(surface, { label });
registry.add(['workbench/view', 'editor/title'], {
  type: 'checkbox',
  id: 'wrap',
  label: 'Wrap Lines',
  checked: () => wrapsLines,
  onClick(_, { checked }) {
    wrapsLines = checked;
    app.redraw();
  },
});

registry.add('workbench/view', {
  type: 'picker',
  label: 'Go to line…',
  shortcut: 'Mod+G',
  placeholder: 'Type a line number',
  disabled: ({ text }: ProjectFile) => text === undefined,
  items: ({ text = '' }: ProjectFile, { query = '' }) => {
    const line = /^\d+$/.test(query) ? text.split('\n')[Number(query) - 1] : undefined;
    if (line === undefined) return [];
    return [
      { label: `Go to line ${query}`, description: line, onClick: () => goTo(Number(query)) },
    ];
  },
});

registry.register(
  'workbench/bar',
  (_, { query = '' }) =>
    files
      .filter(({ name }) => query && name.toLowerCase().includes(query.toLowerCase()))
      .map((file) => ({ label: file.name, icon: 'file', onClick: () => openFile(file) })),
  { search: true },
);

function goTo(line: number): void {
  const field = document.querySelector<HTMLTextAreaElement>('.workbench textarea');
  const linesAbove = field?.value.split('\n').slice(0, line - 1) ?? [];
  const offset = linesAbove.reduce((sum, text) => sum + text.length + 1, 0);
  field?.focus();
  field?.setSelectionRange(offset, offset);
  done(`At line ${line} of ${editor.file.name}.`);
}

const renderFile = (file: ProjectFile): TemplateResult =>
  renderFileRow(
    file,
    html`<span>${file.name}</span>
      ${file.gitState ? html`<small title=${file.gitState}>${file.gitState === 'staged' ? 'S' : 'M'}</small>` : nothing}
      <cm-toolbar button-groups="inline" label="Actions for ${file.name}" reveal></cm-toolbar>`,
  );

function renderSwitch(
  label: string,
  kind: string,
  isOn: boolean,
  flip: () => void,
): TemplateResult {
  return html`<label class="card">
    <input type="checkbox" name=${label} .checked=${isOn} @change=${flip} />
    <span>${label} <small>${kind}</small></span>
  </label>`;
}

function flipExtension(entry: Installed): void {
  const { extension } = entry;
  entry.extension = undefined;
  if (extension) extension.dispose();
  else entry.switchOn();
}

function flipBookmarks(): void {
  bookmarks?.dispose();
  bookmarks = bookmarks ? undefined : addBookmarks();
}

export const workbench: Scene = {
  id: 'workbench',
  chapter: 'toolbar',
  files: [
    'scenes/workbench.ts',
    'scenes/bookmarks.ts',
    'scenes/installed.ts',
    'scenes/project.ts',
    ...EXTENSION_FILES,
    'one-tab-stop.ts',
  ],
  title: 'Workbench',
  hint: 'The same plugins fill the menu bar, the editor’s toolbar, each file’s buttons and menu, and the palette. Switch one off, and it leaves all five. The palette also finds files as you type.',
  surfaces: ['editor/title', 'explorer/context'],
  render: () =>
    html`<div class="card workbench">
        <div class="title">
          <cm-menubar name="workbench/bar" shortcuts="global" .payload=${editor.file}></cm-menubar>
          <button id="commands" dir="auto" aria-haspopup="dialog" @click=${showCommands}>
            Commands…
          </button>
        </div>
        <cm-surface name="explorer/context workbench/tree" selector="li" mark .payload=${fileOf}>
          <ul class="list" aria-label="Files" ${oneTabStop('li')}>
            ${files.map(renderFile)}
          </ul>
        </cm-surface>
        <div class="editor">
          <b>${editor.file.name}</b>
          <cm-toolbar
            name="editor/title"
            button-groups="navigation marks"
            label="Editor actions"
            .payload=${editor.file}
          ></cm-toolbar>
          <textarea
            aria-label=${editor.file.name}
            dir="ltr"
            spellcheck="false"
            placeholder="This file holds no text."
            wrap=${wrapsLines ? 'soft' : 'off'}
            ?readonly=${editor.file.text === undefined}
            .value=${live(editor.file.text ?? '')}
            @input=${(event: Event) => (editor.file.text = (event.target as HTMLTextAreaElement).value)}
          ></textarea>
        </div>
      </div>
      <fieldset class="plugins">
        <legend>Plugins</legend>
        ${installed.map((entry) =>
          renderSwitch(entry.label, 'A manifest', !!entry.extension, () => flipExtension(entry)),
        )}
        ${renderSwitch('Bookmarks', 'In code', !!bookmarks, flipBookmarks)}
      </fieldset>`,
};
