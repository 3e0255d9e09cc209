// Never run. Each `@ts-expect-error` fails the type check if its line compiles.
import { dotPath, registry, showMenu, slashPath, type CmSurface, type Item } from 'cm-menu';
import * as library from 'cm-menu';
import { registry as coreRegistry } from 'cm-menu/core';
import { customizeMenu } from 'cm-menu/customize';
import { createExtensionHost, parseWhen, type Manifest } from 'cm-menu/manifest';

interface Mod {
  name: string;
}

declare module 'cm-menu' {
  interface Surfaces {
    modlist: Mod;
  }
}
declare module 'cm-menu/core' {
  interface Surfaces {
    saves: { slot: number };
  }
}

registry.register('modlist', async (mod, { selection, signal }) => [
  !signal.aborted && { label: mod.name, shortcut: 'F2', onClick: ({ name }) => name.trim() },
  {
    type: 'checkbox',
    label: ({ name }) => name,
    checked: 'mixed',
    onClick: (_, { checked }) => checked satisfies boolean,
  },
  { label: 'Sub', items: () => selection.map(({ name }) => ({ label: name })) },
  { ...slashPath('A/B %b'), onClick: ({ name }) => name },
  { ...dotPath('a.B'), disabled: ({ name }) => !name },
  dotPath('a.-'),
]);
registry.register('unlisted', (payload: Date) => void payload);
registry.addEventListener('error', ({ detail }) => detail.error.message);

// @ts-expect-error -- no such payload field
registry.register('modlist', (mod) => [{ label: mod.title }]);
// @ts-expect-error -- nor in the selection, through either entry point
coreRegistry.plugin('p').add('modlist', { label: (_, { selection }) => selection[0].title });
// @ts-expect-error -- nor in a nested handler
registry.add('saves', { label: 'Sub', items: [{ label: 'A', onClick: (save) => save.name }] });
// @ts-expect-error -- a field that only one of the surfaces has
registry.add(['modlist', 'saves'], { label: (payload) => payload.name });
// @ts-expect-error -- a wrong payload
void registry.resolve('modlist', { slot: 1 });
// @ts-expect-error -- a wrong payload
void customizeMenu('modlist', { payload: 1 });
// @ts-expect-error -- a value of the wrong kind
registry.setOverrides('modlist', [{ key: 'a', property: 'order', value: '1' }]);

export const wrongItems: Item[] = [
  // @ts-expect-error -- a separator has no state
  { type: 'separator', checked: true },
  // @ts-expect-error -- nor a label
  { type: 'separator', label: 'A' },
  // @ts-expect-error -- nor has an action a state
  { label: 'A', checked: true },
  // @ts-expect-error -- only a checkbox can be mixed
  { type: 'radio', label: 'A', checked: 'mixed' },
  // @ts-expect-error -- a submenu runs nothing
  { label: 'A', items: [], onClick: () => undefined },
  // @ts-expect-error -- a link leads somewhere
  { type: 'link', label: 'A' },
  // @ts-expect-error -- and has no alt
  { type: 'link', label: 'A', href: '/', alt: {} },
  // @ts-expect-error -- a custom row needs a name
  { type: 'custom', mount: () => undefined },
];

registry.add('modlist', [
  { type: 'link', label: 'Page', href: ({ name }) => `/${name}`, download: true, part: 'web' },
  { type: 'custom', label: 'Name', mount: (box, { name }, { close }) => (box.append(name), close) },
]);
void showMenu({ items: [], anchor: new Range(), placement: 'top-end' });
// @ts-expect-error -- no such placement
void showMenu({ items: [], anchor: new Range(), placement: 'under' });

const surface: CmSurface<Mod> = document.createElement('cm-surface');
surface.payload = (target) => ({ name: target.dataset.name ?? '' });
surface.addEventListener('cm-close', ({ detail }) => detail.reason === 'escape');
document.addEventListener('contextmenu-request', ({ detail }) => (detail.selection = []));
void showMenu({ payload: { name: 'A' }, items: [{ label: ({ name }) => name }], x: 0, y: 0 });
// @ts-expect-error -- no such property
surface.selectr = 'li';
// @ts-expect-error -- no such detail
surface.addEventListener('cm-open', ({ detail }) => detail.reason);
// @ts-expect-error -- the element classes are types only
void (surface instanceof library.CmSurface);

const extensions = createExtensionHost<Mod>({ keys: ({ name }) => ({ name }) });
extensions.command('open', (mod, { selection, args }) => [mod.name, selection[0]?.name, args]);
// @ts-expect-error -- a mod has no size
extensions.command('weigh', (mod) => mod.size);
extensions.add(new Uint8Array(), { load: async () => ({ activate: (api) => api.setKey('a', 1) }) });
// @ts-expect-error -- the code has no activate
extensions.add('{}', { load: async () => ({}) });
registry.add('modlist', { label: 'Sky', visible: parseWhen('name == SkyUI') });

export const manifests: Manifest[] = [
  { name: 'a', version: '1.0.0', contributes: { views: {}, menus: { s: [{ submenu: 'x' }] } } },
  // @ts-expect-error -- a command needs a title
  { name: 'a', contributes: { commands: [{ command: 'c' }] } },
  // @ts-expect-error -- an entry names a command or a submenu
  { name: 'a', contributes: { menus: { s: [{ when: 'a' }] } } },
];

registry.add('modlist', {
  type: 'picker',
  label: 'Move to',
  shortcut: 'M',
  placeholder: ({ name }) => name,
  items: async (mod, { query = '', signal }) => [
    !signal.aborted && { label: query.trim(), onClick: ({ name }) => name + mod.name },
  ],
});
// A picker's provider must not cost a submenu with no `type` the types of its parameters.
registry.add('modlist', [
  { label: 'Open with', items: (mod, { signal }) => [!signal.aborted && { label: mod.name }] },
]);
registry.register('modlist', (_, { query = '' }) => [{ label: query }], { search: true });
void registry.run('modlist', ['Move to', 'Top'], { name: '' }, { query: 'To' });
// @ts-expect-error -- a picker runs nothing itself
registry.add('modlist', { type: 'picker', label: 'Move to', items: [], onClick: () => 0 });
