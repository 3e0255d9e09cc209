import { ContextEvent, createContext } from '@lit/context';
import { registry } from '../registry/create-registry.js';
import type { Registry } from '../registry/types.js';

export const registryContext = createContext<Registry>(Symbol.for('cm-menu.context'));

/** Asks only when a registry is needed, so that an idle surface holds no subscription. */
export function registryAt(element: Element): Registry {
  let found = registry;
  element.dispatchEvent(new ContextEvent(registryContext, element, (value) => (found = value)));
  return found;
}
