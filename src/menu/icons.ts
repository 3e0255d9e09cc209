import { isList } from '../model/collections.js';
import { checkKind, refuse } from '../model/expect.js';
import { shared } from '../model/shared.js';
import { isElement } from '../page/tree.js';

/** Gives the node for an icon's name, or nothing if it is unknown. */
export type IconResolver = (name: string) => Node | null | undefined;

type Shape = readonly [
  tag: string,
  attributes: Record<string, string | number>,
  children?: readonly Shape[],
];

const LUCIDE_SVG = {
  viewBox: '0 0 24 24',
  fill: 'none',
  stroke: 'currentColor',
  'stroke-width': 2,
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

const icons = shared<{ resolver?: IconResolver }>('icons', () => ({}));

/** Sets how icon names become nodes. With no resolver, a page's `lucide` global is used. */
export function setIcons(resolver: IconResolver | undefined): void {
  refuse(resolver !== undefined && checkKind('resolver', resolver, 'function'));
  icons.resolver = resolver;
}

/**
 * Makes a resolver for kebab-case names from Lucide's exports.
 *
 * @example
 * setIcons(lucideIcons({ Star, Trash2 })); // 'star', 'trash-2'
 */
export function lucideIcons(exports: Readonly<Record<string, unknown>>): IconResolver {
  refuse(checkKind('icons', exports, 'object'));
  const component = Object.keys(exports).find(
    (name) =>
      /^[A-Z]/.test(name) && Object(exports[name]) === exports[name] && !isList(exports[name]),
  );
  refuse(
    component &&
      `icons.${component} is a component; import the icons from 'lucide', not from a framework's package such as 'lucide-react'`,
  );
  return resolverOf(exports);
}

function resolverOf(exports: Readonly<Record<string, unknown>>): IconResolver {
  return (name) => {
    const icon = exports[name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())];
    if (!isList(icon)) return undefined;
    // Older releases of Lucide include the `svg` element.
    return draw((icon[0] === 'svg' ? icon : ['svg', LUCIDE_SVG, icon]) as Shape);
  };
}

function draw([tag, attributes, children = []]: Shape): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children.map(draw));
  return element;
}

/** Always a copy: one node may serve many rows, or stand in the page. */
export function iconNode(icon: string | Node): Node | undefined {
  if (typeof icon !== 'string') return icon.cloneNode(true);
  const resolver =
    icons.resolver ?? resolverOf((globalThis as { lucide?: Record<string, unknown> }).lucide ?? {});
  return resolver(icon)?.cloneNode(true);
}

/** Whether an icon would not draw in our shadow root: it uses a sprite of the page's, or a class, as icon fonts do. */
export function needsPage(icon: Node): icon is Element {
  if (!isElement(icon)) return false;
  const byClass = '[class]:not(svg, svg *)';
  return icon.matches(byClass) || !!icon.querySelector(`use, ${byClass}`);
}
