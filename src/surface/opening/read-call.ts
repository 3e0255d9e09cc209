import { checkKind, refuse } from '../../model/expect.js';
import {
  checkAnchor,
  checkPlacement,
  elementOf,
  type Anchor,
  type Placement,
} from '../../page/events/anchor.js';
import { gestureAt, pointOf, type Gesture } from '../../page/events/gesture.js';
import { triggerOf } from '../../page/events/trigger.js';
import { keyboardTargetsIn } from '../../page/keys/keyboard-target.js';
import { layerOf, usableLayerFor } from '../../page/place/layers.js';
import { firstMatch, isElement, isWithin, originOf, pathOf } from '../../page/tree.js';
import { warn } from '../../model/warn.js';
import { elementAtPoint } from '../../page/windows/simulated-dom.js';
import { checkElement, checkSameOrigin } from '../../page/windows/windows.js';
import { door } from '../machinery-door.js';
import type { Occasion } from './occasion.js';

/** The options of `showMenu` that say where, and for what. */
interface Call {
  event?: Event;
  x?: number;
  y?: number;
  anchor?: Anchor;
  placement?: Placement;
  target?: Element | null;
}

/** What is known of a call once nothing is wrong with it. */
interface CheckedCall {
  owner: Document;
  event: Event | undefined;
  /** The elements that the call names. */
  named: Element[];
  /** Those that it leads to, which a live widget may redraw. */
  implied: (Element | undefined)[];
  /** The element whose listener has made it. */
  handler: Element | undefined;
  /** Absent if the event is to say where. */
  position: Gesture | undefined;
  placement: Placement | undefined;
}

/** Throws if a call of `showMenu` is wrong, and changes nothing. */
export function checkCall(call: Call): CheckedCall {
  const { anchor, target } = call;
  const { event, handler } = unwrap(call.event);
  const clicked = event && [originOf(event), event.target].find(isElement);
  refuse(target ? checkElement('options.target', target) : undefined);
  refuse(anchor && checkAnchor('options.anchor', anchor));
  refuse(clicked && checkElement('the target of options.event', clicked));
  refuse(checkPlacement('options.placement', call.placement));

  const atAnchor = elementOf(anchor);
  const named = [target, anchor].filter(isElement);
  const view = (event as UIEvent | undefined)?.view;
  const owner = (atAnchor ?? clicked ?? target)?.ownerDocument ?? view?.document ?? document;
  refuse(
    named.some(({ ownerDocument }) => ownerDocument !== owner) &&
      'options.target is in another document than the event or the anchor',
  );
  const position = !event || anchor || call.x !== undefined ? gestureAt(call) : undefined;
  const placement = call.placement || undefined;
  return { owner, event, named, implied: [atAnchor, clicked], handler, position, placement };
}

/** Works out where a call wants its menu. Returns nothing if what it is for has gone. */
export function occasionOfCall(call: CheckedCall): Occasion | undefined {
  const { owner, event, named, implied, handler, placement } = call;
  const gone = named.find(({ isConnected }) => !isConnected);
  if (gone) {
    warn(gone, 'showMenu() shows nothing, since its target or anchor is not in the page');
    return undefined;
  }

  const present = [...named, ...implied, handler].find((element) => element?.isConnected);
  const gesture = { ...gestureOf(call, present), placement };
  const target = present ?? layerAt(owner, gesture);

  // A live widget redraws the node that was clicked. The menu is then for whatever handled the event.
  const fallback = event || implied.some(Boolean) ? handler : target;
  const lifelines = named.length ? named : [fallback].filter((element) => !!element);
  const widget = handler && isWithin(target, handler) ? handler : target;
  return { gesture, subject: { target, lifelines }, widget };
}

/** React wraps its events, and only the wrapper knows which element is handling one. */
function unwrap(given: Event | undefined): { event?: Event; handler?: Element } {
  if (!given) return {};
  refuse(checkSameOrigin('options.event', given) ?? checkKind('options.event', given, 'object'));
  const event = (given as { nativeEvent?: Event }).nativeEvent ?? given;
  refuse(
    typeof event.composedPath !== 'function' &&
      "options.event must be the DOM's own event; a widget's often holds it as originalEvent or browserEvent",
  );
  const { currentTarget } = given;
  // A control in the open menu is about to go with that.
  const isLasting = isElement(currentTarget) && !firstMatch(pathOf(currentTarget), 'cm-menu');
  return { event, handler: isLasting ? currentTarget : undefined };
}

function gestureOf({ event, position }: CheckedCall, element: Element | undefined): Gesture {
  if (!event) return position as Gesture;
  const trigger = triggerOf(event);
  if (position) return { ...position, trigger, event };
  if (trigger === 'keyboard' && element) {
    return door.gestureOfKey(keyboardTargetsIn(element)[0] ?? element, event);
  }
  return { ...pointOf(event), trigger, event };
}

/** The dialog that a menu at a bare point belongs in, or else the body. */
function layerAt(owner: Document, { x, y }: Gesture): Element {
  return usableLayerFor(layerOf(elementAtPoint(owner, x, y) ?? owner.body));
}
