import { isBehindModal } from '../../page/place/layers.js';
import { presentTarget } from '../../page/place/watch-subject.js';
import { focusedElement } from '../../page/tree.js';
import type { PressedTargets, Situation } from '../../press/decide.js';
import type { TargetState } from '../../press/target-state.js';
import { subjectOf } from '../opening/open-for.js';
import { readTarget, rowOf, type CommandTarget } from './read-target.js';

/** Remembers what a command was pressed for, and tells the decision what has become of that. */
export class Targets implements PressedTargets {
  /** Whether no modal dialog was in the way when a wait began. Finding out lays the page out, so only waits do. */
  wasInReach = false;
  readonly #list: () => readonly CommandTarget[];
  readonly #pressed: readonly TargetState[];

  /** `list` gives the targets, the innermost first. */
  constructor(
    list: () => readonly CommandTarget[],
    pressed: readonly TargetState[] = list().map(readTarget),
  ) {
    this.#list = list;
    this.#pressed = pressed;
  }

  get situation(): Situation {
    return {
      pressed: this.#pressed,
      now: this.#present.map(readTarget),
      isCovered: this.wasInReach && this.#isCovered,
    };
  }

  beginWait(): void {
    this.wasInReach = !this.#isCovered;
  }

  /** A row that has an `identity` value may have been drawn anew. */
  get #present(): CommandTarget[] {
    return this.#list().map((each) => {
      const { surface, target } = each;
      return {
        ...each,
        target: (surface && presentTarget(subjectOf({ surface, target }))) ?? target,
      };
    });
  }

  get #isCovered(): boolean {
    const [innermost] = this.#present;
    if (!innermost) return false;
    const row = rowOf(innermost);
    const focused = focusedElement(row) ?? row.ownerDocument.body;
    return [row, innermost.surface ?? row].every((element) => isBehindModal(element, focused));
  }
}
