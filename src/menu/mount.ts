import { colorSchemeOf } from '../dom/color-scheme.js';
import { isElement, isRtl, matches, pathOf } from '../dom/tree.js';
import { zoomOf } from '../dom/zoom.js';
import { menuStyles } from './styles.js';

/** Outside one of these, a menu would be inert, lose its focus to a trap, or dismiss it. */
const LAYER = 'body,:modal,:fullscreen,:popover-open,dialog,[aria-modal=true],[role$=dialog]';
const CHILDLESS = 'canvas,video,img,svg';
/** Inside one of these, a menu would not show, would set it off, or would spoil its semantics. */
const UNFIT = `${CHILDLESS},a,button,label,summary,table,ul,ol,[contenteditable],[aria-hidden=true],[role$=grid],[role*=list],[role=table],[role=tree],[role=button]`;

/** The dialog that a menu at a bare point belongs in, or else the body. */
export function layerAt(x: number, y: number): Element {
  const path = pathOf(document.elementFromPoint(x, y) ?? document);
  return (
    path.find((node) => matches(node, LAYER)) ?? document.querySelector(':modal') ?? document.body
  );
}

/**
 * Puts a menu into the page: in its surface where it can, to inherit the theme and to be inside
 * whatever dialog or focus trap holds the target. Returns a function that removes what it added.
 */
export function mount(menu: HTMLElement, target: Element, source: Element): () => void {
  let parent: ParentNode | null | undefined;
  for (const node of pathOf(target)) {
    if (matches(node, LAYER)) {
      parent ??= node;
      break;
    }
    const beside = (node as ShadowRoot).mode === 'closed' ? (node as ShadowRoot).host : node;
    if (node === source && matches(node, 'cm-surface,cm-menubar')) {
      parent = node;
      menu.removeAttribute('slot');
    } else if (node === target || beside !== node || matches(node, UNFIT)) {
      parent = beside.parentNode;
      if ((beside as Element).slot) menu.slot = (beside as Element).slot;
    }
  }
  if (!parent || parent === document) parent = document.body;

  // A fullscreen canvas can hold no menu, and only a modal dialog is not inert beside it.
  const dialog = matches(parent, CHILDLESS) ? document.createElement('dialog') : undefined;
  if (dialog) {
    dialog.style.cssText = 'all:unset;position:fixed';
    document.body.append((parent = dialog));
    dialog.showModal();
  }

  // Like a native menu, it keeps its size in zoomed content, and so its pixels are the viewport's.
  const holder = pathOf(parent).find(isElement) ?? source;
  const zoom = zoomOf(holder);
  if (zoom !== 1) menu.style.zoom = `${1 / zoom}`;

  copyLooks(menu, source, holder);
  parent.append(menu);
  return () => dialog?.remove();
}

/** Gives the menu whatever it would have inherited from `source`, but does not from `parent`. */
function copyLooks(menu: HTMLElement, source: Element, parent: Element): void {
  menu.dir = isRtl(source) ? 'rtl' : 'ltr';
  const lang = pathOf(source).find((node) => matches(node, '[lang]'))?.lang;
  if (lang) menu.lang = lang;

  menu.style.setProperty('--_scheme', colorSchemeOf(source));

  if (parent === source) return;
  const style = getComputedStyle(source);
  const inherited = getComputedStyle(parent);
  for (const [property] of menuStyles.cssText.matchAll(/--cm-[\w-]+/g)) {
    const value = style.getPropertyValue(property);
    if (value !== inherited.getPropertyValue(property)) menu.style.setProperty(property, value);
  }
}
