import { mustBe, refuse } from '../../model/expect.js';
import { routers } from '../../model/link.js';
import { warnOfOlderElements } from '../revision.js';

/**
 * Sends link items that stay in the app to `navigate`, with their path, query and fragment. New tabs, downloads,
 * `blob:` addresses and other origins stay the browser's. Returns a function that undoes it.
 *
 * @example
 * routeLinks((href) => router.push(href));
 */
export function routeLinks(navigate: (href: string) => unknown): () => void {
  refuse(
    typeof navigate !== 'function' &&
      mustBe('navigate', 'a function, such as (href) => router.push(href)', navigate),
  );
  warnOfOlderElements();
  const router = { navigate };
  routers.add(router);
  return () => void routers.delete(router);
}
