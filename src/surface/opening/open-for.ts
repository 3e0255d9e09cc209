import type { Gesture } from '../../page/events/gesture.js';
import type { Subject } from '../../page/place/watch-subject.js';
import { selectorOf, type Hit } from '../finding/hits.js';
import { servedBy } from '../finding/surfaces.js';
import { door } from '../machinery-door.js';
import { currentMenu, type OpenMenu } from './current-menu.js';
import type { Occasion, Request } from './occasion.js';
import { forOuter, requestChain } from './request.js';

/** Opens the menu of the innermost surface that has anything, with what it inherits. */
export function openFor(hits: readonly Hit[], gesture: Gesture): OpenMenu | undefined {
  currentMenu()?.session.close('replaced');
  let rest = hits;
  while (rest.length) {
    const [hit] = rest;
    const { granted, isRefused } = requestChain(rest, rest === hits ? gesture : forOuter(gesture));
    const [own, ...inherited] = granted;
    if (!hit || !own) return undefined;
    const menu = door.openMenu([own, ...inherited], occasionOf(hit, granted, gesture));
    if (menu || isRefused) return menu;
    rest = rest.slice(granted.length);
  }
  return undefined;
}

/** The same for a person's gesture, whose event is cancelled if a menu opens. Returns false if none does. */
export function answerGesture(hits: readonly Hit[], gesture: Gesture): boolean {
  const isOpen = hits.length > 0 && !!openFor(hits, gesture);
  if (isOpen) gesture.event?.preventDefault();
  return isOpen;
}

/** What a surface's menu is for, and how to know that again after the page has drawn it anew. */
export function subjectOf({ surface, target }: Hit): Subject {
  const { identity: attribute } = surface;
  const within = servedBy(surface) ?? surface;
  return {
    target,
    lifelines: [target, surface],
    identity: attribute ? { attribute, selector: selectorOf(surface), within } : undefined,
  };
}

export function occasionOf(hit: Hit, requests: Request[], gesture: Gesture): Occasion {
  const { surface, target } = hit;
  const lifelines = [target, ...requests.map(({ element }) => element)];
  const subject = { ...subjectOf(hit), lifelines };
  return { gesture, subject, widget: servedBy(surface) ?? surface, surface };
}
