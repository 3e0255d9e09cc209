import type { PageWindow } from '../page/windows/windows.js';

/** The Sanitizer API. */
type Parser = { parseHTML?: (markup: string, options: { sanitizer: object }) => Document };

/**
 * The browser takes out all that runs a script. These would still restyle or redirect the page, or might parse
 * differently when the app stores the content as text and shows it again.
 */
const REMOVED =
  'base link meta title style template noscript noembed noframes xmp plaintext form dialog audio video'.split(
    ' ',
  );
const FOREIGN = [
  { name: 'svg', namespace: 'http://www.w3.org/2000/svg' },
  { name: 'math', namespace: 'http://www.w3.org/1998/Math/MathML' },
];
/** With these, pasted content could pass for the page's own elements, or work them. */
const REMOVED_ATTRIBUTES = /^(id|name|is|slot|autofocus|form|for|popover.*|command.*|data-.*)$/;

/** The harmless nodes of some markup. There are none in a browser that cannot sanitise. They must never be serialised and parsed again. */
export function sanitize(markup: string, view: PageWindow): Node[] {
  const sanitizer = { removeElements: [...REMOVED, ...FOREIGN] };
  const body = markup && (view.Document as Parser).parseHTML?.(markup, { sanitizer }).body;
  if (!body) return [];
  for (const element of body.querySelectorAll('*')) {
    for (const name of element.getAttributeNames()) {
      if (REMOVED_ATTRIBUTES.test(name)) element.removeAttribute(name);
    }
    // In the page, a custom element would run the app's code.
    if (element.localName.includes('-')) element.replaceWith(...element.childNodes);
  }
  if (!body.textContent.trim() && !body.querySelector('img,table,hr')) return [];
  const [first, second] = [...body.childNodes].filter((node) =>
    node.nodeName === '#text' ? node.textContent?.trim() : node.nodeName !== '#comment',
  );
  // As in the browser's own paste, a single paragraph joins the line that it is pasted into.
  return [...(first && !second && /^(P|DIV)$/.test(first.nodeName) ? first : body).childNodes];
}
