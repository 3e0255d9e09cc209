import { ContextEvent, createContext } from '@lit/context';
import { shared } from '../../model/shared.js';
import type { Registry } from '../../registry/types.js';
import { door } from '../machinery-door.js';

export const registryContext = createContext<Registry>(Symbol.for('cm-menu.context'));

/** Asks only when a registry is needed, so that an idle surface holds no subscription. */
export function registryAt(element: Element): Registry {
  let found = shared('registry', door.createRegistry);
  element.dispatchEvent(new ContextEvent(registryContext, element, (value) => (found = value)));
  return found;
}
