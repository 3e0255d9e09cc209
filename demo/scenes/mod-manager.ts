import { registry, type RequestDetail } from 'cm-menu';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { app, customizeItem, done, type Scene } from '../app.js';
import { oneTabStop } from '../one-tab-stop.js';
import { isOn, MOD_PLUGINS, toggle } from './mod-plugins.js';
import { change, countOf, library, namesOf, restoreMods, type Mod } from './mods.js';

let editing: Mod | undefined;

function edit(mod: Mod): void {
  editing = mod;
  app.redraw();
  document.querySelector('dialog')?.showModal();
}

registry.define('modlist', {
  groups: ['open', '*', 'danger', 'settings'],
  label: 'Mod',
  filter: true,
  maxItems: 14,
});
registry.add('modlist', [
  {
    id: 'enable',
    group: 'open',
    label: (mod, { selection }) => `${mod.enabled ? 'Disable' : 'Enable'} ${countOf(selection)}`,
    icon: 'power',
    shortcut: 'Mod+E',
    onClick: ({ enabled }, { selection }) =>
      change(selection, { enabled: !enabled }, enabled ? 'Disabled' : 'Enabled'),
  },
  { id: 'rename', group: 'open', label: 'Rename…', icon: 'edit', shortcut: 'F2', onClick: edit },
  {
    id: 'remove',
    group: 'danger',
    label: (_, { selection }) => `Remove ${countOf(selection)}`,
    icon: 'trash-2',
    color: 'var(--danger)',
    shortcut: 'Delete',
    onClick: (_, { selection }) => {
      library.mods = library.mods.filter((mod) => !selection.includes(mod));
      library.selected.clear();
      done(`Removed ${namesOf(selection)}.`);
    },
  },
  customizeItem,
]);

registry.add('mod-name', [
  {
    label: 'UPPER CASE',
    onClick: (field: HTMLInputElement) => (field.value = field.value.toUpperCase()),
  },
  {
    label: 'lower case',
    onClick: (field: HTMLInputElement) => (field.value = field.value.toLowerCase()),
  },
  {
    label: 'Restore',
    group: 'undo',
    onClick: (field: HTMLInputElement) => (field.value = editing?.name ?? ''),
  },
]);

function select(mod: Mod, { ctrlKey, metaKey, shiftKey }: MouseEvent | KeyboardEvent): void {
  const { mods, selected } = library;
  const [first = mod] = selected;
  if (shiftKey) {
    const ends = [mods.indexOf(first), mods.indexOf(mod)];
    library.selected = new Set([first, ...mods.slice(Math.min(...ends), Math.max(...ends) + 1)]);
  } else if (!ctrlKey && !metaKey) library.selected = new Set([mod]);
  else if (!selected.delete(mod)) selected.add(mod);
  app.redraw();
}

/** As in a file manager, a row outside the selection stands for itself alone. */
const selectionFor = (mod: Mod): Mod[] =>
  library.selected.has(mod) ? [...library.selected] : [mod];

const modOf = ({ dataset }: HTMLElement): Mod => library.mods[Number(dataset.index)] as Mod;

function showSelection({ detail }: CustomEvent<RequestDetail<Mod>>): void {
  library.selected = new Set(detail.selection);
  app.redraw();
}

function onRowKey(mod: Mod, event: KeyboardEvent): void {
  if (event.key !== ' ' || event.target !== event.currentTarget) return;
  event.preventDefault();
  select(mod, event);
}

const renderRow = (mod: Mod, index: number): TemplateResult =>
  html`<tr
    data-index=${index}
    class=${mod.enabled ? '' : 'off'}
    aria-selected=${library.selected.has(mod)}
    @click=${(event: MouseEvent) => (event.target as Element).matches('button') || select(mod, event)}
    @keydown=${(event: KeyboardEvent) => onRowKey(mod, event)}
  >
    <td class="name">${mod.name}${mod.favourite ? html` <span class="star">★</span>` : nothing}</td>
    <td>${mod.version}.0</td>
    <td class="wide">${mod.category}</td>
    <td>${mod.enabled ? 'Enabled' : 'Disabled'}</td>
    <td class="wide">${mod.notes}</td>
    <td>
      <button data-cm-trigger aria-haspopup="menu" aria-label="Actions for ${mod.name}">⋯</button>
    </td>
  </tr>`;

function renderDialog(): TemplateResult {
  const save = (event: SubmitEvent): void => {
    const name = (event.target as HTMLFormElement).querySelector('input')?.value;
    if (editing && name) change([editing], { name }, 'Renamed to');
  };
  return html`<dialog aria-label="Rename">
    <form method="dialog" @submit=${save}>
      <p>This field has a menu of its own, inside a modal dialog.</p>
      <cm-surface id="mod-name" .payload=${(field: Element) => field}>
        <input aria-label="Name" required .value=${editing?.name ?? ''} />
      </cm-surface>
      <button>Rename</button>
    </form>
  </dialog>`;
}

export const modManager: Scene = {
  id: 'mods',
  chapter: 'plugins',
  files: ['scenes/mod-manager.ts', 'scenes/mod-plugins.ts', 'scenes/mods.ts', 'one-tab-stop.ts'],
  title: 'Mod manager',
  hint: 'Right-click a mod. Select several with Ctrl or Shift, and switch plugins on and off.',
  surfaces: ['modlist'],
  render: () => html`
    <cm-surface
      id="modlist"
      selector="tbody tr"
      shortcuts
      .payload=${modOf}
      .selection=${(row: HTMLElement) => selectionFor(modOf(row))}
      @contextmenu-request=${showSelection}
    >
      <table class="card" role="grid" aria-label="Mods" aria-multiselectable="true">
        <thead>
          <tr>
            <th>Mod</th>
            <th>Version</th>
            <th class="wide">Category</th>
            <th>State</th>
            <th class="wide">Notes</th>
            <td></td>
          </tr>
        </thead>
        <tbody ${oneTabStop('tr')}>
          ${repeat(library.mods, (mod) => mod, renderRow)}
        </tbody>
      </table>
    </cm-surface>
    <fieldset class="plugins">
      <legend>Plugins</legend>
      ${MOD_PLUGINS.map(
        (plugin) =>
          html`<label class="card">
            <input type="checkbox" .checked=${isOn(plugin)} @change=${() => toggle(plugin)} />
            <span>${plugin.label}<small>${plugin.note}</small></span>
          </label>`,
      )}
    </fieldset>
    <button @click=${restoreMods}>Restore all mods</button>
    ${renderDialog()}
  `,
};
