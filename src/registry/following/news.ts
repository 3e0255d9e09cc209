// How `refresh()` and a component's render reach the views that are showing items. A registry's `change` event
// cannot carry them: an app may call `refresh()`, or render, in its listener for that.
import { shared } from '../../model/shared.js';
import type { PluginRecord } from '../store.js';
import type { Registry } from '../types.js';

/** Each field that is given narrows down whom the news concerns. */
export interface News {
  /** Providers are to be asked again; or a component has rendered, and its list is new. */
  kind: 'refresh' | 'render';
  registry?: Registry;
  surfaces?: readonly string[];
  plugin?: PluginRecord;
}

export interface NewsListener {
  onNews(news: News): void;
}

/** Weak, so that a registry that an app has dropped can be collected with its watches. */
const listeners = shared('newsListeners', () => new Set<WeakRef<NewsListener>>());

export function tellViews(news: News): void {
  for (const reference of [...listeners]) {
    const listener = reference.deref();
    if (listener) listener.onNews(news);
    else listeners.delete(reference);
  }
}

export function listenForNews(listener: NewsListener): () => void {
  const reference = new WeakRef(listener);
  listeners.add(reference);
  return () => void listeners.delete(reference);
}
