import { withSelectionCopied, type Scope } from '../../registry/collecting/scope.js';
import { report } from '../../registry/report.js';
import type { Surface } from '../finding/surfaces.js';

/** A `live` surface's scope with its payload and selection as they are now. Any other surface's menu keeps those of its opening. */
export function readLive(scope: Scope, surface: Element | undefined): Scope | undefined {
  const { readThings, registry, context } = scope;
  // The app may have let go of what a removed row stood for.
  if (!readThings || !(surface as Surface | undefined)?.live || !context.target?.isConnected) {
    return undefined;
  }
  try {
    const { payload, selection } = readThings(scope);
    return withSelectionCopied({ ...scope, payload, hostSelection: selection });
  } catch (cause) {
    report(registry, { cause, surface: context.surface, phase: 'request' });
    return undefined;
  }
}
