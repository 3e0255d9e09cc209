import { all, type Stop } from '../../page/events/listen.js';
import { markTarget } from '../../page/place/marks.js';
import type { Surface } from '../finding/surfaces.js';
import type { Request } from './occasion.js';

/** Marks the targets of one menu, for those of its surfaces that ask for it. */
export class TargetMarks {
  #unmark?: Stop;

  readonly clear = (): void => this.set([]);

  set(requests: readonly Request[]): void {
    const targets = requests
      .filter(({ element }) => (element as Surface).mark)
      .flatMap(({ scope }) => scope.context.target ?? []);
    this.#unmark?.();
    this.#unmark = all(...targets.map(markTarget));
  }
}
