// How a component's props reach its element. React sets no properties while it hydrates, and before version 19 none at all.
import type { SurfaceElement } from '../surface/elements/surface-element.js';

export type Props = Record<string, unknown>;

/** The props that are events, by their events' names. */
export const EVENTS = {
  'contextmenu-request': 'onRequest',
  'cm-open': 'onOpen',
  'cm-select': 'onSelect',
  'cm-close': 'onClose',
};

/** The props that cannot be written as attributes. */
const OBJECTS = ['payload', 'selection', 'keyboardTarget'];

export interface SortedProps {
  /** The element's own properties that are also attributes. */
  own: Props;
  objects: Props;
  /** What any element takes, such as `id` and `style`. */
  common: Props;
}

const attributeOf = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** An empty `shortcuts` means true. */
const isAbsent = (value: unknown): boolean =>
  value === undefined || value === null || value === false;

export function sortProps(props: Props, ownNames: readonly string[]): SortedProps {
  const own = Object.fromEntries(ownNames.map((name) => [name, props[name]]));
  const objects = Object.fromEntries(OBJECTS.map((name) => [name, props[name]]));
  const taken = [...ownNames, ...OBJECTS, ...Object.values(EVENTS), 'items'];
  const common: Props = {};
  for (const [name, value] of Object.entries(props)) {
    // React 18 writes `className` and `hidden={false}` to a custom element just as they are.
    const isOff = name === 'hidden' && !value;
    if (!taken.includes(name) && !isOff) common[name === 'className' ? 'class' : name] = value;
  }
  return { own, objects, common };
}

/** As props for React to write: on a server, and when it creates the element. */
export const attributesOf = (own: Props): Props =>
  Object.fromEntries(
    Object.entries(own).flatMap(([name, value]) =>
      isAbsent(value) ? [] : [[attributeOf(name), value]],
    ),
  );

/** Brings an element up to date, whether or not it has been defined. */
export function applyProps(element: HTMLElement, { own, objects }: SortedProps): void {
  for (const [name, value] of Object.entries(own)) {
    const attribute = attributeOf(name);
    const text = isAbsent(value) ? null : value === true ? '' : String(value);
    if (text === element.getAttribute(attribute)) continue;
    if (text === null) element.removeAttribute(attribute);
    else element.setAttribute(attribute, text);
  }
  const surface = element as Partial<SurfaceElement>;
  if (surface.rendered) surface.rendered(objects);
  else assignProperties(element, { ...own, ...objects });
}

/** An element that is not defined yet keeps them for later, and a right click that is held goes by them. */
function assignProperties(element: HTMLElement, values: Props): void {
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined || name in element) Reflect.set(element, name, value);
  }
}
