import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { chromiumOptions, findFirefox, onPath } from '../browsers.mjs';
import { freePort } from '../free-port.mjs';

/** Starts WebKitGTK's driver on a virtual screen, for as long as this process lives. */
async function startWebKitDriver() {
  if (!onPath('WebKitWebDriver') || !onPath('xvfb-run')) {
    throw new Error('WebKit needs the Debian packages webkit2gtk-driver, xvfb and xauth.');
  }
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'],
    {
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    },
  );
  driver.unref();
  process.on('exit', () => process.kill(-driver.pid));
  for (let attempt = 0; attempt < 150; attempt++) {
    if (await fetch(`http://127.0.0.1:${port}/status`).catch(() => undefined)) return port;
    await delay(100);
  }
  throw new Error('WebKitWebDriver did not start.');
}

const miniBrowser = () =>
  readdirSync('/usr/lib')
    .flatMap((folder) =>
      ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find(existsSync);

// One page at a time in each: real input needs the focus.
export const launchers = {
  chromium: () =>
    Object.assign(chromeLauncher({ concurrency: 1, launchOptions: chromiumOptions() }), {
      name: 'Chromium',
    }),

  firefox() {
    const executablePath = findFirefox();
    if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
    // Scrollbars that take room, as on Windows. The other engines have the kind that takes none.
    const extraPrefsFirefox = { 'widget.gtk.overlay-scrollbars.enabled': false };
    const launchOptions = { browser: 'firefox', executablePath, args: [], extraPrefsFirefox };
    return Object.assign(chromeLauncher({ concurrency: 1, launchOptions }), { name: 'Firefox' });
  },

  async webkit() {
    return webdriverLauncher({
      hostname: '127.0.0.1',
      port: await startWebKitDriver(),
      path: '/',
      logLevel: 'silent',
      capabilities: {
        browserName: 'MiniBrowser',
        // The runner leaves a page once its tests are done, loaded or not. A wait for that load
        // would never be answered, and its timeout would end the run two minutes later.
        pageLoadStrategy: 'none',
        'wdio:enforceWebDriverClassic': true,
        'webkitgtk:browserOptions': { binary: miniBrowser(), args: ['--automation'] },
      },
    });
  },
};
