import { isList } from './collections.js';

/** For each field, the kinds of value that it takes, as an error says them: `string or function`. */
export type Shape = Record<string, string>;

function kindOf(value: unknown): string {
  const kind = typeof value;
  if (kind === 'object') return value ? (isList(value) ? 'array' : kind) : 'null';
  return Number.isNaN(value) ? 'NaN' : kind;
}

const withArticle = (kind: string): string => (/^[ao]/.test(kind) ? 'an ' : 'a ') + kind;

/** Names a value in an error message, without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  return Object(value) === value ? withArticle(kindOf(value)) : String(value);
}

export const mustBe = (name: string, wanted: string, value: unknown): string =>
  `${name} must be ${wanted}, not ${describe(value)}`;

/** Says what is wrong with `value`, unless it is of one of the `kinds`. */
export function checkKind(name: string, value: unknown, kinds: string): string | undefined {
  const kind = kindOf(value);
  return kind === kinds || kinds.includes(kind)
    ? undefined
    : mustBe(name, withArticle(kinds), value);
}

/**
 * Reads each option of a call once, or refuses the call. `null` and `false` pass for any kind, and
 * options that `shape` does not name are left out.
 */
export function copyOptions<Options>(options: Options, shape: Shape): Options {
  refuse(checkKind('options', options, 'object'));
  const copy: Record<string, unknown> = {};
  for (const [name, kinds] of Object.entries(shape)) {
    const value = (options as typeof copy)[name];
    refuse((value ?? false) !== false && checkKind(`options.${name}`, value, kinds));
    copy[name] = value;
  }
  return copy as Options;
}

export function checkName(name: string, value: unknown): string | undefined {
  return value && typeof value === 'string' ? undefined : mustBe(name, 'a non-empty string', value);
}

export function checkNames(name: string, list: readonly unknown[]): string | undefined {
  return list.map((value, index) => checkName(`${name}[${index}]`, value)).find(Boolean);
}

/** Refuses a wrong call, if a check found a problem. */
export function refuse(problem: string | false | undefined): void {
  if (problem) throw new TypeError(`cm-menu: ${problem}`);
}
