import { checkName, refuse } from '../../model/expect.js';
import { tellViews } from '../following/news.js';
import { announceChange } from '../parents.js';
import { hasOlderViews } from '../revision.js';
import { contributionsFor, type PluginRecord } from '../store.js';
import type { Registry } from '../types.js';

/** So small that a contribution never overtakes the next one. */
const SERIAL_STEP = 2 ** -24;

/** The `refresh` of a registry, or of one plugin. */
export const refreshOf =
  (registry: Registry, plugin?: PluginRecord): Registry['refresh'] =>
  (surface) => {
    const problem = surface !== undefined && checkName('surface', surface);
    refuse(problem && `${problem}; pass a surface's name, or nothing for all surfaces`);
    const surfaces = surface && surface !== '*' ? [surface] : undefined;
    tellViews({ kind: 'refresh', registry, surfaces, plugin });
    if (hasOlderViews(registry)) refreshOlderViews(registry, surfaces, plugin);
  };

/** The views of 0.3 keep each answer under its contribution's serial number, and so ask again for a new number. */
function refreshOlderViews(registry: Registry, surfaces?: string[], plugin?: PluginRecord): void {
  for (const contribution of contributionsFor(registry, surfaces && [...surfaces, '*'])) {
    if (!plugin || contribution.plugin === plugin) contribution.serial += SERIAL_STEP;
  }
  announceChange(registry);
}
