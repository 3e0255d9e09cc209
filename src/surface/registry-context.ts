import { ContextEvent, createContext } from '@lit/context';
import { shared } from '../registry/shared.js';
import type { Registry } from '../registry/types.js';
import { door } from './door.js';

const registryContext = createContext<Registry>(Symbol.for('cm-menu.context'));

/** Answers for all that is inside `host`. The registry never changes, so nobody need be called back. */
export function provideRegistry(host: HTMLElement, provided: Registry): void {
  host.addEventListener('context-request', (event) => {
    if (event.context !== registryContext || event.contextTarget === host) return;
    event.stopPropagation();
    event.callback(provided);
  });
}

/** Asks only when a registry is needed, so that an idle surface holds no subscription. */
export function registryAt(element: Element): Registry {
  let found = shared('registry', door.createRegistry);
  element.dispatchEvent(new ContextEvent(registryContext, element, (value) => (found = value)));
  return found;
}
