import { copyOverrides } from '../model/check-overrides.js';
import { checkNames, checkShape, mustBe, refuse } from '../model/expect.js';
import type { LayoutOptions } from '../model/types.js';

export const checkPositive = (name: string, value: number | undefined): string | undefined =>
  value !== undefined && value <= 0 ? mustBe(`options.${name}`, 'above 0', value) : undefined;

/** Returns a copy of the layout options among `options`, or refuses them. */
export function copyLayout(options: LayoutOptions): LayoutOptions {
  refuse(
    checkShape('options', options, {
      groups: 'array',
      maxItems: 'number',
      overflowLabel: 'string',
      separatorGap: 'number',
      filter: 'boolean',
      label: 'string',
      overrides: 'array',
    }),
  );
  const { groups, maxItems, overflowLabel, separatorGap, filter, label, overrides } = options;
  refuse(
    (groups && checkNames('options.groups', groups)) ||
      checkPositive('maxItems', maxItems) ||
      checkPositive('separatorGap', separatorGap),
  );
  return {
    groups: groups ? [...groups] : undefined,
    overrides: overrides ? copyOverrides(overrides) : undefined,
    maxItems,
    overflowLabel,
    separatorGap,
    filter,
    label,
  };
}
