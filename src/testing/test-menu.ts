import { onlyHoldsControls, type Entry } from '../model/entry.js';
import { checkNames, refuse } from '../model/expect.js';
import { listen } from '../page/events/listen.js';
import type { Answer } from '../registry/collecting/answer.js';
import { resolvedItems } from '../registry/reading/resolve.js';
import { lineage } from '../registry/store.js';
import type { ErrorDetail, ResolvedItem } from '../registry/types.js';
import type { Input } from '../session/choice.js';
import type { LevelState } from '../session/level.js';
import type { Session } from '../session/session.js';
import { findWay, rowsIn } from './find-item.js';
import { outsideAct } from './outside-act.js';
import { settle, waitFor } from './waiting.js';

/** An open menu. Each step of a `path` is an item's id or label, and the overflow need not be named. */
export interface TestMenu {
  /** The labels of a level, without separators. A lazy submenu has none until it has been chosen. */
  labels(...path: string[]): string[];
  /** The items of a level, as `resolve` gives them. */
  items(...path: string[]): ResolvedItem[];
  /**
   * Chooses an item, and resolves when its handler has finished; or opens a submenu, and resolves when that has loaded.
   * It rejects for a missing or disabled item, and with what the handler throws.
   */
  choose(...path: string[]): Promise<void>;
  /** Closes the menu. */
  close(): Promise<void>;
}

export function createTestMenu(session: Session): TestMenu {
  const entriesAt = (path: string[]): Entry[] => {
    const { children } = wayTo(session, path).at(-1) ?? rootOf(session).parent;
    refuse(!children && `${quote(path)} is no submenu or section`);
    return children ?? [];
  };
  return {
    labels: (...path) => rowsIn(entriesAt(path)).map(({ label = '' }) => label),
    items: (...path) => resolvedItems(entriesAt(path), session.parts),
    choose: (...path) => outsideAct(() => choose(session, path)),
    close: () =>
      outsideAct(async () => {
        session.close('api');
        await settle();
      }),
  };
}

const quote = (path: string[]): string => path.map((name) => `"${name}"`).join(' › ');

function rootOf(session: Session): LevelState {
  refuse(!session.isOpen && 'the menu has closed; call openMenu() again');
  // A change may be waiting for the next frame.
  if (session.isStale) session.catchUp();
  return session.levels[0] as LevelState;
}

/** The entries that lead to the end of a path. */
function wayTo(session: Session, path: string[]): Entry[] {
  refuse(path.length > 0 && checkNames('path', path));
  const way = [rootOf(session).parent];
  path.forEach((name, depth) => {
    const parent = way.at(-1) as Entry;
    const level = depth ? quote(path.slice(0, depth)) : 'the menu';
    refuse(!parent.children && `${level} is no submenu or section`);
    way.push(...findWay(parent, name, level));
  });
  return way.slice(1);
}

async function choose(session: Session, path: string[]): Promise<void> {
  refuse(!path.length && 'choose() needs the id or label of an item');
  await settle();
  if (session.query) session.search('');
  for (let length = 1; length <= path.length; length++) {
    const steps = path.slice(0, length);
    const way = wayTo(session, steps);
    const entry = way.at(-1) as Entry;
    refuse(entry.disabled && `${quote(steps)} is disabled`);
    if (length < path.length && !entry.children) continue;
    const isEnd = length === path.length;
    refuse(isEnd && entry.type === 'section' && `${quote(steps)} is a heading`);
    refuse(onlyHoldsControls(entry) && `${quote(steps)} has no onClick; work its controls instead`);
    await (entry.children ? pick(session, way) : run(session, way));
    await settle();
  }
}

/** Opens the submenus along a way, and chooses its end. */
function pick(session: Session, way: Entry[], input?: Input): void {
  while (session.back());
  for (const { uid } of way.filter(({ type }) => type !== 'section')) {
    const level = session.levels.at(-1) as LevelState;
    const row = level.rows.find(({ entry }) => entry.uid === uid);
    if (row) session.choose(level, row, undefined, input);
  }
}

async function run(session: Session, way: Entry[]): Promise<void> {
  const stop = keepFailureFromLog(way.at(-1) as Entry);
  let outcome: (() => Promise<unknown> | undefined) | undefined;
  try {
    const event = new MouseEvent('click', {
      bubbles: true,
      composed: true,
      cancelable: true,
      detail: 1,
    });
    pick(session, way, { event, onCalled: (given) => (outcome = given) });
    let isPending = true;
    const handled = Promise.resolve(outcome?.()).finally(() => (isPending = false));
    await Promise.all([handled, waitFor('the handler has not finished', () => !isPending)]);
  } finally {
    stop();
  }
}

/** The test gets a handler's error, so it is not logged too. The app's own listeners for `error` still hear it. */
function keepFailureFromLog({ origin }: Entry): () => void {
  const [outermost] = lineage((origin as Answer).place.scope.registry);
  return listen(outermost as EventTarget, {
    error(event: Event) {
      if ((event as CustomEvent<ErrorDetail>).detail.phase === 'handler') event.preventDefault();
    },
  });
}
