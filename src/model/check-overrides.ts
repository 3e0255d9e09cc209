import { checkKind, checkName, mustBe, refuse } from './expect.js';
import { checkShortcut, codeIn, keysOf, strokesOf } from './shortcut.js';
import type { Override } from './types.js';

const VALUE_KINDS: Record<Override['property'], string> = {
  visible: 'boolean',
  label: 'string',
  order: 'number',
  group: 'string',
  pinned: 'boolean',
  shortcut: 'string',
};

function checkOverride({ key, property, value }: Override): string | false | undefined {
  const properties = Object.keys(VALUE_KINDS);
  return (
    checkName('key', key) ||
    (!properties.includes(property) &&
      mustBe('property', `one of ${properties.join(', ')}`, property)) ||
    checkKind('value', value, VALUE_KINDS[property]) ||
    // JSON has no infinity, so it could not be stored.
    (property === 'order' && !isFinite(value) && mustBe('value', 'finite', value)) ||
    (property === 'shortcut' && value !== '' && checkOneStroke(value))
  );
}

/** An earlier release may read the stored overrides. It knows neither second strokes nor keys such as `[KeyA]`. */
export function checkOneStroke(shortcut: string): string | undefined {
  const isOne = strokesOf(shortcut).length === 1;
  const wanted = isOne ? keysOf(shortcut).some(codeIn) && 'a key without brackets' : 'one stroke';
  return checkShortcut(shortcut) ?? (wanted ? mustBe('value', wanted, shortcut) : undefined);
}

/** Returns a plain copy of a list of overrides, or refuses it whole, naming the bad entry. */
export function copyOverrides(list: readonly Override[]): Override[] {
  refuse(checkKind('overrides', list, 'array'));
  return Array.from(list, (override, index) => {
    const name = `overrides[${index}]`;
    refuse(checkKind(name, override, 'object'));
    const { key, property, value } = override;
    const copy = { key, property, value } as Override;
    const problem = checkOverride(copy);
    refuse(problem && `${name}${typeof key === 'string' ? ` ("${key}")` : ''}: ${problem}`);
    return copy;
  });
}
