import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { installMissing } from '../../scripts/install-missing.mjs';

/** Runs a command, and returns what it printed. If it fails, so does the test, with that output. */
export function run(command, cwd = '.', env = {}) {
  try {
    return execSync(command, {
      cwd,
      env: { ...process.env, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  } catch (error) {
    throw new Error(`${command} failed in ${cwd}:\n${error.stdout}${error.stderr}`, {
      cause: error,
    });
  }
}

/** An empty folder outside the checkout, which goes when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'cm-menu-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Builds and packs the library, and returns the tarball's path. TARBALL may name one that is packed already. */
export function pack() {
  if (process.env.TARBALL) return process.env.TARBALL;
  const folder = scratchFolder();
  run(`npm pack --pack-destination "${folder}"`);
  return (process.env.TARBALL = path.join(folder, readdirSync(folder)[0]));
}

/** Installs a folder's locked dependencies, and the packed library beside them. */
export function installWithLibrary(folder) {
  installMissing(folder);
  rmSync(path.join(folder, 'node_modules/cm-menu'), { recursive: true, force: true });
  run(`npm install --no-save --ignore-scripts --prefer-offline --no-audit "${pack()}"`, folder);
}

/** The fenced blocks of one language in a Markdown file. */
export const codeBlocks = (file, language) =>
  [
    ...readFileSync(file, 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}(?: live.*)?\\r?\\n([^]*?)^\`\`\``, 'gm'),
    ),
  ].map(([, code]) => code);
