import { copyOverrides } from '../../model/check-overrides.js';
import { checkNames, copyOptions, mustBe, refuse, type Shape } from '../../model/expect.js';
import type { LayoutOptions } from '../../model/types.js';
import type { RegisterOptions } from '../types.js';

export const checkPositive = (name: string, value: number | undefined): string | undefined =>
  value !== undefined && value <= 0 ? mustBe(`options.${name}`, 'above 0', value) : undefined;

const SHAPE: Shape = {
  groups: 'array',
  maxItems: 'number',
  overflowLabel: 'string',
  separatorGap: 'number',
  filter: 'boolean',
  label: 'string',
  overrides: 'array',
};

/** Returns a copy of the layout options among `options`, or refuses them. */
export function copyLayout(options: LayoutOptions): LayoutOptions {
  const layout = copyOptions(options, SHAPE);
  const { groups, maxItems, separatorGap, overrides } = layout;
  refuse(
    (groups && checkNames('options.groups', groups)) ||
      checkPositive('maxItems', maxItems) ||
      checkPositive('separatorGap', separatorGap),
  );
  return {
    ...layout,
    groups: groups ? [...groups] : undefined,
    overrides: overrides ? copyOverrides(overrides) : undefined,
  };
}

/** Reads the options of `register` once, or refuses the call. */
export function copyRegisterOptions(given: RegisterOptions): Omit<RegisterOptions, 'signal'> {
  const shape = { group: 'string', order: 'number', timeout: 'number', search: 'boolean' };
  const options = copyOptions(given, shape);
  refuse(checkPositive('timeout', options.timeout));
  return options;
}
