import type { BaseContext, MenuContext } from '../model/types.js';

const SOURCE = Symbol();

interface SignalSource {
  readonly signal: AbortSignal;
}

/** One descriptor for all contexts, which lets the engine give them one shape. */
const LAZY_SIGNAL = {
  enumerable: true,
  get(this: { [SOURCE]: SignalSource }): AbortSignal {
    return this[SOURCE].signal;
  },
};

/** Most providers never read their signal, and a thousand signals take milliseconds to make. */
export function providerContext(base: BaseContext, source: SignalSource): MenuContext {
  const { surface, target, selection, trigger, x, y, modifiers } = base;
  const context: BaseContext & { [SOURCE]: SignalSource } = {
    surface,
    target,
    selection,
    trigger,
    x,
    y,
    modifiers,
    [SOURCE]: source,
  };
  return Object.defineProperty(context, 'signal', LAZY_SIGNAL) as BaseContext as MenuContext;
}
