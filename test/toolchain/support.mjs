// Small projects that have the packed library and the real tools installed.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { codeBlocks, installWithLibrary } from '../support/shell.mjs';

export const TOOLCHAIN = path.resolve('test/toolchain');

export const installLibrary = () => installWithLibrary(TOOLCHAIN);

/** A new folder with these files, and with those of the folder `from`. It goes when the test ends. */
export function project(test, name, files, from) {
  const folder = path.join(TOOLCHAIN, '.tmp', name);
  const remove = () => rmSync(folder, { recursive: true, force: true });
  remove();
  test.after(remove);
  mkdirSync(folder, { recursive: true });
  if (from) cpSync(path.join(TOOLCHAIN, from), folder, { recursive: true });
  for (const [file, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    writeFileSync(path.join(folder, file), text);
  }
  return folder;
}

/** The manual's one example that has this text. */
export function example(page, language, text) {
  const found = codeBlocks(`docs/${page}.md`, language).filter((code) => code.includes(text));
  if (found.length !== 1) {
    throw new Error(`docs/${page}.md has ${found.length} examples with ${text}`);
  }
  return found[0];
}

export const tool = (name) => `"${path.join(TOOLCHAIN, 'node_modules/.bin', name)}"`;
