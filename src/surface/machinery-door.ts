// The elements reach all code that can load late through `door`. Each entry point fills that object in.
import type { ReactiveElement } from '@lit/reactive-element';
import type { Gesture } from '../page/events/gesture.js';
import type { Registry } from '../registry/types.js';
import type { Surface } from './finding/surfaces.js';
import type { OpenMenu } from './opening/current-menu.js';
import type { Occasion, Requests } from './opening/occasion.js';
import type { Claim } from './shortcuts/claim.js';

export interface BarDriver {
  /** Follows a change in the bar's properties, or in its place in the page. */
  sync(): void;
  stop(): void;
  /** Follows a change in the `<cm-items>` inside the bar, and calls no provider. */
  markupChanged(): void;
  /** Reads the bar's payload and selection again, and calls no provider unless they have changed. */
  checkScopes(): void;
  /** Answers F10, or Alt with a root's access key. Returns false if the key is neither. */
  enterBy(event: KeyboardEvent): boolean;
}

export interface Machinery {
  /** Returns nothing if there is no menu to show, now or later. */
  openMenu: (requests: Requests, occasion: Occasion) => OpenMenu | undefined;
  gestureOfKey: (element: Element, event: Event) => Gesture;
  /** Shows a line of text near a point, where a menu has just stood. */
  showNotice: (text: string, near: Element, point: { x: number; y: number }) => void;
  rehearse: (surface: ReactiveElement) => void;
  /** Returns false if no item takes the key. */
  runShortcut: (claim: Claim) => boolean;
  /** Draws a bar in its shadow root. Until the code has loaded it returns nothing, and then has the bar update. */
  driveBar: (bar: Surface & ReactiveElement, root: ShadowRoot) => BarDriver | undefined;
}

export interface Door extends Machinery {
  createRegistry: () => Registry;
}

export const door = {} as Door;
