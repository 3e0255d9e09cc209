// What a host and a guest say to each other. They may be of different releases, so a protocol's
// messages may gain optional fields, and any other change needs a new number.
import type { Modifiers, Trigger } from '../model/types.js';

export const PROTOCOL = 1;

export const MAX_MESSAGE_LENGTH = 1_000_000;
/** In one answer, and in all of a plugin's standing items together. */
export const MAX_GUEST_ITEMS = 10_000;
export const MAX_REGISTRATIONS = 1000;
export const TOO_MANY_ITEMS = 'sent over 10,000 items; use lazy submenus';

/**
 * Posted on the worker, window or port itself. Either side may be there first, so a guest says hello
 * when it starts and at each knock. A welcome brings the port for all the rest, unless no protocol fits.
 */
export type Greeting =
  | { cmMenu: 'knock' }
  | { cmMenu: 'hello'; nonce: string; protocols: number[] }
  | {
      cmMenu: 'welcome';
      nonce: string;
      protocol: number;
      plugin: string;
      hearsFaults?: boolean;
      hearsRefreshes?: boolean;
    };

/** Stands for one of the guest's functions. */
export type Ref = number;

/** An error, or a sentence that says what is wrong. */
export type WireFault = string | { name: string; message: string; stack?: string };

/** The fields of an item that cross as they are. */
export const PLAIN_FIELDS = [
  'type',
  'id',
  'group',
  'order',
  'path',
  'before',
  'after',
  'name',
  'shortcut',
  'otherShortcuts',
  'accessKey',
  'pinned',
  'keepOpen',
  'surface',
  'part',
  'keywords',
] as const;

/** The fields that the guest computes before they cross. */
export const TEXT_FIELDS = [
  'label',
  'icon',
  'color',
  'tooltip',
  'description',
  'placeholder',
] as const;
export const FLAG_FIELDS = ['visible', 'disabled', 'checked'] as const;

export type ComputedField = (typeof TEXT_FIELDS | typeof FLAG_FIELDS)[number];

export interface WireLink {
  href: string;
  isNewTab: boolean;
  download?: string;
  rel?: string;
}

export interface WireItem extends Partial<
  Record<(typeof PLAIN_FIELDS)[number] | ComputedField, unknown>
> {
  /** Why a field has no value. A fault in `visible` costs the item. */
  faults?: Partial<Record<ComputedField, WireFault>>;
  items?: WireItem[] | Ref;
  onClick?: Ref;
  alt?: WireItem;
  link?: WireLink;
}

export interface WireContext {
  surface: string;
  selection: readonly unknown[];
  trigger: Trigger;
  x: number;
  y: number;
  modifiers: Modifiers;
  checked?: boolean;
  /** Only for a provider. */
  query?: string;
  args?: unknown;
}

export interface Arguments {
  payload: unknown;
  context: WireContext;
  /** Set where a program waits for what the handler returns. An older guest sends nothing all the same. */
  wantsResult?: boolean;
}

/** What the host asks of a guest. Each gets exactly one reply. */
export type Question =
  | { kind: 'activate' | 'ping' }
  | ({ kind: 'provide' | 'run'; ref: Ref } & Arguments)
  | ({ kind: 'command'; id: string } & Arguments);

/** Those of one task are posted together, as a list. */
export type HostMessage =
  | (Question & { call: number })
  /** After `abort` the guest replies at once. After `release` it forgets the answer's functions. */
  | { kind: 'abort' | 'release'; call: number }
  | { kind: 'closed'; ref: Ref }
  | { kind: 'end' };

export interface Reply {
  items?: WireItem[];
  result?: unknown;
  fault?: WireFault;
}

export interface Registration {
  kind: 'register';
  ref: Ref;
  surfaces: string[];
  options: { group?: string; order?: number; timeout?: number; search?: boolean };
}

export interface Addition {
  kind: 'add';
  ref: Ref;
  surfaces: string[];
  items: WireItem[];
}

/** Asks for a menu of the provider `ref`, at a point in the frame's own client coordinates. */
export interface MenuRequest {
  kind: 'menu';
  ref: Ref;
  x: number;
  y: number;
  isByKey: boolean;
  init: Pick<PointerEventInit, 'pointerType' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;
}

/** What a guest says of its own accord. */
export type Statement =
  | Registration
  | Addition
  | MenuRequest
  | { kind: 'undo'; ref: Ref }
  | { kind: 'handles'; id: string }
  | { kind: 'key'; name: string; value: unknown }
  /** A rejection that nothing has handled. It is sent only to a host whose welcome has `hearsFaults`. */
  | { kind: 'fault'; message: string }
  /** It is sent only to a host whose welcome has `hearsRefreshes`. */
  | { kind: 'refresh'; surface?: string }
  | { kind: 'bye' };

export type GuestMessage = Statement | ({ kind: 'reply'; call: number } & Reply);

/** A guest posts each message as JSON, so that its size is known before it is read. `serial` only rises. */
export type Envelope = GuestMessage & { plugin: string; serial: number };
