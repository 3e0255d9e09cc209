import { afterTest } from './page.js';

function patch(owner, name, replace) {
  const original = owner[name];
  owner[name] = replace(original);
  afterTest(() => (owner[name] = original));
}

/** From now on, lists the listeners on the window, the document and the viewport that are not yet removed. */
export function trackListeners() {
  const live = [];
  const indexOf = (entry) =>
    live.findIndex((other) => other.every((field, index) => field === entry[index]));
  const entryOf = (target, type, listener, options) => [
    target ?? window,
    type,
    listener,
    !!(options?.capture ?? options === true),
  ];
  patch(
    EventTarget.prototype,
    'addEventListener',
    (original) =>
      function (...args) {
        const entry = entryOf(this, ...args);
        const isGlobal = [
          window,
          document,
          document.documentElement,
          document.body,
          visualViewport,
        ].includes(entry[0]);
        if (isGlobal && indexOf(entry) < 0) live.push(entry);
        original.apply(this, args);
      },
  );
  patch(
    EventTarget.prototype,
    'removeEventListener',
    (original) =>
      function (...args) {
        const index = indexOf(entryOf(this, ...args));
        if (index >= 0) live.splice(index, 1);
        original.apply(this, args);
      },
  );
  return () => live.map(([, type]) => type);
}

/** From now on, lists the delays of the timers that have neither fired nor been cleared. */
export function trackTimers() {
  const live = new Map();
  patch(window, 'setTimeout', (original) => (callback, delay) => {
    const id = original(() => {
      live.delete(id);
      callback();
    }, delay);
    // The test runner's own commands set timers too.
    if (/\/src\/|\/dist\//.test(new Error().stack.replace(/.*node_modules.*/g, ''))) {
      live.set(id, delay);
    }
    return id;
  });
  patch(window, 'clearTimeout', (original) => (id) => {
    live.delete(id);
    original(id);
  });
  return () => [...live.values()];
}
