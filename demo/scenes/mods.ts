import { done } from '../app.js';

export interface Mod {
  name: string;
  version: number;
  category: string;
  enabled: boolean;
  favourite: boolean;
  notes: string;
}

declare module 'cm-menu/core' {
  interface Surfaces {
    modlist: Mod;
  }
}

export const CATEGORIES = ['Interface', 'Gameplay', 'Visuals', 'Audio', 'Fixes'];

const STARTERS: [name: string, category: string][] = [
  ['SkyUI', 'Interface'],
  ['Unofficial Patch', 'Fixes'],
  ['RaceMenu', 'Interface'],
  ['Ordinator', 'Gameplay'],
  ['Obsidian Weathers', 'Visuals'],
  ['Immersive Sounds', 'Audio'],
  ['Alternate Start', 'Gameplay'],
  ['Static Mesh Improvement', 'Visuals'],
];

const freshMods = (): Mod[] =>
  STARTERS.map(([name, category], index) => ({
    name,
    category,
    version: 1 + ((index * 7) % 5),
    enabled: index % 3 !== 2,
    favourite: false,
    notes: '',
  }));

export const library = { mods: freshMods(), selected: new Set<Mod>() };

export function restoreMods(): void {
  library.mods = freshMods();
  library.selected.clear();
  done('Restored all mods.');
}

export const namesOf = (mods: readonly Mod[]): string => mods.map(({ name }) => name).join(', ');

export function change(mods: readonly Mod[], changes: Partial<Mod>, verb: string): void {
  for (const mod of mods) Object.assign(mod, changes);
  done(`${verb} ${namesOf(mods)}.`);
}

export const countOf = (mods: readonly Mod[]): string =>
  mods.length === 1 ? 'mod' : `${mods.length} mods`;
