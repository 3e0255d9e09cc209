import type { LevelState } from '../session/level.js';
import type { Row } from '../session/row.js';
import type { Session } from '../session/session.js';
import { create } from '../view/patch.js';
import { Panel } from './panel.js';

/** A place in the menu. Between rows there is only the level. */
export interface Location {
  level: LevelState;
  row: Row | undefined;
}

/** The panels of a session's levels. All share one shadow root, so that a page's `::part()` rules reach every one. */
export class Panels {
  /** What lies between a sheet and the page. */
  readonly scrim: HTMLElement | undefined;
  /** Those that were last drawn. */
  shown: readonly Panel[] = [];
  readonly #byLevel = new WeakMap<LevelState, Panel>();

  constructor(readonly session: Session) {
    this.scrim = session.isSheet ? create('div', { class: 'scrim' }) : undefined;
  }

  /** The search field that gets what is typed, if there is one. */
  get field(): HTMLInputElement | undefined {
    return this.of(this.session.typedIn)?.field;
  }

  draw(): HTMLElement[] {
    this.shown = this.session.shownLevels.map((level) => {
      const panel = this.#byLevel.get(level) ?? new Panel(this.session, level);
      this.#byLevel.set(level, panel);
      panel.draw();
      return panel;
    });
    const boxes = this.shown.map(({ element }) => element);
    return this.scrim ? [this.scrim, ...boxes] : boxes;
  }

  of(level: LevelState | undefined): Panel | undefined {
    return this.shown.find((panel) => panel.level === level);
  }

  /** Where a path, of an event or of a node, leads. */
  locate(path: readonly EventTarget[]): Location | undefined {
    const panel = this.shown.find(({ element }) => path.includes(element));
    return panel && { level: panel.level, row: panel.rows.rowOn(path) };
  }
}
