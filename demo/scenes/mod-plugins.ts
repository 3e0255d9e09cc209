import { registry, type ActionItem, type Plugin } from 'cm-menu/core';
import { done } from '../app.js';
import { CATEGORIES, change, countOf, library, namesOf, type Mod } from './mods.js';

interface DemoPlugin {
  label: string;
  note: string;
  /** Starts it, and returns what to dispose. */
  load(): Plugin[];
}

function single(
  id: string,
  label: string,
  note: string,
  setUp: (plugin: Plugin) => void,
): DemoPlugin {
  const load = (): Plugin[] => {
    const plugin = registry.plugin(id, { label });
    setUp(plugin);
    return [plugin];
  };
  return { label, note, load };
}

const organiser = single('organiser', 'Organiser', 'Checkbox, radios and Alt', (plugin) => {
  function move(mods: readonly Mod[], end: 'top' | 'bottom'): void {
    const moved = library.mods.filter((mod) => mods.includes(mod));
    const others = library.mods.filter((mod) => !mods.includes(mod));
    library.mods = end === 'top' ? [...moved, ...others] : [...others, ...moved];
    done(`Moved ${namesOf(moved)} to the ${end}.`);
  }
  plugin.add('modlist', [
    {
      id: 'favourite',
      type: 'checkbox',
      label: 'Favourite',
      icon: 'star',
      shortcut: 'Mod+D',
      keepOpen: true,
      checked: (mod, { selection }) =>
        selection.every((each) => each.favourite === mod.favourite) ? mod.favourite : 'mixed',
      onClick: (_, { selection, checked }) =>
        change(selection, { favourite: checked }, checked ? 'Starred' : 'Unstarred'),
    },
    {
      id: 'move',
      label: 'Move to top',
      icon: 'arrow-up-to-line',
      onClick: (_, { selection }) => move(selection, 'top'),
      alt: {
        label: 'Move to bottom',
        icon: 'arrow-down-to-line',
        onClick: (_, { selection }) => move(selection, 'bottom'),
      },
    },
  ]);
  plugin.register('modlist', (_, { selection }) => [
    {
      id: 'category',
      label: 'Category',
      icon: 'tag',
      items: CATEGORIES.map((category) => ({
        type: 'radio',
        label: category,
        checked: selection.every((mod) => mod.category === category),
        onClick: () => change(selection, { category }, `Filed under ${category}:`),
      })),
    },
  ]);
});

const updater = single('updater', 'Updater', 'Answers after a second', (plugin) => {
  function update(mods: readonly Mod[]): void {
    for (const mod of mods) mod.version += 1;
    done(`Updated ${namesOf(mods)}.`);
  }
  plugin.register('modlist', async (mod, { selection }) => {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const isAlone = selection.length === 1;
    return [
      {
        id: 'update',
        label: isAlone ? `Update to ${mod.version + 1}.0` : `Update ${countOf(selection)}`,
        description: isAlone ? `${mod.name} ${mod.version}.0 is installed` : namesOf(selection),
        icon: 'download',
        onClick: () => update(selection),
      },
    ];
  });
});

const broken = single('broken', 'Broken plugin', 'Throws, and clashes', (plugin) => {
  plugin.register('modlist', () => {
    throw new Error('could not read its settings');
  });
  plugin.add('modlist', {
    label: 'Duplicate',
    icon: 'copy',
    shortcut: 'Mod+D',
    onClick: (_, { selection }) => {
      library.mods = library.mods.flatMap((mod) =>
        selection.includes(mod) ? [mod, { ...mod, name: `${mod.name} copy` }] : [mod],
      );
      done(`Duplicated ${namesOf(selection)}.`);
    },
  });
});

const noteItem = (label: string): ActionItem<Mod> => ({
  label,
  onClick: (_, { selection }) => change(selection, { notes: label }, `${label}:`),
});

const profiles = single('profiles', 'Profiles', 'Enough to overflow', (plugin) => {
  plugin.add(
    'modlist',
    Array.from({ length: 24 }, (_, index) => noteItem(`Add to profile ${index + 1}`)),
  );
});

const SUBJECTS = [
  'Texture',
  'Mesh',
  'Script',
  'Sound',
  'Shader',
  'Quest',
  'Animation',
  'Font',
  'Terrain',
  'Dialogue',
];
const TOOLS = {
  Checker: 'Check',
  Packer: 'Pack',
  Cleaner: 'Clean',
  Exporter: 'Export',
  Optimiser: 'Optimise',
};

const fifty: DemoPlugin = {
  label: 'Fifty plugins',
  note: 'Type to search them',
  load: () =>
    SUBJECTS.flatMap((subject) =>
      Object.entries(TOOLS).map(([tool, verb]) => {
        const plugin = registry.plugin(`${subject}-${tool}`.toLowerCase(), {
          label: `${subject} ${tool}`,
        });
        const noun = subject.toLowerCase();
        plugin.add('modlist', [
          noteItem(`${verb} ${noun} files`),
          noteItem(`${verb} ${noun} archives`),
        ]);
        return plugin;
      }),
    ),
};

export const MOD_PLUGINS = [organiser, updater, broken, profiles, fifty];

const STORAGE_KEY = 'cm-menu-demo:plugins';
const running = new Map<string, Plugin[]>();

export const isOn = ({ label }: DemoPlugin): boolean => running.has(label);

export function toggle(plugin: DemoPlugin): void {
  for (const each of running.get(plugin.label) ?? []) each.dispose();
  if (!running.delete(plugin.label)) running.set(plugin.label, plugin.load());
  sessionStorage.setItem(STORAGE_KEY, [...running.keys()].join());
}

const wanted =
  sessionStorage.getItem(STORAGE_KEY)?.split(',') ??
  [organiser, updater, broken].map(({ label }) => label);
for (const label of wanted) MOD_PLUGINS.filter((plugin) => plugin.label === label).forEach(toggle);
