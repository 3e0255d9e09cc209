import { createElement, type ReactNode } from 'react';
import { ROW_LINK, type RowLink } from '../model/adapter.js';
import type { MountContext } from '../model/types.js';
import { KEEP_EVENTS } from './keep-events.js';
import type { Portals } from './portals.js';

type Content = ReactNode | ((payload: unknown, context: MountContext) => ReactNode);

/** For each custom row on screen, the function that brings it up to date. */
const updates = new Set<() => void>();

let hasRendered = false;

export function noteRender(): void {
  hasRendered = true;
}

/**
 * Called after any component's render, before React has finished with the event behind it. If a controlled field
 * got its new value only with the menu's next frame, React would put the old value back, and the caret would jump.
 */
export function updateContent(): void {
  // Once for all the components of a render.
  if (!hasRendered) return;
  hasRendered = false;
  for (const update of updates) update();
}

/** The `mount` of an item that has `content`. */
export function mountContent(
  portals: Portals,
  container: HTMLElement,
  { [ROW_LINK]: link, signal, close }: MountContext & { [ROW_LINK]?: RowLink },
): (() => void) | undefined {
  if (!link) return undefined;
  let shown: { content?: Content; payload?: unknown; context?: object } = {};

  const update = (): void => {
    const row = link.read();
    if (!row || signal.aborted) return;
    const { payload, context } = row;
    const { content } = row.item as { content: Content };
    if (content === shown.content && payload === shown.payload && context === shown.context) return;
    shown = { content, payload, context };
    const draw = (): ReactNode =>
      createElement(
        'div',
        KEEP_EVENTS,
        typeof content === 'function' ? content(payload, { ...context, signal, close }) : content,
      );
    portals.set(container, { draw, onFault: link.fail });
  };

  link.onDrawn = update;
  updates.add(update);
  update();
  return () => {
    updates.delete(update);
    portals.delete(container);
  };
}
