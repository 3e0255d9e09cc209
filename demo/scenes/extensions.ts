import { registry } from 'cm-menu';
import { showPalette } from 'cm-menu/palette';
import { html, nothing, type TemplateResult } from 'lit';
import { customizeItem, type Scene } from '../app.js';
import { oneTabStop } from '../one-tab-stop.js';
import { EXTENSION_FILES, installed, type Installed } from './installed.js';
import { editor, fileOf, files, openFile, renderFileRow, type ProjectFile } from './project.js';

const SURFACE = 'explorer/context';

registry.add(SURFACE, [
  {
    label: 'Open',
    icon: 'file',
    group: 'navigation',
    onClick: openFile,
  },
  { ...customizeItem, group: 'z_settings' },
]);

const showCommands = (): unknown =>
  showPalette({ surfaces: ['commandPalette'], payload: editor.file });

const renderFile = (file: ProjectFile): TemplateResult =>
  renderFileRow(
    file,
    html`${file.name} ${file.gitState ? html`<small>${file.gitState}</small>` : nothing}`,
  );

function renderExtension({ folder, label, loadTime: time }: Installed): TemplateResult {
  return html`<div class="card component" data-extension=${folder}>
    <a href="extensions/${folder}/manifest.json">${label}</a>
    <small class=${time ? 'loaded' : ''}
      >${time ? `Code loaded at ${time}` : 'Manifest only'}</small
    >
  </div>`;
}

export const extensions: Scene = {
  id: 'extensions',
  chapter: 'manifests',
  files: [
    'scenes/extensions.ts',
    'scenes/installed.ts',
    'scenes/project.ts',
    ...EXTENSION_FILES,
    'one-tab-stop.ts',
  ],
  title: 'Extensions',
  hint: 'These items come from three VS Code manifests. An extension’s code loads when one of its commands is first chosen.',
  surfaces: [SURFACE],
  render: () =>
    html`<cm-surface name=${SURFACE} selector="li" shortcuts .payload=${fileOf}>
        <ul class="card list" ${oneTabStop('li')}>
          ${files.map(renderFile)}
        </ul>
      </cm-surface>
      <button id="palette" aria-haspopup="dialog" @click=${showCommands}>
        Commands for ${editor.file.name}…
      </button>
      <div class="columns">${installed.map(renderExtension)}</div>`,
};
