// Which elements a person can work, whether they are native or their ARIA likes.
import { childrenOf, focusedElement, isEditable, isElement, matches, takesText } from './tree.js';
import { supportsCss } from './windows/simulated-dom.js';

export const withRoles = (...roles: string[]): string =>
  roles.map((role) => `[role~=${role}]`).join();

export const BUTTON = `button,summary,input[type=button],input[type=submit],input[type=reset],input[type=image],${withRoles('button')}`;
export const LINK = `a[href],area[href],${withRoles('link')}`;
const TYPED_IN = `select,${withRoles('textbox', 'searchbox', 'combobox', 'spinbutton')}`;
const HOLDS_VALUE = `input,textarea,${TYPED_IN},${withRoles('slider', 'checkbox', 'switch', 'radio')}`;

/** A component whose shadow root may be closed, so that nothing is known of what it holds. */
export const isOpaque = (node: unknown): node is HTMLElement =>
  isElement(node) && node.localName.includes('-') && !node.shadowRoot && node.matches(':defined');

/** Such a component, when focus is on something inside it. */
const hidesFocus = (node: unknown): boolean =>
  isOpaque(node) && node.tabIndex < 0 && node.matches(':focus:not([tabindex])');

/** A text field, an editor or a select; or what may be one, for all that can be seen. */
export const takesTyping = (node: unknown): boolean =>
  takesText(node) ||
  matches(node, TYPED_IN) ||
  !!(node as { editContext?: unknown } | null)?.editContext ||
  hidesFocus(node);

/** A control that a person sets, or its label. A button or a link is only pressed. */
export const holdsValue = (node: unknown): boolean =>
  matches(node, HOLDS_VALUE) ||
  takesTyping(node) ||
  (matches(node, 'label') && !!(node as HTMLLabelElement).control);

export const isControl = (node: unknown): boolean =>
  holdsValue(node) || matches(node, `${BUTTON},${LINK},[tabindex],[controls]`);

/** Whether a control shows its list, its calendar or its colours. */
export function hasOpenPopup(node: unknown): boolean {
  const native = supportsCss('selector(:open)') ? ',select:open,input:open' : '';
  return matches(node, `[aria-expanded=true]:is([aria-haspopup],[role=combobox])${native}`);
}

/** What may take focus inside an element, in order. */
function candidatesIn(parent: Element): HTMLElement[] {
  return childrenOf(parent)
    .filter(isElement)
    .flatMap((child) => {
      const isLeftOut = child.hasAttribute('tabindex') && child.tabIndex < 0;
      const isStop = child.tabIndex >= 0 || isEditable(child) || isOpaque(child);
      const inside = isEditable(child) ? [] : candidatesIn(child);
      return isStop && !isLeftOut ? [child, ...inside] : inside;
    });
}

const areOneSet = (a: Element | null, b: Element): boolean =>
  [a, b].every((each) => matches(each, 'input[type=radio][name]')) &&
  a?.getAttribute('name') === b.getAttribute('name');

/**
 * Moves focus to the next or previous control inside `holder`, as Tab would, or from outside to the
 * first. Returns false if there is none.
 */
export function focusNextControl(holder: Element, direction: 1 | -1): boolean {
  const focused = focusedElement(holder);
  const candidates = candidatesIn(holder);
  if (direction < 0) candidates.reverse();
  const place = focused ? candidates.indexOf(focused) : -1;
  const checked = candidates.filter((each) => each.matches(':checked'));
  // A set of radios is one stop.
  const isPassedOver = (candidate: Element): boolean =>
    [focused, ...checked].some((other) => other !== candidate && areOneSet(other, candidate));

  // Trying is the surest way to pass over what is disabled, hidden or inert.
  return candidates.slice(place + 1).some((candidate) => {
    if (!isPassedOver(candidate)) candidate.focus({ preventScroll: true });
    return focusedElement(holder) !== focused;
  });
}
