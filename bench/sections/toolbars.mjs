// What toolbars cost the page that has them.
import { printComparison, printHeadings } from '../print.mjs';
import { inFreshPages, repeatedly } from '../stage.mjs';

const TEXT = 'the quick brown fox jumps over';
/** For how many milliseconds a key is down. As with a real finger, its release then comes in a later frame. */
const KEY_TIME = 50;

/** The first letter enables the buttons. The others change nothing, like most keystrokes. */
async function startTyping({ page, time }) {
  await page.click('input');
  await time(() => page.keyboard.type('a'));
  const allShow = await page.$$eval('cm-toolbar', (toolbars) =>
    toolbars.every(
      ({ shadowRoot }) =>
        shadowRoot.querySelectorAll('button:not(.away, [aria-disabled])').length === 20,
    ),
  );
  if (!allShow) throw new Error('A toolbar does not show 20 enabled buttons.');
}

export const typing = (browser, entrants) =>
  repeatedly(browser, entrants, {
    pages: 3,
    rounds: TEXT.length,
    prepare: startTyping,
    measure: ({ page, time }, round) =>
      time(() => page.keyboard.press(TEXT[round], { delay: KEY_TIME })),
  });

const ROW_ELEMENTS = [
  '<x-empty button-groups="inline" reveal></x-empty>',
  '<cm-toolbar button-groups="inline" reveal></cm-toolbar>',
  '<cm-toolbar button-groups="inline"></cm-toolbar>',
];

const addRows = ({ page, time }) => time(() => page.evaluate(() => window.addRows()));

export async function report(browser) {
  const keys = await typing(
    browser,
    [3, 0].map((toolbars) => ['cm-editor', 20, { toolbars }]),
  );
  const lists = ROW_ELEMENTS.map((element) => ['cm-toolbar', 5000, { element }]);
  const [empty, revealed, shown] = await inFreshPages(browser, lists, 9, addRows);

  printHeadings('main-thread ms', 'with toolbars', 'without', 'ratio');
  const typed = printComparison('A keystroke in a text field, under 3 toolbars of 20', keys);
  const rows = printComparison('Adding 5,000 rows, each with a `reveal` toolbar', [
    revealed,
    empty,
  ]);
  printComparison('The same with toolbars that always show', [shown, empty]);
  return [
    ['A keystroke under three toolbars ÷ under none', typed, 1.2],
    ['5,000 rows with a toolbar ÷ with an empty element', rows, 2],
  ];
}
