import { shared } from '../../model/shared.js';

/** Shared, since the palette may be a script of its own. Weak, so that a closed popup can go. */
const known = shared('otherDocuments', () => new Set<WeakRef<Document>>());

/** The open documents besides the library's own in which a surface has been: those of popups and frames. */
export function otherDocuments(): Document[] {
  for (const each of known) if (!each.deref()?.defaultView) known.delete(each);
  return [...known].flatMap((each) => each.deref() ?? []);
}

export function noteDocument(owner: Document): void {
  if (owner !== document && !otherDocuments().includes(owner)) known.add(new WeakRef(owner));
}
