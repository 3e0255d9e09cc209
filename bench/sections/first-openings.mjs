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

/** Samples with our script beside the peers', and with our bundled ES modules beside the same. */
async function sample(browser, options, measure) {
  const entrants = [['bundled', 20, options], ...allMenusWith(20, options)];
  const [modules, script, ...peers] = await inFreshPages(browser, entrants, ROUNDS, measure);
  return { script: [script, ...peers], modules: [modules, ...peers] };
}

export async function report(browser) {
  const cold = await sample(browser, { timesStart: true, lacksIdleTime: true }, timePhases);
  const rehearsed = await sample(browser, { timesStart: true }, timePhases);
  const heavy = await sample(browser, { isHeavy: true }, (each) => each.open());

  const goals = [];
  for (const [form, name] of Object.entries({ script: 'the script', modules: 'the ES modules' })) {
    printHeadings(`main-thread ms, with ${name}`, ...Object.values(MENUS), 'ratio to the best');
    printComparison('Loading and setting up', pick(cold[form], 'load'));
    printComparison('A cold first opening', pick(cold[form], 'opening'));
    printComparison('**From nothing to a menu, cold**', pick(cold[form], 'total'));
    printComparison('The pointer enters, and we rehearse', pick(rehearsed[form], 'approach'));
    const opening = printComparison('A rehearsed first opening', pick(rehearsed[form], 'opening'));
    printComparison('**From nothing to a menu, rehearsed**', pick(rehearsed[form], 'total'));
    const inHeavyPage = printComparison('A rehearsed first opening in a heavy page', heavy[form]);
    goals.push(
      [`A rehearsed first opening with ${name} ÷ the best peer`, opening, 1],
      ['The same in a heavy page', inHeavyPage, 0.8],
    );
  }
  return goals;
}
