import type { ReactiveElement } from '@lit/reactive-element';
import { drawNow, hasDrawn } from '../../menu/draw-menu.js';
import type { Item } from '../../model/types.js';
import { replay } from '../../page/events/replay.js';
import { plainScope } from '../../registry/collecting/scope.js';
import { door } from '../machinery-door.js';
import { currentMenu } from './current-menu.js';
import { openMenu } from './open-menu.js';

/**
 * Opens a menu of our own as soon as the page is idle, and closes it before it is painted or takes focus.
 * The first real menu then finds its code warm, its style sheet parsed and its font loaded. It stands in
 * the surface's closed shadow root, calls no provider and fires no event, so the page notices nothing.
 */
export function rehearse(surface: ReactiveElement): void {
  if (!('requestIdleCallback' in globalThis)) return;
  requestIdleCallback(() => {
    if (currentMenu() || !surface.isConnected || hasDrawn(surface.ownerDocument)) return;
    const own = { items: Array<Item>(20).fill({ label: 'Menu item' }) };
    const scope = { ...plainScope(door.createRegistry(), '', undefined), own };
    const menu = openMenu([{ scope, element: surface }], {
      gesture: { trigger: 'api', x: 0, y: 0 },
      subject: { target: surface, lifelines: [] },
      widget: surface,
      spot: { parent: surface.renderRoot },
    });
    drawNow(surface.ownerDocument);
    for (const Kind of [PointerEvent, MouseEvent, FocusEvent]) replay(new Kind(''), []);
    menu?.session.close('api');
  });
}
