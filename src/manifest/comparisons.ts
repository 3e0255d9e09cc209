import { isList } from '../model/collections.js';
import { FIXED_KEYS } from './platform.js';

/** Gives the value of a key. */
export type KeyLookup = (name: string) => unknown;
export type Clause = (keys: KeyLookup) => boolean;

export const hasOwn = (object: unknown, name: string): boolean =>
  typeof object === 'object' && !!object && Object.hasOwn(object, name);

// Each makes a clause that is true if its test gives `wanted`.

export function truth(key: string, wanted: boolean): Clause {
  const fixed = FIXED_KEYS.get(key);
  return fixed === undefined ? (keys) => !!keys(key) === wanted : () => fixed === wanted;
}

export function equality(key: string, value: string, wanted: boolean): Clause {
  const fixed = FIXED_KEYS.get(key)?.toString();
  // Loosely, so that 1 equals "1".
  return (keys) => ((fixed ?? keys(key)) == value) === wanted;
}

export function membership(key: string, listKey: string, wanted: boolean): Clause {
  return (keys) => {
    const value = keys(key);
    const list = keys(listKey);
    const isMember = isList(list)
      ? list.includes(value)
      : typeof value === 'string' && hasOwn(list, value);
    return isMember === wanted;
  };
}

export function match(key: string, regex: RegExp, wanted: boolean): Clause {
  return (keys) => regex.test(keys(key) as string) === wanted;
}

/** `!(a > 1)` means `a <= 1`, so both are false for what is no number. */
export function order(key: string, sign: string, value: string, wanted: boolean): Clause {
  const limit = parseFloat(value);
  const isLess = sign.startsWith('<') === wanted;
  const allowsEqual = sign.endsWith('=') === wanted;
  return (keys) => {
    const number = parseFloat(keys(key) as string);
    return (isLess ? number < limit : number > limit) || (allowsEqual && number === limit);
  };
}
