import { isAskingPicker, isPicker, onlyHoldsControls, type Entry } from '../model/entry.js';
import { checkNames, copyOptions, refuse } from '../model/expect.js';
import { copyQuery, queryAtDepth, type QueryOption } from '../model/query.js';
import { listen } from '../page/events/listen.js';
import type { Answer } from '../registry/collecting/answer.js';
import { resolvedItems } from '../registry/reading/resolve.js';
import { lineage } from '../registry/store.js';
import type { ErrorDetail, ResolvedItem } from '../registry/types.js';
import type { Input } from '../session/choice.js';
import type { LevelState } from '../session/level.js';
import type { Session } from '../session/session.js';
import { findWay, hasItem, rowsIn } from './find-item.js';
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
  /**
   * The same, and it types `query` into each picker on the path; a list has one text for each. If the menu
   * lacks the first step, a text is typed into the menu's own search field.
   */
  choose(
    ...given: [...path: string[], options: { query?: string | readonly string[] }]
  ): Promise<void>;
  /** Closes the menu. */
  close(): Promise<void>;
}

export function createTestMenu(session: Session): TestMenu {
  const entriesAt = (path: string[]): Entry[] => {
    const parent = wayTo(session, path).at(-1) ?? rootOf(session).parent;
    refuse(!parent.children && `${quote(path)} is no submenu or section`);
    return contentsOf(session, parent);
  };
  return {
    labels: (...path) => rowsIn(entriesAt(path)).map(({ label = '' }) => label),
    items: (...path) => resolvedItems(entriesAt(path), session.parts),
    choose: (...given: unknown[]) =>
      outsideAct(() => {
        const options = given.length > 1 && typeof given.at(-1) === 'object' ? given.pop() : {};
        const { query } = copyOptions(options as { query?: QueryOption }, {
          query: 'string or array',
        });
        return choose(session, given as string[], copyQuery(query));
      }),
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

/** A level's items, with what providers have answered to its text. A picker that has text holds only what matches. */
function contentsOf(session: Session, parent: Entry): Entry[] {
  const level = session.levels.find((each) => each.parent.uid === parent.uid);
  if (!level?.field) return parent.children ?? [];
  const isFiltered = !!level.query && isPicker(parent) && !isAskingPicker(parent);
  if (!isFiltered) return [...session.feed.collector.contentsOf(parent)];
  return level.rows.flatMap(({ entry }) => (entry.origin ? entry : []));
}

/** The entries that lead to the end of a path. */
function wayTo(session: Session, path: string[]): Entry[] {
  refuse(path.length > 0 && checkNames('path', path));
  const way = [rootOf(session).parent];
  path.forEach((name, depth) => {
    const parent = way.at(-1) as Entry;
    const level = depth ? quote(path.slice(0, depth)) : 'the menu';
    refuse(!parent.children && `${level} is no submenu or section`);
    way.push(...findWay({ ...parent, children: contentsOf(session, parent) }, name, level));
  });
  return way.slice(1);
}

async function choose(session: Session, path: string[], query?: QueryOption): Promise<void> {
  refuse(!path.length && 'choose() needs the id or label of an item');
  await settle();
  const root = rootOf(session);
  /** How many pickers the path has led through. */
  let depth = 0;
  if (isPicker(root.parent)) {
    await type(session, root, query === undefined ? undefined : queryAtDepth(query, depth++));
  } else if (root.field) {
    const isSearched = typeof query === 'string' && !hasItem(root.parent, path[0] ?? '');
    await type(session, root, isSearched ? query : '');
  }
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
    if (isPicker(entry) && query !== undefined) {
      const level = session.levels.find(({ parent }) => parent.uid === entry.uid);
      await type(session, level, queryAtDepth(query, depth++));
    }
    await settle();
  }
}

/** Puts text into a level's field, and has late providers asked at once. With no `text`, the field keeps what it has. */
async function type(session: Session, level: LevelState | undefined, text?: string): Promise<void> {
  if (!level?.field || text === undefined || text === level.query) return;
  while (session.levels.at(-1) !== level && session.back());
  session.enterField(level);
  session.search(text);
  session.feed.collector.endTyping();
  await settle();
}

/** Opens the submenus along a way, and chooses its end. */
function pick(session: Session, way: Entry[], input?: Input): void {
  const steps = way.filter(({ type }) => type !== 'section');
  steps.forEach(({ uid }, depth) => {
    const inside = session.levels.slice(depth + 1);
    // Opening a picker anew would empty its field.
    if (inside[0]?.parent.uid === uid && inside.some(({ field }) => field)) return;
    while (session.levels.length > depth + 1) session.back();
    const level = session.levels.at(-1) as LevelState;
    const row = level.rows.find(({ entry }) => entry.uid === uid);
    if (row) session.choose(level, row, undefined, input);
  });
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
