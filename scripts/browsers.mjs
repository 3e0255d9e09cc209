// Finds the browsers that are installed. No tool downloads one of its own.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

const { env } = process;

export const isRoot = process.getuid?.() === 0;

export function onPath(...names) {
  const folders = (env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

const inMacApps = (...names) =>
  ['/Applications', path.join(homedir(), 'Applications')]
    .flatMap((folder) => names.map((name) => `${folder}/${name}.app/Contents/MacOS/${name}`))
    .find(existsSync);

const inWindowsPrograms = (...files) =>
  [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .flatMap((folder) => (folder ? files.map((file) => path.join(folder, file)) : []))
    .find(existsSync);

function fromSetting(name) {
  if (env[name] && !existsSync(env[name])) {
    throw new Error(`${name} is ${env[name]}, and no such file exists.`);
  }
  return env[name] || undefined;
}

export const findChromium = () =>
  fromSetting('CHROME_PATH') ??
  onPath(
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    'microsoft-edge',
    'chrome.exe',
  ) ??
  inMacApps('Google Chrome', 'Chromium', 'Microsoft Edge') ??
  inWindowsPrograms(
    'Google/Chrome/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  );

export const findFirefox = () =>
  fromSetting('FIREFOX_PATH') ??
  onPath('firefox', 'firefox-esr') ??
  inMacApps('Firefox') ??
  inWindowsPrograms('Mozilla Firefox/firefox.exe');

/** Puppeteer's launch options for Chromium. */
export const chromiumOptions = () => ({
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    // Chromium refuses to start as root with its sandbox on.
    ...(isRoot ? ['--no-sandbox'] : []),
  ],
});
