// Runs a test's function as a plugin: in the page, in a real worker, or in a real frame.
import { expect } from '@open-wc/testing';
import { connectPlugin } from 'cm-menu/remote';
import { until } from '../support/input.js';
import { afterTest, page } from '../support/page.js';

export const SECOND_ORIGIN = `http://127.0.0.1:${location.port}`;
export const GUEST_SCRIPT = `${location.origin}/dist/cm-guest.min.js`;

/** Runs in the guest. `note` tells the test something, and `cue` waits for its word. */
function linkToTest() {
  const post = (data) => (self.document ? parent.postMessage(data, '*') : postMessage(data));
  return {
    note: (note) => post({ note }),
    cue: (name) =>
      new Promise((resolve) =>
        addEventListener('message', ({ data }) => data.cue === name && resolve()),
      ),
  };
}

/** Runs in the guest: the handshake with no library, for a guest that then says what it likes. */
function connectRaw() {
  const say = (data) => (self.document ? parent.postMessage(data, '*') : postMessage(data));
  const hello = { cmMenu: 'hello', nonce: `${Math.random()}`, protocols: [1] };
  say(hello);
  return new Promise((resolve) => {
    addEventListener('message', ({ data, ports: [port] }) => {
      if (data.cmMenu === 'knock') say(hello);
      if (data.cmMenu !== 'welcome') return;
      let serial = 0;
      const raw = {
        port,
        write: (message) => JSON.stringify({ plugin: data.plugin, serial: ++serial, ...message }),
        send: (message) => port.postMessage(raw.write(message)),
        onQuestion: ({ call }) => raw.send({ kind: 'reply', call }),
      };
      port.onmessage = (event) => {
        const questions = event.data.filter(({ kind }) => !/abort|release|closed|end/.test(kind));
        for (const question of questions) raw.onQuestion(question);
      };
      resolve(raw);
    });
  });
}

const connecting = (connect) => (code) =>
  `${connect}.then((plugin) => (${code})(plugin, (${linkToTest})()));`;
/** A script that calls `code(plugin, test)`. */
export const pluginScript = connecting('CmGuest.connectHost()');
export const rawScript = connecting(`(${connectRaw})()`);
/** A script that calls `code(test)`, and leaves the connecting to it. */
export const bareScript = (code) => `(${code})((${linkToTest})());`;

export function makeWorker(script) {
  const source = `importScripts('${GUEST_SCRIPT}');\n${script}`;
  return new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
}

export const frameUrl = (script, origin = '') =>
  `${origin}/test/remote/frame.html#${encodeURIComponent(script)}`;

export function makeFrame(script, { origin, sandbox } = {}) {
  const frame = document.createElement('iframe');
  if (sandbox) frame.sandbox = sandbox;
  frame.src = frameUrl(script, origin);
  frame.style = 'position: absolute; left: 300px; top: 100px; width: 200px; height: 120px';
  document.body.append(frame);
  afterTest(() => frame.remove());
  return frame;
}

export const WORKER = { name: 'a worker', make: makeWorker };
export const SANDBOX = {
  name: 'a sandboxed frame',
  make: (script) => makeFrame(script, { sandbox: 'allow-scripts' }),
};
export const OTHER_ORIGIN = {
  name: 'a frame of another origin',
  make: (script) => makeFrame(script, { origin: SECOND_ORIGIN }),
};

/** Connects a script as the plugin `guest`, and returns at once. */
export function launch(place, script, { id = 'guest', ...options } = {}) {
  const guest = { notes: [], places: [], signals: [] };
  const hear = ({ data }) => data?.note !== undefined && guest.notes.push(data.note);
  const windowOf = () => guest.places.at(-1)?.contentWindow;
  page.on(window, 'message', (event) => event.source === windowOf() && hear(event));
  guest.cue = (cue) =>
    windowOf() ? windowOf().postMessage({ cue }, '*') : guest.places.at(-1).postMessage({ cue });
  guest.handle = connectPlugin(id, {
    registry: page.registry,
    surfaces: ['s', 'other'],
    start({ signal }) {
      const made = place.make(typeof script === 'function' ? script(guest.places.length) : script);
      made.addEventListener('message', hear);
      guest.places.push(made);
      guest.signals.push(signal);
      return made;
    },
    ...options,
  });
  afterTest(() => guest.handle.dispose());
  return guest;
}

/** Connects `code(plugin, test)`, and waits until it has started up. */
export async function connect(place, code, options) {
  if (!place.make) return runInPage(code, options);
  const guest = launch(place, pluginScript(code), options);
  await guest.handle.ready;
  return guest;
}

function runInPage(code, { label } = {}) {
  const cues = new EventTarget();
  const handle = page.registry.plugin('guest', { label });
  const guest = { handle, notes: [], cue: (name) => cues.dispatchEvent(new Event(name)) };
  code(handle, {
    note: (note) => void guest.notes.push(note),
    cue: (name) => new Promise((resolve) => cues.addEventListener(name, resolve)),
  });
  return guest;
}

export async function expectNotes(guest, notes) {
  await until(() => guest.notes.length >= notes.length).catch(() => undefined);
  expect(guest.notes).to.deep.equal(notes);
}
