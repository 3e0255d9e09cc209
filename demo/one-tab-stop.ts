// Tab enters a list once, and the arrow keys move between its rows. Shift+F10 and shortcuts act on the focused row.
import { nothing, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

type Row = HTMLElement | SVGElement;

/** The row that a key moves to, or `undefined` if the key is for something else. */
export function indexAfterKey(
  event: KeyboardEvent,
  index: number,
  count: number,
): number | undefined {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const wanted = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: count - 1 }[event.key];
  return wanted === undefined ? undefined : Math.max(0, Math.min(wanted, count - 1));
}

function keepOneTabStop(list: Element, selector: string): void {
  const rows = (): Row[] => [...list.querySelectorAll<Row>(selector)];
  let stop: Row | undefined;

  function markStop(): void {
    if (!stop?.isConnected) [stop] = rows();
    for (const row of rows()) {
      for (const part of [row, ...row.querySelectorAll('button')]) {
        part.tabIndex = row === stop ? 0 : -1;
      }
    }
  }

  list.addEventListener('focusin', ({ target }) => {
    stop = (target as Element).closest<Row>(selector) ?? stop;
    markStop();
  });
  list.addEventListener('keydown', (event) => {
    if (!stop) return;
    const all = rows();
    const next = indexAfterKey(event as KeyboardEvent, all.indexOf(stop), all.length);
    if (next === undefined) return;
    event.preventDefault();
    all[next]?.focus();
  });
  new MutationObserver(markStop).observe(list, { childList: true, subtree: true });
}

/** Put it on a list, with a selector for the rows. */
export const oneTabStop = directive(
  class extends Directive {
    #isSetUp = false;

    render(selector: string): string {
      return selector;
    }

    override update({ element }: ElementPart, [selector]: [string]): unknown {
      if (!this.#isSetUp) keepOneTabStop(element, selector);
      this.#isSetUp = true;
      return nothing;
    }
  },
);
