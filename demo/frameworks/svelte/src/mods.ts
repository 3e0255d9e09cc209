import type {} from 'cm-menu';

export interface Mod {
  id: string;
  name: string;
}

declare module 'cm-menu' {
  interface Surfaces {
    modlist: Mod;
  }
}

export const MODS: Mod[] = [
  { id: 'a', name: 'SkyUI' },
  { id: 'b', name: 'RaceMenu' },
  { id: 'c', name: 'Ordinator' },
];
