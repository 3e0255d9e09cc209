import type { Plugin, Registry, SelectContext } from '../core.js';

/** Where a guest runs. */
export type GuestPlace = Worker | HTMLIFrameElement | MessagePort;

/** The part of an extension host's `api` that a guest's own plugin handle lacks. */
export interface CommandsAndKeys {
  command: (id: string, handler: (payload: unknown, context: SelectContext) => unknown) => unknown;
  setKey: (name: string, value: unknown) => void;
}

/** All that the host has decided about one guest. */
export interface Terms {
  readonly plugin: Plugin;
  readonly registry: Registry;
  readonly surfaces: readonly string[];
  /** Whether its `search` providers may hear what people type. */
  readonly search: boolean;
  readonly timeout: number;
  readonly commandTimeout: number;
  readonly origin: string | undefined;
  readonly start: (run: { signal: AbortSignal }) => GuestPlace | PromiseLike<GuestPlace>;
  /** What the guest may see of a payload, or of a selected thing. */
  readonly share: (thing: unknown, surface: string) => unknown;
}

export const isGranted = ({ surfaces }: Terms, name: string): boolean =>
  surfaces.includes('*') || surfaces.includes(name);

export const notGranted = (name: string): string => `the surface "${name}" is not granted`;
