import { persistOverrides, registry } from 'cm-menu';
import { html, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { app, type Scene } from './app.js';
import { renderInspector } from './inspector.js';
import { audioEditor } from './scenes/audio-editor.js';
import { board } from './scenes/board.js';
import { extensions } from './scenes/extensions.js';
import { isolation } from './scenes/isolation.js';
import { letterBox } from './scenes/letters.js';
import { map } from './scenes/map.js';
import { modManager } from './scenes/mod-manager.js';
import { notes } from './scenes/notes.js';
import { sceneEditor } from './scenes/scene-editor.js';
import { widgets } from './scenes/widgets.js';
import { workbench } from './scenes/workbench.js';
import { renderSettings } from './settings.js';
import { renderSource } from './source.js';

const SCENES = [
  modManager,
  workbench,
  board,
  audioEditor,
  notes,
  letterBox,
  map,
  sceneEditor,
  extensions,
  isolation,
  widgets,
];

const currentScene = (): Scene => SCENES.find(({ id }) => location.hash === `#${id}`) ?? modManager;

function renderPage(scene: Scene): TemplateResult {
  return html`
    <header>
      <h1><a href="../index.html" title="The manual">cm-menu</a></h1>
      <nav aria-label="Scenes">
        ${SCENES.map((each) => html`<a href="#${each.id}" aria-current=${each === scene}>${each.title}</a>`)}
        <a href="plain.html">Script tag</a>
      </nav>
      ${renderSettings()}
    </header>
    <main>
      <p class="hint" dir="auto">${scene.hint}</p>
      ${keyed(scene, scene.render())}
      <p role="status" dir="auto">${app.status}</p>
      ${keyed(scene, renderSource(scene))}
    </main>
    <aside aria-label="Inspector">${renderInspector(scene.surfaces)}</aside>
  `;
}

let frame = 0;
function redrawSoon(): void {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(app.redraw);
}

app.redraw = () => void render(renderPage(currentScene()), document.body);
persistOverrides(registry);
registry.addEventListener('change', redrawSoon);
registry.addEventListener('error', (event) => {
  // The inspector shows it.
  if (event.detail.plugin) event.preventDefault();
  redrawSoon();
});
addEventListener('hashchange', () => {
  app.status = '';
  app.redraw();
});

// Providers' times change while a menu is open, and the registry has no event for that.
let watcher: ReturnType<typeof setInterval> | undefined;
addEventListener('cm-open', () => {
  clearInterval(watcher);
  watcher = setInterval(redrawSoon, 250);
});
addEventListener('cm-close', () => {
  clearInterval(watcher);
  redrawSoon();
});
app.redraw();
