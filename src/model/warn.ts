import { shared } from './shared.js';

const given = shared('warnings', () => new WeakMap<object, Set<string>>());

/** Tells a developer of a likely mistake, once for each thing that it is about. */
export function warn(about: object, text: string): void {
  const texts = given.get(about) ?? new Set();
  if (texts.has(text)) return;
  given.set(about, texts.add(text));
  console.warn('%s', `cm-menu: ${text}`, about);
}
