import type { Entry } from '../model/entry.js';
import { elementsOfKey } from '../model/place-keys.js';
import type { Inspection } from '../registry/types.js';
import { say } from './words.js';

export const nameOf = ({ label, name }: Entry): string => label || name || '…';

export const sourceOf = ({ origin }: Entry): string => origin?.plugin?.label ?? say('builtIn');

export interface AbsentItem {
  name: string;
  source: string;
  /** For its button. */
  fullName: string;
}

function readKey(key: string): { pluginId?: string; name?: string; path: string[] } {
  const elements = elementsOfKey(key).map((each) =>
    typeof each === 'string' || Array.isArray(each) ? each : undefined,
  );
  const [first, second, path] = elements as [string?, string?, string[]?];
  if (elements.length === 1) return { name: first, path: [] };
  if (elements.length) {
    return { pluginId: first, name: second, path: Array.isArray(path) ? path : [] };
  }
  const [, pluginId, name] = /^(?:([^/]+)\/)?(.*)$/s.exec(key) ?? [];
  return { pluginId, name: pluginId && name === '*' ? undefined : name, path: [] };
}

/** Names the item of an override's key, as well as the registry still knows it. */
export function describeAbsent(key: string, { plugins, contributions }: Inspection): AbsentItem {
  const { pluginId, name, path } = readKey(key);
  const plugin = plugins.find(({ id }) => id === pluginId);
  const labelOf = (id: string): string =>
    contributions
      .filter((each) => each.plugin === pluginId)
      .flatMap(({ items }) => items)
      .find((item) => item.id === id)?.label ?? id;
  const text = [...path, name ?? say('allItems')].map(labelOf).join(' › ');
  return {
    name: text,
    source: plugin?.label ?? pluginId ?? say('builtIn'),
    fullName: pluginId && !plugin ? `${pluginId}/${text}` : text,
  };
}
