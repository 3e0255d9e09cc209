// Menus too large for the peers, beside the least that any menu must do.
import { printComparison, printHeadings } from '../print.mjs';
import { ratio } from '../samples.mjs';
import { onStage } from '../stage.mjs';
import { laterOpenings } from './openings.mjs';

const withPlugins = (plugins) => ['cm-menu', plugins * 5, { plugins }];

async function countRows(each) {
  await each.open();
  return (await each.visibleRows()).length;
}

export async function report(browser) {
  const entrants = [['bare', 30], ['cm-menu', 20_000], withPlugins(1000), withPlugins(10_000)];
  const [bare, huge, thousand, tenThousand] = await laterOpenings(browser, entrants, 3, 16);
  printHeadings('main-thread ms', 'cm-menu', 'a bare page', 'ratio');
  const hugeRatio = printComparison('Opening 20,000 items', [huge, bare]);
  const pluginsRatio = printComparison('Opening with 1,000 plugins of 5 items', [thousand, bare]);
  printComparison('Opening with 10,000 such plugins', [tenThousand, bare]);
  return [
    ['20,000 items ÷ a bare page', hugeRatio, 5],
    ['Rows in the DOM, of 20,000', await onStage(browser, ['cm-menu', 20_000], countRows), 99],
    ['1,000 plugins ÷ a bare page', pluginsRatio, 3],
    ['10,000 plugins ÷ 1,000', ratio(tenThousand, thousand), 12],
  ];
}
