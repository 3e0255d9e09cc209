import { registry } from 'cm-menu';
import { connectPlugin, type RemotePlugin } from 'cm-menu/remote';
import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { customizeItem, done, type Scene } from '../app.js';
import { files, type ProjectFile } from './project.js';

const SURFACE = 'isolated';
let shouldHang = false;
let plugins: RemotePlugin[] = [];

registry.add(SURFACE, [
  { label: 'Open', icon: 'file', onClick: ({ name }: ProjectFile) => done(`Opened ${name}.`) },
  customizeItem,
]);
registry.define(SURFACE, { groups: ['*', 'plugins', 'settings'] });
registry.addEventListener('error', ({ detail }) => {
  if (detail.plugin === 'hasher') done(`${detail.error.message}.`);
});

function startHasher(): Worker {
  const worker = new Worker(new URL('../guests/hasher.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }) => typeof data === 'string' && done(data));
  return worker;
}

/** The guests run for as long as the scene shows. */
function followPanel(panel: Element | undefined): void {
  for (const plugin of plugins) plugin.dispose();
  plugins = [];
  if (!(panel instanceof HTMLIFrameElement)) return;
  plugins = [
    connectPlugin<ProjectFile>('hasher', {
      label: 'Hasher',
      start: startHasher,
      surfaces: [SURFACE],
      payload: ({ name }) => ({ name, shouldHang }),
      timeout: 2000,
    }),
    connectPlugin<ProjectFile>('favourites', {
      label: 'Favourites',
      start: () => panel,
      surfaces: [SURFACE],
      payload: ({ name }) => ({ name }),
    }),
  ];
}

const renderFile = ({ name }: ProjectFile, index: number): TemplateResult =>
  html`<li tabindex="0" data-index=${index}>${name}</li>`;

export const isolation: Scene = {
  id: 'isolation',
  source: import.meta.url,
  title: 'Isolation',
  hint: 'One plugin runs in a worker, and one in a sandboxed frame. Make the worker hang: the menu still opens, and the worker is started afresh.',
  surfaces: [SURFACE],
  render: () =>
    html`<cm-surface
        name=${SURFACE}
        selector="li"
        .payload=${({ dataset }: HTMLElement) => files[Number(dataset.index)]}
      >
        <ul class="card list">
          ${files.map(renderFile)}
        </ul>
      </cm-surface>
      <div class="columns guests">
        <div class="plugins">
          <label class="card">
            <input
              type="checkbox"
              id="hang"
              .checked=${shouldHang}
              @change=${() => (shouldHang = !shouldHang)}
            />
            <span
              >Make the worker hang
              <small
                >Its provider loops for ever. After three hangs in a row it stays off.</small
              ></span
            >
          </label>
        </div>
        <iframe
          class="card"
          title="Favourites"
          sandbox="allow-scripts"
          src="guests/favourites.html"
          ${ref(followPanel)}
        ></iframe>
      </div>`,
};
