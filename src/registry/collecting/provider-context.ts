import { serialOf } from '../../model/shared.js';
import type { MenuContext } from '../../model/types.js';
import { SCOPE_SERIAL } from './purposes.js';
import type { Scope } from './scope.js';

const MAKE = Symbol();

type LazyName = 'selection' | 'signal';
/** The context holds only a function, through which an author cannot reach the library's own objects. */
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
 * A provider's own context, which it may change without affecting other providers. `selection` and `signal` are
 * made when they are first read: most providers read neither, and a thousand of each take milliseconds.
 */
export function providerContext(
  scope: Scope,
  query: string,
  signalOf: () => AbortSignal,
): MenuContext {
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
    query,
    [MAKE]: make,
    [SCOPE_SERIAL]: serialOf(scope),
  };
  Object.defineProperty(context, 'selection', LAZY_SELECTION);
  return Object.defineProperty(context, 'signal', LAZY_SIGNAL) as object as MenuContext;
}
