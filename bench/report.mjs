// Runs the sections that the command line names, or all. Each prints its tables, and returns its goals.
import { cpus } from 'node:os';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/browsers.mjs';
import { printGoals } from './print.mjs';

const SECTIONS = [
  ...['openings', 'first-openings', 'first-frame', 'large-menus', 'keys', 'palettes'],
  ...['toolbars', 'state', 'memory', 'scaling', 'remote', 'manifests', 'sizes'],
];

const named = process.argv.slice(2);
const unknown = named.find((name) => !SECTIONS.includes(name));
if (unknown) {
  throw new Error(`There is no section "${unknown}". Name any of ${SECTIONS.join(', ')}.`);
}

const browser = await puppeteer.launch(chromiumOptions());
console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
const goals = [];
try {
  for (const name of named.length ? named : SECTIONS) {
    console.log(`\n## ${name}`);
    const { report } = await import(`./sections/${name}.mjs`);
    goals.push(...(await report(browser)));
  }
} finally {
  await browser.close();
}
printGoals(goals);
