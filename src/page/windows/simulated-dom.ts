// All that jsdom and happy-dom lack, and what stands in for it. An app's unit tests run there, with no set-up.
// Nothing is added to their globals, where it would mislead other libraries.
import { isSimulated } from '../../model/is-simulated.js';

/** jsdom and happy-dom draw nothing, so nothing is styled, measured or placed, and every row of a long list is in the DOM. */
export { isSimulated };

const NOTHING = ':not(*)';

/** Selectors for the top layer, which they do not have. */
export const MODAL = isSimulated ? 'dialog[open]' : ':modal';
export const FULLSCREEN = isSimulated ? NOTHING : ':fullscreen';
export const OPEN_POPOVER = isSimulated ? NOTHING : ':popover-open';

export function showOnTop(popover: HTMLElement): void {
  if (!isSimulated && !popover.matches(OPEN_POPOVER)) popover.showPopover();
}

export function showModal(dialog: HTMLDialogElement): void {
  if (isSimulated) dialog.setAttribute('open', '');
  else dialog.showModal();
}

export function closeDialog(dialog: HTMLDialogElement): void {
  if (isSimulated) dialog.dispatchEvent(new Event('close'));
  else dialog.close();
}

export type SizeObserver = Pick<ResizeObserver, 'observe' | 'disconnect'>;

const NO_OBSERVER: SizeObserver = { observe: () => undefined, disconnect: () => undefined };

export function observeSizes(
  view: typeof globalThis,
  callback: ResizeObserverCallback,
): SizeObserver {
  return isSimulated ? NO_OBSERVER : new view.ResizeObserver(callback);
}

/** Tells when more or less of a child shows inside a box that clips it. */
export function observeClipping(
  view: typeof globalThis,
  root: Element,
  callback: () => void,
): SizeObserver {
  if (isSimulated) return NO_OBSERVER;
  return new view.IntersectionObserver(callback, { root, threshold: [0, 0.25, 0.5, 0.75, 1] });
}

export type SightObserver = Pick<IntersectionObserver, 'observe' | 'unobserve'>;

export type Sighting = Pick<IntersectionObserverEntry, 'target' | 'isIntersecting'>;

/** Tells when elements come on screen and leave it. Where nothing is drawn, all are on screen. */
export function observeSight(
  view: typeof globalThis,
  callback: (sightings: Sighting[]) => void,
): SightObserver {
  if (!isSimulated) return new view.IntersectionObserver(callback);
  return {
    observe: (target) => void Promise.resolve([{ target, isIntersecting: true }]).then(callback),
    unobserve: () => undefined,
  };
}

/** A query that matches nothing there, and never changes. */
export const mediaQuery = (view: Window, query: string): EventTarget & { matches: boolean } =>
  isSimulated ? Object.assign(new EventTarget(), { matches: false }) : view.matchMedia(query);

export const elementAtPoint = (
  root: Document | ShadowRoot,
  x: number,
  y: number,
): Element | null => (isSimulated ? null : root.elementFromPoint(x, y));

export const sheetsOf = (root: ShadowRoot): CSSStyleSheet[] =>
  isSimulated ? [] : [...root.styleSheets, ...root.adoptedStyleSheets];

export const matchesMedia = (view: Window, query: string): boolean =>
  !isSimulated && view.matchMedia(query).matches;

export const supportsCss = (condition: string): boolean => !isSimulated && CSS.supports(condition);

export const escapeCss = (text: string): string =>
  isSimulated ? text.replace(/[^\w-]/gu, '\\$&') : CSS.escape(text);

export const hasPointerCapture = (element: Element, pointerId: number): boolean =>
  !isSimulated && element.hasPointerCapture(pointerId);

export function isContentEditable(element: HTMLElement): boolean {
  if (!isSimulated) return element.isContentEditable;
  const value = element.closest('[contenteditable]')?.getAttribute('contenteditable');
  return (value ?? 'false') !== 'false';
}

/** happy-dom throws while focus is in another shadow root. */
export function activeElementIn(root: Document | ShadowRoot | null | undefined): Element | null {
  try {
    return root?.activeElement ?? null;
  } catch {
    return null;
  }
}

export function assignedSlotOf(node: Element): HTMLSlotElement | null | undefined {
  if (!isSimulated) return node.assignedSlot;
  const slots = node.parentElement?.shadowRoot?.querySelectorAll('slot') ?? [];
  return [...slots].find(({ name }) => name === (node.getAttribute?.('slot') ?? ''));
}

/** What their test tools send. happy-dom's elements do not list the types of their events. */
export const SIMULATED_EVENT_TYPES = !isSimulated
  ? []
  : [
      ...['pointer', 'mouse'].flatMap((device) =>
        ['down', 'up', 'move', 'over', 'out', 'enter', 'leave'].map((step) => device + step),
      ),
      ...[
        'click',
        'auxclick',
        'dblclick',
        'contextmenu',
        'pointercancel',
        'wheel',
        'focus',
        'blur',
      ],
      ...['keydown', 'keypress', 'keyup', 'beforeinput', 'input', 'change', 'submit'],
      ...['cut', 'copy', 'paste'],
    ];

/* eslint-disable @typescript-eslint/no-deprecated -- nothing else edits with the browser's undo history */
export const hasEditingCommand = (owner: Document, name: string): boolean =>
  !isSimulated && owner.queryCommandSupported(name);

export const isEditingCommandEnabled = (owner: Document, name: string): boolean =>
  isSimulated || owner.queryCommandEnabled(name);

/** The simulated DOMs lack `execCommand`, unless a test has put a spy there. */
export const runEditingCommand = (owner: Document, name: string, value?: string): boolean =>
  typeof owner.execCommand === 'function' && owner.execCommand(name, false, value);
/* eslint-enable @typescript-eslint/no-deprecated */

/** Test runners load Lit's development build, which would warn in every file that it is not for production. */
export function quietLit(): void {
  if (isSimulated) {
    (globalThis as { litIssuedWarnings?: Set<string> }).litIssuedWarnings?.add('dev-mode');
  }
}
