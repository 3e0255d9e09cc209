import { ContextEvent, createContext } from '@lit/context';
import { globalRegistry } from '../../registry/contributing/global-registry.js';
import type { Registry } from '../../registry/types.js';

export const registryContext = createContext<Registry>(Symbol.for('cm-menu.context'));

/** Asks only when a registry is needed, so that an idle surface holds no subscription. */
export function registryAt(element: Element): Registry {
  let found = globalRegistry();
  element.dispatchEvent(new ContextEvent(registryContext, element, (value) => (found = value)));
  return found;
}
