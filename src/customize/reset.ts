import { keysOf } from '../model/apply-overrides.js';
import type { OverrideSubject } from '../model/keys.js';
import { elementsOfKey } from '../model/place-keys.js';
import type { Override } from '../model/types.js';
import { isMoveOf } from './move.js';

export const isAboutItem = (subject: OverrideSubject, override: Override): boolean =>
  keysOf(subject).includes(override.key) || isMoveOf(subject.placeKey ?? '', override);

/** Whether an override is about a plugin, or one of its items. Those need not be in the menu now. */
export function isAboutPlugin(id: string, { key }: Override): boolean {
  const elements = elementsOfKey(key);
  return elements.length ? elements.length > 1 && elements[0] === id : key.startsWith(`${id}/`);
}

/** Takes out some overrides. A key may also name `others`, which then get overrides of their own in its place. */
export function withoutOverrides(
  overrides: readonly Override[],
  isDropped: (override: Override) => boolean,
  others: readonly OverrideSubject[],
): Override[] {
  const handedOn = overrides
    .filter(isDropped)
    .flatMap((override) =>
      others.flatMap((other) =>
        other.placeKey && keysOf(other).includes(override.key)
          ? { ...override, key: other.placeKey }
          : [],
      ),
    );
  // They come first, so that an override that the other item has already wins.
  return [...handedOn, ...overrides.filter((override) => !isDropped(override))];
}
