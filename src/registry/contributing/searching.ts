// Which providers are asked again as a person types. The mark is on the provider, so that it works in the registry of an older copy too.
import { shared } from '../../model/shared.js';
import type { ItemList, Provider } from '../../model/types.js';

const marked = shared('searchProviders', () => new WeakSet<object>());

export const isSearching = (source: Provider | ItemList): boolean => marked.has(source);

/** `source` must be the library's own object. An author may register one function twice, with different options. */
export function markSearching(source: Provider | ItemList, isMarked: boolean): void {
  if (isMarked) marked.add(source);
  else marked.delete(source);
}

export function asSearching(provider: Provider): Provider {
  const source: Provider = (payload, context) => provider(payload, context);
  markSearching(source, true);
  return source;
}
