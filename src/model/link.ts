import { checkKind, mustBe } from './expect.js';
import { isSimulated } from './is-simulated.js';
import { shared } from './shared.js';
import type { LinkItem } from './types.js';

/** Where a link leads, as the attributes of its `<a>`. */
export type Link = {
  href: string;
  target: string | undefined;
  download: string | undefined;
  rel: string | undefined;
};

/** The fields of an item that make it a link. */
export type LinkFields = Pick<LinkItem, 'href' | 'target' | 'download' | 'rel' | 'onClick'>;

/**
 * A guest's link is an action whose handler follows the address, since an older copy of the library can run that.
 * Under this key, the action also has the fields that let a newer copy draw it as a real link.
 */
export const AS_LINK = Symbol.for('cm-menu.link');

const SAFE_SCHEME = /^(https?|mailto|tel|blob):$/;

function schemeOf(href: string): string {
  try {
    return new URL(href, 'https://relative').protocol;
  } catch {
    return '';
  }
}

/** Says what is wrong with an address. Any other scheme could run a script, or start a program. */
export function checkAddress(href: unknown): string | undefined {
  if (typeof href !== 'string') return checkKind('item.href', href, 'string');
  const wanted = 'relative, http, https, mailto, tel or blob';
  return SAFE_SCHEME.test(schemeOf(href)) ? undefined : mustBe('item.href', wanted, href);
}

/** The calls of `routeLinks` that have not been undone. The last one counts. */
export const routers = shared('routers', () => new Set<{ navigate: (href: string) => unknown }>());

/** The address to give to the app's router, if there is a router and the link stays in the app. */
export function routeOf(
  { href, target, download, rel }: Link,
  owner: Document,
): string | undefined {
  if (!routers.size || download !== undefined || /\bexternal\b/i.test(rel ?? '')) return undefined;
  const frame = target || owner.querySelector('base[target]')?.getAttribute('target') || '_self';
  if (frame.toLowerCase() !== '_self' || !URL.canParse(href, owner.baseURI)) return undefined;
  const { protocol, host, pathname, search, hash } = new URL(href, owner.baseURI);
  // A router would read a path that begins with two slashes as another host.
  const isOwn =
    protocol === location.protocol && host === location.host && !pathname.startsWith('//');
  return isOwn ? pathname + search + hash : undefined;
}

/** Goes where a click on the link would, through the app's router if it has one. That router's faults go to `report`. */
export function followLink(link: Link, owner: Document, report: (cause: unknown) => void): void {
  const route = routeOf(link, owner);
  const navigate = [...routers].at(-1)?.navigate;
  if (route && navigate) new Promise((resolve) => resolve(navigate(route))).catch(report);
  else openLink(link, owner);
}

/** Leaves a link to the browser. The page hears nothing, since the anchor is not in it. */
export function openLink(link: Link, owner: Document): void {
  // For a link to another page, jsdom logs an error, and happy-dom may fetch the page.
  if (isSimulated && !link.href.startsWith('#')) return;
  const anchor = owner.createElement('a');
  for (const [name, value] of Object.entries(link)) {
    if (value !== undefined) anchor.setAttribute(name, value);
  }
  anchor.click();
}
