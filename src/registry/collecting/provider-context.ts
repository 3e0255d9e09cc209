import { serialOf } from '../../model/shared.js';
import type { MenuContext } from '../../model/types.js';
import { SCOPE_SERIAL } from './purposes.js';
import type { Scope } from './scope.js';

const MAKE = Symbol();

type LazyName = 'selection' | 'signal';
/** A function, since nothing of ours can be reached through one. */
type Holder = Record<typeof MAKE, (name: LazyName) => unknown>;

function lazy(name: LazyName): PropertyDescriptor & ThisType<Holder> {
  return {
    enumerable: true,
    configurable: true,
    get(): unknown {
      return this[MAKE](name);
    },
    set(value: unknown) {
      Object.defineProperty(this, name, { value, writable: true });
    },
  };
}

/** The same descriptors for all contexts, which lets the engine give them one shape. */
const LAZY_SELECTION = lazy('selection');
const LAZY_SIGNAL = lazy('signal');

/**
 * A context that its author may change without any other's noticing. Most providers read neither their
 * selection nor their signal, and a thousand of each take milliseconds to make.
 */
export function providerContext(scope: Scope, signalOf: () => AbortSignal): MenuContext {
  const base = scope.context;
  const { surface, target, trigger, x, y, modifiers } = base;
  let selection: unknown[] | undefined;
  const make = (name: LazyName): unknown =>
    name === 'signal' ? signalOf() : (selection ??= Array.from(base.selection));
  const context = {
    surface,
    target,
    trigger,
    x,
    y,
    modifiers: { ...modifiers },
    [MAKE]: make,
    [SCOPE_SERIAL]: serialOf(scope),
  };
  Object.defineProperty(context, 'selection', LAZY_SELECTION);
  return Object.defineProperty(context, 'signal', LAZY_SIGNAL) as object as MenuContext;
}
