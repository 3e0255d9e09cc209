// The helpers wait by the real clock, so that they work while a test has replaced the timers.
import type { Session } from '../session/session.js';
import { currentMenu } from '../surface/opening/current-menu.js';

/** After this many pauses of waiting, it is asked whether the timers stand still. That is about a second. */
const PAUSES_PER_CHECK = 250;
const PAUSE = 4;

/** The fake timers of Jest, Vitest and Sinon keep the real function on their clock. */
const { clock } = setTimeout as { clock?: { _setTimeout?: typeof setTimeout } };
const realSetTimeout = clock?._setTimeout ?? setTimeout;

export const pause = (): Promise<void> => new Promise((done) => realSetTimeout(done, PAUSE));

/** Waits until `isOver` says so. Rejects if it is kept waiting while the timers stand still. */
export async function waitFor(what: string, isOver: () => boolean): Promise<void> {
  let probe: { hasFired: boolean; timer: ReturnType<typeof setTimeout> } | undefined;
  try {
    for (let count = 1; !isOver(); count++) {
      await pause();
      if (count % PAUSES_PER_CHECK === PAUSES_PER_CHECK / 2) {
        const own = { hasFired: false, timer: setTimeout(() => (own.hasFired = true)) };
        probe = own;
      } else if (count % PAUSES_PER_CHECK === 0 && !probe?.hasFired) {
        throw new Error(
          `cm-menu: ${what}, and the timers are fake. If it waits for one, advance them before you await this call, or use real timers`,
        );
      }
    }
  } finally {
    clearTimeout(probe?.timer);
  }
}

/** Waits until the open menu, if there is one, has drawn every answer. Returns its session, unless it has closed. */
export async function settle(): Promise<Session | undefined> {
  // Twice, since React draws in a task that may come after one timer.
  await pause();
  await pause();
  await waitFor('a provider has not answered', () => {
    const session = currentSession();
    // While its code loads, a menu has no session.
    if (!session) return !currentMenu();
    // A late answer would wait for an animation frame, which may be fake.
    if (session.isStale) session.itemsChanged();
    return !session.isStale && !session.isWaiting;
  });
  return currentSession();
}

function currentSession(): Session | undefined {
  const session = currentMenu()?.session;
  return session && 'levels' in session ? (session as Session) : undefined;
}
