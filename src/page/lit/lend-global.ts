/**
 * Lit's build for browsers uses the DOM as it loads, and bundlers give that build to edge servers too. This defines
 * a missing global until the function that it returns is called. Lit's build for Node has stand-ins of its own,
 * which an app's server rendering may need. It defines `customElements` first, and so never sees ours.
 */
export function lendGlobal(name: string, standIn: unknown): () => void {
  if (name in globalThis) return () => undefined;
  const get = (): unknown => ('customElements' in globalThis ? undefined : standIn);
  Reflect.defineProperty(globalThis, name, { get, configurable: true });
  return () => void Reflect.deleteProperty(globalThis, name);
}
