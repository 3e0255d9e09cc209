import { createElement, useSyncExternalStore, type ReactNode } from 'react';
import { beforeLoad } from '../menu/before-load.js';
import { rootOf } from '../page/tree.js';
import { addRules } from '../page/windows/adopt-styles.js';

const styledRoots = new WeakSet<Node>();

/** In the browser the rules are adopted, which a Content-Security-Policy allows. */
export function adoptBeforeLoadRules(element: Element): void {
  const root = rootOf(element);
  if (styledRoots.has(root) || !element.isConnected) return;
  styledRoots.add(root);
  addRules(root, beforeLoad);
}

const subscribeToNothing = () => (): void => undefined;

/** Puts the same rules into what a server renders. React 19 moves them to the head, once for all components. */
export function ServerStyles(): ReactNode {
  const isFromServer = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  return (
    isFromServer && createElement('style', { href: 'cm-menu', precedence: 'cm-menu' }, beforeLoad)
  );
}
