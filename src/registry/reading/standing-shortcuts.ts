import { prepareLevel, type Part } from '../../model/arrange.js';
import { findByShortcut } from '../../model/commands.js';
import type { Entry } from '../../model/entry.js';
import { Collector } from '../collecting/collector.js';
import type { Scope } from '../collecting/scope.js';

/** The enabled standing item that a key runs. No provider is called. */
export function findStandingShortcut(scope: Scope, chords: readonly string[]): Entry | undefined {
  const collector = new Collector([scope], 'key');
  const [part] = collector.collect() as [Part];
  collector.end();
  return findByShortcut(prepareLevel(part), chords);
}
