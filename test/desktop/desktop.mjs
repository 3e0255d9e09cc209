// A Linux desktop on a virtual screen: X, a window manager, the accessibility bus, and Orca.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { onPath } from '../../scripts/browsers.mjs';
import { scratchFolder } from '../support/shell.mjs';

const PROGRAMS = [
  'Xvfb',
  'openbox',
  'xdotool',
  'xwininfo',
  'dbus-daemon',
  'speech-dispatcher',
  'orca',
];

/** In milliseconds. */
const QUIET_TIME = 300;

const SETTINGS = {
  // Orca would buffer its log.
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n',
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: {
      enableKeyEcho: false,
      enableBraille: false,
      sayAllOnLoad: false,
      pageSummaryOnLoad: false,
      enablePositionSpeaking: true,
      enableMnemonicSpeaking: true,
    },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
  // Speech needs neither a voice nor a sound card.
  '.config/speech-dispatcher/speechd.conf':
    'AudioOutputMethod "libao"\nAddModule "dummy" "sd_dummy" ""\nDefaultModule dummy\n',
  '.libao': 'default_driver=null\n',
};

/** Waits for a condition, and returns its value. `explain` says what was found instead. */
export async function until(condition, explain = () => condition, timeout = 15_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Never became true: ${await explain()}`);
    await delay(40);
  }
}

export class Desktop {
  #home = scratchFolder();
  #log = path.join(this.#home, 'orca.log');
  #children = [];
  env = {
    PATH: process.env.PATH,
    HOME: this.#home,
    LANG: 'C.UTF-8',
    XDG_RUNTIME_DIR: path.join(this.#home, 'run'),
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${this.#home}/bus`,
    GSETTINGS_BACKEND: 'memory',
    GIO_USE_VFS: 'local',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };

  /** Each part needs those before it. Orca refuses to start beside another Orca of the same user. */
  async start({ withOrca }) {
    const missing = PROGRAMS.filter((name) => !onPath(name));
    if (missing.length) {
      throw new Error(`${missing.join(', ')} not found; .ci/run lists the packages.`);
    }
    process.on('exit', () => this.stop());
    const runtime = this.env.XDG_RUNTIME_DIR;
    mkdirSync(runtime, { mode: 0o700 });
    for (const [name, text] of Object.entries(SETTINGS)) {
      mkdirSync(path.dirname(path.join(this.#home, name)), { recursive: true });
      writeFileSync(path.join(this.#home, name), text);
    }

    let display = '';
    const screen = this.#spawn(
      'Xvfb',
      '-displayfd',
      '1',
      '-screen',
      '0',
      '1100x800x24',
      '-nolisten',
      'tcp',
    );
    screen.stdout.on('data', (data) => (display += data));
    await until(() => display.endsWith('\n'));
    this.env.DISPLAY = `:${display.trim()}`;
    this.#spawn(
      'dbus-daemon',
      '--session',
      '--nofork',
      `--address=${this.env.DBUS_SESSION_BUS_ADDRESS}`,
    );
    await until(() => existsSync(path.join(this.#home, 'bus')));
    this.#spawn('openbox');
    if (!withOrca) return;

    this.#spawn(
      '/usr/libexec/at-spi-bus-launcher',
      '--launch-immediately',
      '--a11y=1',
      '--screen-reader=1',
    );
    await until(() => existsSync(`${runtime}/at-spi`) && readdirSync(`${runtime}/at-spi`).length);
    this.#spawn('speech-dispatcher', '-s', '-t', '0');
    await until(() => existsSync(`${runtime}/speech-dispatcher/speechd.sock`));
    this.#spawn('orca', '--debug-file', this.#log);
    await until(() => this.speechSince(0).includes('Screen reader on'), undefined, 60_000);
  }

  stop() {
    for (const child of this.#children.splice(0).reverse()) {
      if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    }
  }

  /** Real input, through the X server. */
  xdotool(...words) {
    execFileSync('xdotool', words.map(String), { env: this.env });
  }

  /** A browser's own menu is a window that bypasses the window manager. */
  countNativeMenus() {
    const xwininfo = (...words) =>
      execFileSync('xwininfo', words, { env: this.env, encoding: 'utf8', stdio: 'pipe' });
    const windows = [...xwininfo('-root', '-children').matchAll(/^ +(0x\w+) .* (\d+)x(\d+)[+-]/gm)];
    const isMenu = (id) => {
      try {
        return /IsViewable[^]*Override Redirect State: yes/.test(xwininfo('-id', id));
      } catch (error) {
        // A menu that is closing may go between the two questions.
        if (/No such window|Bad ?(Window|Drawable)/.test(error.stderr)) return false;
        throw error;
      }
    };
    return windows.filter(([, id, width, height]) => width > 80 && height > 80 && isMenu(id))
      .length;
  }

  /** A place in Orca's log, to listen from. */
  mark() {
    return this.#readLog().length;
  }

  speechSince(mark) {
    const utterances = this.#readLog()
      .subarray(mark)
      .toString()
      .matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?\{/g);
    return Array.from(utterances, ([, text]) => text.trim()).join(' ');
  }

  /** Orca logs every step of its work, so a log that has stopped growing means that it has done. */
  async orcaIsIdle() {
    let size;
    do {
      size = this.mark();
      await delay(QUIET_TIME);
    } while (size !== this.mark());
  }

  #readLog() {
    return existsSync(this.#log) ? readFileSync(this.#log) : Buffer.alloc(0);
  }

  #spawn(program, ...words) {
    const stdio = ['ignore', program === 'Xvfb' ? 'pipe' : 'ignore', 'ignore'];
    const child = spawn(program, words, { env: this.env, detached: true, stdio });
    this.#children.push(child);
    return child;
  }
}
