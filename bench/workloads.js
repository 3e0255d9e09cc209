// Work that is to cost no more than in proportion to its size. Each sets the scene, and returns what is timed.
const { createRegistry, customizeMenu, registry, showMenu } = window.CmMenu;

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

async function until(condition) {
  while (!condition()) await new Promise(requestAnimationFrame);
}

function check(found, wanted) {
  if (found !== wanted) throw new Error(`The work gave ${found}, not ${wanted}.`);
}

const countLeaves = (items) =>
  items.reduce((sum, item) => sum + (item.items ? countLeaves(item.items) : +!!item.label), 0);

/** Times resolving the surface `s`, which is to have so many commands. */
const resolving = (count) => async () => check(countLeaves(await registry.resolve('s')), count);

const inRoots = (index, size) => ({
  label: `Item ${index}`,
  path: [index === size - 1 ? 'Last' : `Root ${index % 8}`],
});

function addBar() {
  document.body.insertAdjacentHTML('afterbegin', '<cm-menubar name="s"></cm-menubar>');
  return document.querySelector('cm-menubar');
}

async function inTasks(changes) {
  for (const change of changes) {
    change();
    await nextTask();
  }
}

/** Makes each change in a task of its own, and waits until the last one shows in an element. */
const changing = (changes, element) => async () => {
  await inTasks(changes);
  await until(() => element.shadowRoot.textContent.includes('Last'));
};

const lateAnswers = (size) =>
  times(size, (index) => {
    const { promise, resolve } = Promise.withResolvers();
    registry.plugin(`p${index}`).register('s', () => promise, { timeout: Infinity });
    return () => resolve([inRoots(index, size)]);
  });

const registrations = (size) =>
  times(size, (index) => () => registry.plugin(`p${index}`).add('s', inRoots(index, size)));

const surfaces = (size) =>
  times(size, (index) => {
    registry.define(`s${index}`, { label: 'Menu' });
    registry.add(`s${index}`, { id: 'run', label: 'Run', shortcut: 'Mod+R' });
  });

export const WORKLOADS = {
  'a bar, late answers': [400, (size) => changing(lateAnswers(size), addBar())],
  'a bar, registrations': [400, (size) => changing(registrations(size), addBar())],
  'an open menu, registrations': [
    400,
    (size) => {
      showMenu({ surface: 's', items: [{ label: 'Open' }], x: 0, y: 0 });
      return changing(registrations(size), document.querySelector('cm-menu'));
    },
  ],
  'a waiting resolve, registrations': [
    400,
    (size) => {
      const { promise, resolve } = Promise.withResolvers();
      registry.register('s', () => promise, { timeout: Infinity });
      const result = registry.resolve('s');
      return async () => {
        await inTasks(registrations(size));
        resolve([]);
        check(countLeaves(await result), size);
      };
    },
  ],
  'a watch, registrations': [
    400,
    (size) => {
      let count = 0;
      registry.watch('s', (items) => (count = countLeaves(items)));
      return () => inTasks(registrations(size)).then(() => until(() => count === size));
    },
  ],
  'the dialog, late answers': [
    50,
    (size) => {
      const answers = lateAnswers(size);
      customizeMenu('s');
      return changing(answers, document.querySelector('cm-customize'));
    },
  ],
  'resolve, `surface` submenus': [
    500,
    (size) => {
      surfaces(size);
      registry.add(
        's',
        times(size, (index) => ({ label: `${index}`, surface: `s${index}` })),
      );
      const overrides = times(size, (index) => ({ key: `${index}`, property: 'order', value: 1 }));
      registry.setOverrides('s', overrides);
      return resolving(size);
    },
  ],
  'inspect, surfaces': [
    1000,
    (size) => {
      surfaces(size);
      return () =>
        check(registry.inspect().contributions.filter(({ items }) => items.length).length, size);
    },
  ],
  'submenus of one label': [
    3000,
    (size) => {
      const items = [{ label: 'Run' }];
      registry.add(
        's',
        times(size, (index) => ({ id: `${index}`, label: 'Same', items })),
      );
      return resolving(size);
    },
  ],
  'lazy twins': [
    1000,
    (size) => {
      const twin = { label: 'Same', items: () => [{ label: 'Run' }] };
      times(size, (index) => registry.plugin(`p${index}`).add('s', twin));
      return resolving(size);
    },
  ],
  'listed groups': [
    3000,
    (size) => {
      registry.define('s', { groups: times(size, (index) => `g${size - index}`) });
      registry.add(
        's',
        times(size, (index) => ({ label: 'Run', group: `g${index}` })),
      );
      return resolving(size);
    },
  ],
  'rivals for a shortcut': [
    1000,
    (size) => {
      const rival = { label: 'Run', shortcut: 'Mod+R' };
      times(size, (index) => registry.plugin(`p${index}`).add('s', rival));
      return resolving(size);
    },
  ],
  'child registries': [
    2000,
    (size) => () => check(times(size, () => createRegistry({ parent: registry })).length, size),
  ],
};
