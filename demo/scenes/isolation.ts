import { registry } from 'cm-menu';
import { connectPlugin, type RemotePlugin } from 'cm-menu/remote';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { customizeItem, done, type Scene } from '../app.js';
import { oneTabStop } from '../one-tab-stop.js';
import { fileOf, files, openFile, renderFileRow, type ProjectFile } from './project.js';

const SURFACE = 'isolated';
let shouldHang = false;
let hasFailed = false;
let plugins: RemotePlugin[] = [];

registry.add(SURFACE, [{ label: 'Open', icon: 'file', onClick: openFile }, customizeItem]);
registry.define(SURFACE, { groups: ['*', 'plugins', 'settings'] });
registry.addEventListener('error', ({ detail }) => {
  if (detail.plugin !== 'hasher') return;
  hasFailed = true;
  done(`${detail.error.message}.`);
});

function startHasher(): Worker {
  if (hasFailed) done('The worker has been started again.');
  hasFailed = false;
  const worker = new Worker('guests/hasher.js', { type: 'module' });
  worker.addEventListener('message', ({ data }) => typeof data === 'string' && done(data));
  return worker;
}

/** The guests run for as long as the scene shows. */
function followPanel(panel: Element | undefined): void {
  for (const plugin of plugins) plugin.dispose();
  plugins = [];
  hasFailed = false;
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

/** A frame of another origin cannot read the page's theme. */
function sendColorScheme(): void {
  const { colorScheme } = getComputedStyle(document.documentElement);
  document.querySelector('iframe')?.contentWindow?.postMessage({ colorScheme }, '*');
}
addEventListener('themechange', sendColorScheme);

export const isolation: Scene = {
  id: 'isolation',
  chapter: 'remote',
  files: [
    'scenes/isolation.ts',
    'guests/hasher.ts',
    'guests/favourites.html',
    'scenes/project.ts',
    'one-tab-stop.ts',
  ],
  title: 'Isolation',
  hint: 'One plugin runs in a worker, and one in a sandboxed frame. Make the worker hang: the menu still opens, and the worker is started afresh.',
  surfaces: [SURFACE],
  render: () =>
    html`<cm-surface name=${SURFACE} selector="li" .payload=${fileOf}>
        <ul class="card list" ${oneTabStop('li')}>
          ${files.map((file) => renderFileRow(file, file.name))}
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
          @load=${sendColorScheme}
          ${ref(followPanel)}
        ></iframe>
      </div>`,
};
