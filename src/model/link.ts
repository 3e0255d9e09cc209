import { checkKind, mustBe } from './expect.js';
import { isSimulated } from './is-simulated.js';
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

/** Goes where a click on the link would. The page hears nothing, since the anchor is not in it. */
export function followLink(link: Link, owner: Document): void {
  // For a link to another page, jsdom logs an error, and happy-dom may fetch the page.
  if (isSimulated && !link.href.startsWith('#')) return;
  const anchor = owner.createElement('a');
  for (const [name, value] of Object.entries(link)) {
    if (value !== undefined) anchor.setAttribute(name, value);
  }
  anchor.click();
}
