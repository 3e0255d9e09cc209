import { afterTest } from './page.js';

/** Collects what is logged as a warning until the test ends. */
export function recordWarnings() {
  const { warn } = console;
  const warnings = [];
  console.warn = (format, text) => warnings.push(text);
  afterTest(() => (console.warn = warn));
  return warnings;
}
