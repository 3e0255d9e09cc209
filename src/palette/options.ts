import { checkNames, copyOptions, mustBe, refuse } from '../model/expect.js';
import type { Untyped } from '../model/types.js';
import { checkRegistry } from '../registry/store.js';
import type { Registry, SurfaceName } from '../registry/types.js';

/** Options of `showPalette`. */
export interface PaletteOptions<P = Untyped> {
  /** The surfaces to list. By default: those around the keyboard's target, the bars and global ones, and `commandPalette`. */
  surfaces?: readonly SurfaceName[];
  /** What the commands of `surfaces`, or else those of `commandPalette`, are for. */
  payload?: P;
  /** Defaults to `[payload]`. */
  selection?: readonly P[];
  /** Defaults to that of the `<cm-registry>` around what has focus, or the global one. */
  registry?: Registry;
  /** The text in the empty field. Defaults to `Search`. */
  placeholder?: string;
  /** Where to keep the recently chosen commands, such as `localStorage`. By default they are kept in memory. */
  storage?: Pick<Storage, 'getItem' | 'setItem'>;
  /** What to keep them under. Defaults to `cm-menu:recent`. */
  key?: string;
}

const SHAPE = {
  surfaces: 'array',
  selection: 'array',
  registry: 'object',
  placeholder: 'string',
  storage: 'object',
  key: 'string',
};

/** Reads each option once, or refuses the call. */
export function readOptions(options: PaletteOptions): PaletteOptions {
  const { surfaces, selection, registry, placeholder, storage, key } = copyOptions(options, SHAPE);
  refuse(
    typeof (options as Partial<Event>).preventDefault === 'function' &&
      'options is an event; write () => showPalette() as the listener',
  );
  refuse(surfaces && checkNames('options.surfaces', surfaces));
  refuse(registry && checkRegistry('options.registry', registry));
  const isStorage = typeof storage?.getItem === 'function' && typeof storage.setItem === 'function';
  refuse(
    !!storage &&
      !isStorage &&
      mustBe(
        'options.storage',
        'an object with getItem and setItem, such as localStorage',
        storage,
      ),
  );
  return {
    surfaces: surfaces ? [...new Set(surfaces)] : undefined,
    payload: options.payload as unknown,
    selection: selection || undefined,
    registry: registry || undefined,
    placeholder: placeholder ?? undefined,
    storage: storage || undefined,
    key: key || undefined,
  };
}
