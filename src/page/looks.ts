import { addRules } from './adopt-styles.js';
import { colorSchemeOf } from './color-scheme.js';
import { all, type Stop } from './listen.js';
import { firstMatch, isRtl, pathOf } from './tree.js';
import { zoomOf } from './zoom.js';

/** Gives a menu that stands in `parent` what it would have inherited from `source`. */
export function takeLooks(menu: HTMLElement, source: Element, parent: Element): Stop {
  menu.dir = isRtl(source) ? 'rtl' : 'ltr';
  const lang = firstMatch(pathOf(source), '[lang]')?.lang;
  if (lang) menu.lang = lang;
  else menu.removeAttribute('lang');
  menu.style.setProperty('--_scheme', colorSchemeOf(source));

  // Like a native menu, it keeps its size in zoomed content, and so its pixels are the viewport's.
  const zoom = zoomOf(parent);
  menu.style.zoom = zoom === 1 ? '' : `${1 / zoom}`;

  // In a `:host` rule they give way to the page's own rules for the menu, as inherited values do.
  const declarations = parent === source ? '' : propertiesNotInherited(source, parent);
  return declarations && menu.shadowRoot
    ? addRules(menu.shadowRoot, `:host{${declarations}}`)
    : all();
}

/** All custom properties count, since the colours of items and the rules for parts may use the page's own. */
function propertiesNotInherited(source: Element, parent: Element): string {
  const wanted = getComputedStyle(source);
  const inherited = getComputedStyle(parent);
  // Chromium lists custom properties only in the map, which Firefox lacks.
  const names = 'computedStyleMap' in Element.prototype ? source.computedStyleMap().keys() : wanted;
  return [...names]
    .filter((name) => name.startsWith('--'))
    .filter((name) => wanted.getPropertyValue(name) !== inherited.getPropertyValue(name))
    .map((name) => `${CSS.escape(name)}:${wanted.getPropertyValue(name)};`)
    .join('');
}
