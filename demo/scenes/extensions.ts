import { registry } from 'cm-menu';
import { showPalette } from 'cm-menu/palette';
import { html, nothing, type TemplateResult } from 'lit';
import { app, customizeItem, done, type Scene } from '../app.js';
import { installed, type Installed } from './installed.js';
import { files, type ProjectFile } from './project.js';

const SURFACE = 'explorer/context';
let current = files[0];

registry.add(SURFACE, [
  {
    label: 'Open',
    icon: 'file',
    group: 'navigation',
    onClick: ({ name }: ProjectFile) => done(`Opened ${name}.`),
  },
  { ...customizeItem, group: 'z_settings' },
]);

const showCommands = (): unknown => showPalette({ surfaces: ['commandPalette'], payload: current });

function renderFile(file: ProjectFile, index: number): TemplateResult {
  const select = (): void => {
    current = file;
    app.redraw();
  };
  return html`<li
    tabindex="0"
    data-index=${index}
    aria-current=${file === current}
    @focus=${select}
  >
    ${file.name} ${file.gitState ? html`<small>${file.gitState}</small>` : nothing}
  </li>`;
}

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
  source: import.meta.url,
  title: 'Extensions',
  hint: 'These items come from three VS Code manifests. An extension’s code loads when one of its commands is first chosen.',
  surfaces: [SURFACE],
  render: () =>
    html`<cm-surface
        name=${SURFACE}
        selector="li"
        shortcuts
        .payload=${({ dataset }: HTMLElement) => files[Number(dataset.index)]}
      >
        <ul class="card list">
          ${files.map(renderFile)}
        </ul>
      </cm-surface>
      <button id="palette" aria-haspopup="dialog" @click=${showCommands}>
        Commands for ${current?.name}…
      </button>
      <div class="columns">${installed.map(renderExtension)}</div>`,
};
