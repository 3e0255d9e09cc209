import type { Entry } from '../model/entry.js';
import { say } from './words.js';

export const nameOf = ({ label, name }: Entry): string => label || name || '…';

export const sourceOf = ({ origin }: Entry): string => origin?.plugin?.label ?? say('builtIn');

/** An exact key is JSON, and is shown as a plain one would be. */
export function nameOfKey(key: string): string {
  try {
    const [first, second] = JSON.parse(key.startsWith('[') ? key : '') as (string | null)[];
    return [first, second === null ? '*' : second].filter(Boolean).join('/') || key;
  } catch {
    return key;
  }
}
