import type { ReactiveElement } from '@lit/reactive-element';
import { isElement, matches } from '../../page/tree.js';
import { surfacesServing } from '../finding/surfaces.js';
import { door } from '../machinery-door.js';

let isPrepared = false;

/** Prepares the first opening when a pointer or focus first enters a surface. A page whose surfaces nobody enters pays nothing. */
export function onApproach(event: Event): void {
  if (isPrepared) return;
  const surfaces = event.composedPath().filter(isElement).flatMap(surfacesServing);
  // Only a `<cm-surface>` has a closed shadow root, in which the page cannot see the rehearsal.
  const surface = surfaces.find((each) => matches(each, 'cm-surface'));
  if (!surface) return;
  isPrepared = true;
  door.rehearse(surface as Element as ReactiveElement);
}
