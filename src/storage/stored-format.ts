import { copyOverrides } from '../model/check-overrides.js';
import { checkKind, mustBe, refuse } from '../model/expect.js';
import type { Override } from '../model/types.js';

const VERSION = 1;

export type OverridesBySurface = Map<string, Override[]>;

/** The stored text. It, and each override in it, may have fields that a later release or a person has added. */
export interface Stored {
  version: unknown;
  surfaces: Record<string, Override[]>;
}

/** Reads stored overrides. Throws, naming the cause, if the text is damaged or of another version. */
export function parseStored(text: string | null): [Stored, OverridesBySurface] {
  // `trim` also drops the byte-order mark of text that came from a file.
  const json = text?.trim();
  const data = json ? (JSON.parse(json) as Stored) : { version: VERSION, surfaces: {} };
  refuse(
    checkKind('the text', data, 'object') ??
      (data.version === VERSION
        ? checkKind('surfaces', data.surfaces, 'object')
        : mustBe('version', `${VERSION}`, data.version)),
  );
  const lists = Object.entries(data.surfaces);
  return [data, new Map(lists.map(([surface, list]) => [surface, copyOverrides(list)]))];
}

const identityOf = ({ key, property }: Override): string => `${property} ${key}`;

/** What is stored, with these surfaces' lists replaced. An empty list is kept, since it records a reset. */
export function formatStored(data: Stored, changed: OverridesBySurface): string {
  const surfaces = new Map(Object.entries(data.surfaces));
  for (const [surface, list] of changed) {
    const earlier = new Map(surfaces.get(surface)?.map((each) => [identityOf(each), each]));
    surfaces.set(
      surface,
      list.map((each) => ({ ...earlier.get(identityOf(each)), ...each })),
    );
  }
  return JSON.stringify({ ...data, surfaces: Object.fromEntries(surfaces) });
}
