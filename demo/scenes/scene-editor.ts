import { registry, showMenu, slashPath, type ItemList } from 'cm-menu';
import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { customizeItem, done, type Scene } from '../app.js';

interface Component {
  type: string;
  title: string;
  field: string;
  value: string;
}

const COLOURS = { Blue: '#3b82f6', Amber: '#f59e0b', Green: '#10b981' };

const assets = ['Level 1', 'Player'];
const shapes = [
  { x: 140, y: 110, colour: COLOURS.Blue },
  { x: 330, y: 70, colour: COLOURS.Green },
];
const components: Component[] = [
  { type: 'rigidbody', title: 'Rigidbody', field: 'Mass', value: '1' },
  { type: 'timer', title: 'Timer', field: 'Starts', value: '09:00' },
];
let snaps = false;

function addShape(colour: string, x = 60 + ((shapes.length * 137) % 600), y = 150): void {
  const snap = (value: number): number => (snaps ? Math.round(value / 40) * 40 : value);
  shapes.push({ x: snap(x), y: snap(y), colour });
  done('Added a shape.');
}

function clearShapes(): void {
  shapes.length = 0;
  done('Cleared the canvas.');
}

const createAsset = (kind: string) => (): void =>
  done(`Created asset ${assets.push(`New ${kind}`)}.`);
const setValue =
  (value: (old: string) => string) =>
  (component: Component): void =>
    done(`${component.field} is ${(component.value = value(component.value))}.`);

for (const surface of ['editor-bar', 'assets']) {
  registry.define(surface, { separatorGap: 11, groups: ['*', 'settings'] });
}
registry.add('assets', [
  { ...slashPath('Create/Folder'), order: 1, onClick: createAsset('folder') },
  { ...slashPath('Create/Material %#m'), order: 20, onClick: createAsset('material') },
  {
    label: 'Delete last',
    order: 20,
    disabled: () => !assets.length,
    onClick: () => done(`Deleted ${assets.pop()}.`),
  },
  customizeItem,
]);
registry.add('editor-bar', { label: 'Assets', surface: 'assets' });
registry.plugin('shapes', { label: 'Shapes' }).add('editor-bar', [
  { ...slashPath('Tools/Amber shape #b'), order: 101, onClick: () => addShape(COLOURS.Amber) },
  { ...slashPath('Tools/Green shape _g'), order: 100, onClick: () => addShape(COLOURS.Green) },
  {
    ...slashPath('Tools/Clear %#&d'),
    order: 112,
    disabled: () => !shapes.length,
    onClick: clearShapes,
  },
]);
registry.add('rigidbody', {
  label: 'Double mass',
  onClick: setValue((mass) => `${Number(mass) * 2}`),
});
registry.add('component', {
  label: 'Move to top',
  onClick: (component: Component) => {
    components.unshift(...components.splice(components.indexOf(component), 1));
    done(`Moved ${component.title}.`);
  },
});

const fieldItems: ItemList<Component> = [
  { label: 'Reset', onClick: setValue((old) => (old.includes(':') ? '09:00' : '1')) },
  {
    label: 'Set to Now',
    visible: ({ type }) => type === 'timer',
    onClick: setValue(() => new Date().toTimeString().slice(0, 5)),
  },
];

const canvasItems = (x?: number, y?: number): ItemList => [
  ...Object.entries(COLOURS).map(([label, colour]) => ({
    label,
    path: ['Add', 'Shape'],
    onClick: () => addShape(colour, x, y),
  })),
  {
    type: 'checkbox',
    label: 'Snap to grid',
    checked: snaps,
    onClick: (_, { checked }) => {
      snaps = checked;
      done(checked ? 'Snapping.' : 'Not snapping.');
    },
  },
  { type: 'separator' },
  { label: 'Clear', disabled: !shapes.length, onClick: clearShapes },
];

function paint(canvas?: Element): void {
  const context = (canvas as HTMLCanvasElement | undefined)?.getContext('2d');
  if (!context) return;
  context.reset();
  for (const { x, y, colour } of shapes) {
    context.fillStyle = colour;
    context.beginPath();
    context.roundRect(x - 22, y - 22, 44, 44, 8);
    context.fill();
  }
}

function onCanvasMenu(event: MouseEvent): void {
  const canvas = event.currentTarget as HTMLCanvasElement;
  const scale = canvas.width / canvas.clientWidth;
  void showMenu({ event, items: canvasItems(event.offsetX * scale, event.offsetY * scale) });
}

const renderComponent = (component: Component): TemplateResult =>
  html`<cm-surface name="${component.type} component" .payload=${component}>
    <div class="component" tabindex="0">
      <b>${component.title}</b>
      <label>
        ${component.field}
        <cm-surface .payload=${component} .items=${fieldItems} inherit
          ><input readonly size="6" .value=${component.value}
        /></cm-surface>
      </label>
    </div>
  </cm-surface>`;

export const sceneEditor: Scene = {
  id: 'editor',
  chapter: 'shortcuts',
  files: ['scenes/scene-editor.ts'],
  title: 'Scene editor',
  hint: 'Unity’s notation: press G or Shift+B. Assets is both a root of the bar and the list’s menu, and the canvas builds its menu on the spot.',
  surfaces: ['editor-bar', 'assets', 'rigidbody', 'component'],
  render: () =>
    html`<div class="card">
        <cm-menubar name="editor-bar" shortcuts="global"></cm-menubar>
        <canvas
          width="720"
          height="220"
          tabindex="0"
          role="img"
          aria-label="Scene"
          ${ref((canvas) => paint(canvas))}
          @contextmenu=${onCanvasMenu}
        ></canvas>
      </div>
      <button
        aria-haspopup="menu"
        @click=${(event: Event) => showMenu({ event, anchor: event.currentTarget as Element, items: canvasItems() })}
      >
        Canvas ▾
      </button>
      <div class="columns">
        <cm-surface id="assets">
          <ul class="card list" tabindex="0" aria-label="Assets">
            ${assets.map((asset) => html`<li>${asset}</li>`)}
          </ul>
        </cm-surface>
        <div class="card">${components.map(renderComponent)}</div>
      </div>`,
};
