// How long a person on a slow machine waits to see the menu.
import { setTimeout as delay } from 'node:timers/promises';
import { printComparison, printHeadings } from '../print.mjs';
import { repeatedly } from '../stage.mjs';

/** For how many milliseconds the button is down. */
const PRESS_TIME = 80;

/** Runs in the page. Notes the time from each press until the main thread has finished a frame with rows in it. */
function timeFirstFrames() {
  const hasRows = () =>
    !!(document.querySelector('cm-menu')?.shadowRoot ?? document).querySelector(
      window.contender.rowSelector,
    );
  const onPress = ({ timeStamp }) =>
    requestAnimationFrame(function check() {
      if (!hasRows()) return requestAnimationFrame(check);
      // It runs straight after the frame, and before what a contender has put off until then.
      window.scheduler.postTask(() => (window.frameTime = performance.now() - timeStamp), {
        priority: 'user-blocking',
      });
    });
  addEventListener('mousedown', onPress, true);
}

async function measure(each) {
  const { page } = each;
  // A throttled page spins while it idles, so only the one at work is.
  await page.emulateCPUThrottling(4);
  await page.evaluate(() => (window.frameTime = 0));
  await Promise.all([page.mouse.down({ button: 'right' }), delay(PRESS_TIME)]);
  await page.mouse.up({ button: 'right' });
  const time = await (await page.waitForFunction(() => window.frameTime)).jsonValue();
  await page.emulateCPUThrottling(null);
  await each.close();
  // The closing must not take the next contender's CPU.
  await each.time(() => undefined);
  return time;
}

async function prepare(each) {
  await each.page.evaluate(timeFirstFrames);
  await measure(each);
}

export const firstFrames = (browser, entrants) =>
  repeatedly(browser, entrants, { pages: 4, rounds: 16, prepare, measure });

export async function report(browser) {
  const samples = await firstFrames(browser, [
    ['cm-menu', 20],
    ['lumino-themed', 20],
  ]);
  printHeadings('wall-clock ms, 20 items', 'cm-menu', 'Lumino, themed', 'ratio');
  const title = 'From the press to the first frame, on a CPU four times slower';
  return [['The first frame ÷ themed Lumino', printComparison(title, samples), 1.3]];
}
