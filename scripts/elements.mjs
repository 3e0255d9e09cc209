import { readFileSync } from 'node:fs';

/** The elements that `custom-elements.json` declares. */
export const readElements = () =>
  JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
    ({ declarations }) => declarations,
  );
