import { copyOverrides } from '../model/check-overrides.js';
import { checkKind, mustBe, refuse } from '../model/expect.js';
import type { Override } from '../model/types.js';

const VERSION = 1;

export type OverridesBySurface = Map<string, Override[]>;

/** Reads stored overrides. Throws, naming the cause, if the text is damaged or of another version. */
export function parseStored(text: string | null): OverridesBySurface {
  // `trim` also drops the byte-order mark of text that came from a file.
  const json = text?.trim();
  if (!json) return new Map();
  const data = JSON.parse(json) as { version: unknown; surfaces: Record<string, Override[]> };
  refuse(
    checkKind('the text', data, 'object') ??
      (data.version === VERSION
        ? checkKind('surfaces', data.surfaces, 'object')
        : mustBe('version', `${VERSION}`, data.version)),
  );
  return new Map(
    Object.entries(data.surfaces).map(([surface, list]) => [surface, copyOverrides(list)]),
  );
}

export function formatStored(overrides: OverridesBySurface): string {
  const surfaces = Object.fromEntries([...overrides].filter(([, list]) => list.length));
  return JSON.stringify({ version: VERSION, surfaces });
}
