import { expect } from '@open-wc/testing';
import { afterTest, page } from './page.js';

/** Every event that this browser has, found in another way than the library's. */
const TYPES = [
  'focusin',
  'focusout',
  'touchstart',
  'touchmove',
  'touchend',
  'compositionstart',
  'textInput',
];
for (const name in document.body) if (name.startsWith('on')) TYPES.push(name.slice(2));

/** From now on, notes all that a host could notice. Returns a function that asserts that there was nothing. */
export function watchHost() {
  const noticed = [];
  const isOurs = (node) => /^CM-(MENU|CUSTOMIZE)$/.test(node.nodeName);
  const observer = new MutationObserver((records) => {
    for (const { type: kind, target, addedNodes, removedNodes, attributeName } of records) {
      const changed = kind === 'childList' ? [...addedNodes, ...removedNodes] : [target];
      if (!changed.every(isOurs)) {
        noticed.push(`${kind} ${attributeName ?? ''} of ${target.nodeName}`);
      }
    }
  });
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  afterTest(() => observer.disconnect());

  for (const name of TYPES) {
    const hear = (event) => event.composedPath().some(isOurs) && noticed.push(name);
    page.on(document, name, hear, true);
    page.on(page.root, name, hear, true);
    page.on(window, name, hear);
  }

  const layout = () =>
    JSON.stringify([
      scrollY,
      document.documentElement.scrollHeight,
      ...Array.from(page.root.querySelectorAll(':not(cm-menu)'), (each) => [
        each.getBoundingClientRect(),
        getComputedStyle(each).borderRadius,
      ]),
    ]);
  const before = layout();
  return () => expect([noticed, layout()]).to.deep.equal([[], before]);
}
