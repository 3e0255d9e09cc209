import { hasMuting, SWITCH_SURFACE } from '../model/mute-characters.js';
import { lineage, storeOf } from './store.js';
import type { Registry } from './types.js';

/** Whether a person has turned off character shortcuts, in this registry or one that it adds to. */
export const mutesCharacters = (registry: Registry): boolean =>
  lineage(registry).some((each) => hasMuting(storeOf(each).overrides.get(SWITCH_SURFACE) ?? []));
