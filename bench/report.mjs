import { cpus } from 'node:os';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/browsers.mjs';
import { bundleShares, measureSizes } from '../scripts/sizes.mjs';
import {
  firstFrames,
  firstOpenings,
  growth,
  idleSurfaces,
  idling,
  keystrokes,
  openings,
  refusal,
  rowsInDom,
} from './measures.mjs';
import { manifests } from './manifests.mjs';
import { smallestApps } from './apps.mjs';
import { remote } from './remote.mjs';
import { scaling } from './scaling.mjs';
import { paletteGrowth, palettes, ROW_ELEMENTS, rowScaling, rowsWith } from './views.mjs';

const NAMES = [
  'floor',
  'cm-menu',
  'lumino',
  'lumino-themed',
  'jquery-contextmenu',
  'vaadin',
  'radix',
];

const browser = await puppeteer.launch(chromiumOptions());
console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`);

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const fixed = (value, digits = 1) => value.toFixed(digits);
const table = (...headings) => (row(...headings), row(...headings.map(() => '---')));

function printTimes(title, costs) {
  row(title, ...costs.map((cost) => fixed(cost)));
  const [floor, ours, ...peers] = costs;
  return { floor, ours, peer: Math.min(...peers) };
}
const compare = async (count, rounds, names = NAMES) =>
  printTimes(
    `${count} items`,
    await openings(
      browser,
      names.map((name) => [name, count]),
      rounds,
    ),
  );

table('main-thread ms', ...NAMES);
const first = printTimes('first opening, 20 items', await firstOpenings(browser, NAMES, 7));
const small = await compare(20, 31);
const medium = await compare(200, 15);
const large = await compare(2000, 9);
const huge = await compare(20_000, 15, NAMES.slice(0, 2));
const HEAVY = { isHeavy: true };
const heavyFirst = printTimes(
  'heavy page, first opening',
  await firstOpenings(browser, NAMES, 7, HEAVY),
);
const heavy = printTimes(
  'heavy page, 20 items',
  await openings(
    browser,
    NAMES.map((name) => [name, 20, HEAVY]),
    15,
  ),
);
const withPlugins = (plugins) => ['cm-menu', plugins * 5, { plugins }];
const [floor, thousand, tenThousand] = await openings(
  browser,
  [['floor', 30], withPlugins(1000), withPlugins(10_000)],
  15,
);
printTimes('1000 plugins', [floor, thousand]);
printTimes('10000 plugins', [floor, tenThousand]);
const keys = await keystrokes(browser);
const arrow = printTimes('arrow key', keys.arrow);
const scrollingArrow = printTimes('arrow key that scrolls', keys.scrollingArrow);
const search = printTimes('search keystroke', keys.search);

const PAIR = ['cm-menu', 'lumino-themed'];
console.log();
table('ms', ...PAIR);
const frames = await firstFrames(browser, PAIR, 31);
const { setUp, approach } = await idling(browser, PAIR, 9);
printTimes('press to first frame, CPU throttled', frames);
printTimes('setting up and idling', setUp);
printTimes('the pointer’s first coming', approach);

const PALETTES = ['cm-palette', 'lumino-palette', 'cmdk'];
console.log();
table('main-thread ms', ...PALETTES);
async function comparePalettes(count, rounds, names = PALETTES) {
  const results = await palettes(browser, names, count, rounds);
  return ['opening', 'key'].map((work) => {
    const [ours, ...peers] = results.map((result) => result[work]);
    printTimes(`${work}, ${count} commands`, [ours, ...peers]);
    return ours / Math.min(...peers);
  });
}
const [thousandOpening, thousandKey] = await comparePalettes(1000, 5);
// cmdk is left out to keep the run short. Like Lumino, it draws every row.
const [hugeOpening, hugeKey] = await comparePalettes(20_000, 3, PALETTES.slice(0, 2));

console.log();
table('main-thread ms', 'an empty element', 'cm-toolbar reveal', 'cm-toolbar');
const withRows = await rowsWith(browser, ROW_ELEMENTS, 7);
printTimes('5,000 rows', withRows);

const paletteGrown = await paletteGrowth(browser, 1000);
const rows = await rowsInDom(browser, 20_000);
const idle = await idleSurfaces(browser, 10_000);
const grown = await growth(browser, 1000);
const refused = await refusal(browser);
const scaled = [...(await scaling(browser)), ...(await rowScaling(browser, 100, 3))];
const guest = await remote(browser, 1000);
const sizes = await measureSizes();
const apps = await smallestApps();
await browser.close();
const extensions = await manifests();

console.log();
table('work', 'size', 'ms', 'ms at ten times the size', 'ratio, at most 16', '');
for (const { title, size, small: once, large: tenfold } of scaled) {
  const ratio = tenfold / once;
  row(title, size, fixed(once), fixed(tenfold), fixed(ratio), ratio <= 16 ? 'met' : 'missed');
}

console.log();
table('manifests, ms in Node', 'cm-menu', 'VS Code', 'cm-menu, ten times the entries');
const { adding, parsing, addingTenfold, resolving, menuService, resolvingTenfold } = extensions;
row('adding all', ...[adding, parsing, addingTenfold].map((cost) => fixed(cost)));
row(
  `the largest menu, ${extensions.rows} rows`,
  ...[resolving, menuService, resolvingTenfold].map((cost) => fixed(cost, 2)),
);

console.log();
table('measure', 'result', 'target', '');
const judge = (title, value, limit, digits = 2) =>
  row(title, fixed(value, digits), `≤ ${limit}`, value <= limit ? 'met' : 'missed');
judge('first frame ÷ themed Lumino’s', frames[0] / frames[1], 1);
judge('setting up and idling ÷ themed Lumino’s', setUp[0] / setUp[1], 2);
judge('20 items ÷ fastest peer', small.ours / small.peer, 1);
judge('first opening ÷ fastest peer', first.ours / first.peer, 1);
judge('200 items ÷ fastest peer', medium.ours / medium.peer, 0.5);
judge('2,000 items ÷ fastest peer', large.ours / large.peer, 0.1);
judge('2,000 items ÷ floor', large.ours / large.floor, 2);
judge('heavy page, 20 items ÷ fastest peer', heavy.ours / heavy.peer, 0.7);
judge('heavy page, first opening ÷ fastest peer', heavyFirst.ours / heavyFirst.peer, 0.8);
judge('20,000 items ÷ floor', huge.ours / huge.floor, 5);
judge('rows in the DOM of 20,000', rows, 99, 0);
judge('1,000 plugins ÷ floor', thousand / floor, 3);
judge('10,000 plugins ÷ 1,000', tenThousand / thousand, 12);
judge('arrow key ÷ floor’s', arrow.ours / arrow.floor, 1.5);
judge('arrow key that scrolls ÷ floor’s', scrollingArrow.ours / scrollingArrow.floor, 1.5);
judge('search keystroke ÷ floor’s', search.ours / search.floor, 1.5);
judge('palette, opening 1,000 ÷ better peer', thousandOpening, 0.5);
judge('palette, a key in 1,000 ÷ better peer', thousandKey, 0.5);
judge('palette, opening 20,000 ÷ better peer', hugeOpening, 0.1);
judge('palette, a key in 20,000 ÷ better peer', hugeKey, 0.1);
judge('5,000 rows with a toolbar ÷ with an empty element', withRows[1] / withRows[0], 2);
judge('lazy’s first file ÷ Vaadin’s menu', apps.lazy.first / apps.vaadin.first, 0.6);
judge('cm-menu/plugin, kB', sizes.plugin / 1000, 6);
judge('a React app’s first file, kB', apps.react.first / 1000, 12);
judge('cm-all.min.js, kB', sizes.all / 1000, 105);
judge('node growth of the palette', paletteGrown.nodes, 0, 0);
judge('listener growth of the palette', paletteGrown.listeners, 0, 0);
judge('listeners added by 10,000 idle surfaces', idle.listeners, 0, 0);
judge('heap growth over 1,000 openings, MB', grown.bytes / 1e6, 1);
judge('node growth', grown.nodes, 0, 0);
judge('listener growth', grown.listeners, 0, 0);
judge('frames from the host’s rows to a worker’s', guest.lag, 1, 0);
judge('handlers and payloads held after 1,000 openings', guest.held, 0, 0);
judge('workers, ports and listeners left by dispose', guest.left, 0, 0);
judge('adding manifests ÷ VS Code’s parser', adding / parsing, 1);
judge('their largest menu ÷ VS Code’s', resolving / menuService, 1);
judge('adding ten times the entries ÷ once', addingTenfold / adding, 12);
judge('resolving ten times the entries ÷ once', resolvingTenfold / resolving, 12);

console.log();
table('what is loaded', 'kB gzipped');
for (const [name, bytes] of Object.entries(sizes)) row(name, fixed(bytes / 1000));
console.log();
table('app, in kB gzipped', 'with the page', 'in all');
for (const { title, first, all } of Object.values(apps)) {
  row(title, fixed(first / 1000), fixed(all / 1000));
}
console.log(
  `\nA worker’s rows came more than a frame late in ${fixed(guest.slow * 100)}% of openings.`,
);
console.log(
  `An idle surface costs ${fixed(idle.microseconds, 0)} µs and ${fixed(idle.bytes, 0)} bytes of JavaScript heap.`,
);
console.log(
  `Refusing 10^12 items takes ${fixed(refused.time)} ms and allocates ${fixed(refused.bytes / 1000, 0)} kB.`,
);
const shares = bundleShares().map(([owner, bytes]) => `${owner} ${fixed(bytes / 1000)}`);
console.log(`The script before compression, in kB: ${shares.join(', ')}.`);
