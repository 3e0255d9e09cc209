// Markdown tables, in the form that docs/performance.md has them.
import { best, median, ratio } from './samples.mjs';

export const fixed = (value, digits = 1) =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHeadings(...headings) {
  console.log();
  printRow(...headings);
  printRow(...headings.map(() => '---'));
}

export function formatRatio({ value, low, high }) {
  const digits = value < 0.2 ? 3 : 2;
  return `${fixed(value, digits)} (${fixed(low, digits)}–${fixed(high, digits)})`;
}

/** Prints a row of medians, and the ratio of the first to the best of the others, which it returns. A contender with no samples was not run. */
export function printComparison(title, samples) {
  const [ours, ...others] = samples;
  const result = ratio(ours, best(others.filter(({ length }) => length)));
  const medians = samples.map((list) => (list.length ? fixed(median(list)) : 'Not run'));
  printRow(title, ...medians, formatRatio(result));
  return result;
}

/** Each goal is a title, a ratio or a plain number, and the most that it should be. */
export function printGoals(goals) {
  printHeadings('goal', 'result', 'at most', '');
  for (const [title, result, limit] of goals) {
    const isRatio = typeof result === 'object';
    const text = isRatio ? formatRatio(result) : fixed(result, Number.isInteger(result) ? 0 : 2);
    printRow(title, text, limit, (isRatio ? result.value : result) <= limit ? 'met' : 'missed');
  }
}
