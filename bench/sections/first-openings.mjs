// From loading the script to the first menu of a page, with the rehearsal and without.
import { allMenusWith, MENUS } from '../peers.mjs';
import { printComparison, printHeadings } from '../print.mjs';
import { pick } from '../samples.mjs';
import { inFreshPages } from '../stage.mjs';

const ROUNDS = 12;

async function timePhases(each) {
  const { loadTime: load, approachTime: approach } = each;
  const opening = await each.open();
  return { load, approach, opening, total: load + approach + opening };
}

export async function report(browser) {
  const sample = (options, measure) =>
    inFreshPages(browser, allMenusWith(20, options), ROUNDS, measure);
  const cold = await sample({ timesStart: true, lacksIdleTime: true }, timePhases);
  const rehearsed = await sample({ timesStart: true }, timePhases);
  const heavy = await sample({ isHeavy: true }, (each) => each.open());

  printHeadings('main-thread ms, 20 items', ...Object.values(MENUS), 'ratio to the best');
  printComparison('Cold: loading the script and setting up', pick(cold, 'load'));
  printComparison('Cold: the opening', pick(cold, 'opening'));
  printComparison('**Cold: in all**', pick(cold, 'total'));
  printComparison('Rehearsed: the pointer enters', pick(rehearsed, 'approach'));
  const opening = printComparison('Rehearsed: the opening', pick(rehearsed, 'opening'));
  printComparison('**Rehearsed: in all, with loading**', pick(rehearsed, 'total'));
  const inHeavyPage = printComparison('Rehearsed: the opening in a heavy page', heavy);
  return [
    ['A rehearsed first opening ÷ the best peer', opening, 1],
    ['The same in a heavy page', inHeavyPage, 0.8],
  ];
}
