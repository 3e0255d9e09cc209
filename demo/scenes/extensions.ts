import { registry, showMenu } from 'cm-menu';
import { createExtensionHost } from 'cm-menu/manifest';
import { html, nothing, type TemplateResult } from 'lit';
import { app, customizeItem, done, type Scene } from '../app.js';
import { extensionOf, files, type ProjectFile } from './project.js';

const SURFACE = 'explorer/context';
const INSTALLED = [
  { folder: 'git', label: 'Git', load: () => import('../extensions/git/main.js') },
  { folder: 'markdown', label: 'Markdown', load: () => import('../extensions/markdown/main.js') },
  { folder: 'archive', label: 'Archive', load: () => import('../extensions/archive/main.js') },
];

/** When each extension's code arrived, by folder. */
const loadTimes = new Map<string, string>();
let current = files[0];

const host = createExtensionHost<ProjectFile>({
  keys: (file) => ({ resourceExtname: extensionOf(file), gitState: file.gitState }),
});

async function install({ folder, load }: (typeof INSTALLED)[number]): Promise<void> {
  const response = await fetch(new URL(`../extensions/${folder}/manifest.json`, import.meta.url));
  host.add(await response.text(), {
    async load() {
      const code = await load();
      loadTimes.set(folder, new Date().toLocaleTimeString());
      return code;
    },
  });
}
for (const extension of INSTALLED) await install(extension);

registry.add(SURFACE, [
  {
    label: 'Open',
    icon: 'file',
    group: 'navigation',
    onClick: ({ name }: ProjectFile) => done(`Opened ${name}.`),
  },
  { ...customizeItem, group: 'z_settings' },
]);
registry.define('commandPalette', { label: 'Commands', filter: true, maxItems: Infinity });

function showPalette(event: Event): void {
  const anchor = event.currentTarget as Element;
  void showMenu({ surface: 'commandPalette', payload: current, anchor, event });
}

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

function renderExtension({ folder, label }: (typeof INSTALLED)[number]): TemplateResult {
  const time = loadTimes.get(folder);
  return html`<div class="card component" data-extension=${folder}>
    <a href="extensions/${folder}/manifest.json">${label}</a>
    <small class=${time ? 'loaded' : ''}
      >${time ? `Code loaded at ${time}` : 'Manifest only'}</small
    >
  </div>`;
}

export const extensions: Scene = {
  id: 'extensions',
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
      <button id="palette" aria-haspopup="menu" @click=${showPalette}>
        Commands for ${current?.name}…
      </button>
      <div class="columns">${INSTALLED.map(renderExtension)}</div>`,
};
