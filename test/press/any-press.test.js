// The rule itself, over generated pages: a press runs what was shown, on that row, once, or else nothing.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { bar } from '../support/bar.js';
import {
  click,
  clickInSeries,
  engine,
  frame,
  moveTo,
  play,
  pointOf,
  press,
  rightClick,
  settle,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { toolbarAt } from '../support/toolbar.js';
import { changes, KEYS, LABELS, pages, World } from './world.js';

const SEED = 29;
const RUNS = 84;

/** The token of the command that an element shows, and the id of the payload that it shows it for. */
const shownBy = (element) =>
  element?.querySelector('[part=description]')?.textContent ?? element?.title.split('\n')[1];

/** A late provider may be asked again by the press itself. */
async function finish(world) {
  do {
    world.answerAll();
    await settle();
  } while (world.isWaiting);
}

/** Each opens a view, and returns a function that lists its commands' elements. */
const VIEWS = {
  'a row’s toolbar': ({ row }) => {
    const toolbar = toolbarAt(row.querySelector('cm-toolbar'));
    return () => toolbar.buttons;
  },
  'a named toolbar': ({ named }) => {
    const toolbar = toolbarAt(named);
    return () => toolbar.buttons;
  },
  async 'a context menu'({ row }) {
    await rightClick(row.firstChild);
    return () => menu.rows;
  },
  async 'a toolbar’s menu'({ row }) {
    const toolbar = toolbarAt(row.querySelector('cm-toolbar'));
    toolbar.element.buttonGroups = '';
    await settle();
    if (toolbar.button('More')) await toolbar.click('More');
    return () => menu.rows;
  },
  async 'the bar'() {
    await click(await bar.button('File'));
    return () => menu.rows;
  },
  async 'the palette'({ row }) {
    row.focus();
    await palette.open();
    return () => palette.options;
  },
};

/** Each presses an element, with `meanwhile` in the middle. It returns how often the command may run. */
const DEVICES = {
  async mouse(element, meanwhile) {
    await play(moveTo(element), ['down', 'left']);
    await meanwhile();
    await play(['up', 'left']);
    return 1;
  },
  async finger(element, meanwhile) {
    if (engine !== 'Chromium') return DEVICES.mouse(element, meanwhile);
    await play(['touchStart', ...pointOf(element)]);
    await meanwhile();
    await play(['touchEnd']);
    return 1;
  },
  async 'double click'(element, meanwhile) {
    const point = pointOf(element);
    await clickInSeries(point, 1);
    await meanwhile();
    // Once a menu has closed, a synthesized click would not be known for the second.
    if (element.localName === 'button' || menu.element) await clickInSeries(point, 2);
    return 2;
  },
  async key(element, meanwhile, number) {
    if (element.localName !== 'button') {
      const isActive = () => element.part.contains('active');
      for (let steps = 0; steps < 30 && !isActive(); steps++) await press('ArrowDown');
      await meanwhile();
      await press('Enter');
      return 1;
    }
    // Space runs at its release, and Enter at each repeat. WebKit's driver cannot repeat a key.
    const key = number % 2 ? 'Enter' : ' ';
    element.focus();
    await play(['keyDown', key]);
    await meanwhile();
    await play(...(engine === 'WebKit' ? [] : [['keyDown', key]]), ['keyUp', key]);
    return key === 'Enter' ? 2 : 1;
  },
};

async function pressInView(world, { view, device, number }, meanwhile) {
  const list = await VIEWS[view](world);
  // Half of the time, late answers are still to come.
  if (number % 4 < 2) await finish(world);
  else await settle();
  const elements = list().filter((element) => shownBy(element) && !element.ariaDisabled);
  const element = elements[number % elements.length];
  if (!element) return undefined;
  const shown = shownBy(element);
  return { shown, most: await DEVICES[device](element, () => meanwhile(shown), number) };
}

/** A shortcut shows nothing, so it is held to the command that the same keys have run a moment before. */
async function pressShortcut(world, { number }, meanwhile) {
  const [first, second] = KEYS[LABELS[number % LABELS.length]].split(' ');
  world.row.focus();
  await press(first, ...(second ? [second] : []));
  const [{ shown } = {}] = world.ran.splice(0);
  if (!shown) return undefined;
  if (second) {
    await press(first);
    await meanwhile(shown);
    await press(second);
    // The command is chosen only by the second stroke, but its row by the first.
    const isOnSameRow = ({ shown: ran }) => /first|folder/.test(ran);
    return { shown: world.ran.find(isOnSameRow)?.shown ?? shown, most: 1 };
  }
  const [modifier, key] = first.split('+');
  await play(['keyDown', modifier], ['keyDown', key]);
  await meanwhile(shown);
  await play(
    ...(engine === 'WebKit' ? [] : [['keyDown', key]]),
    ['keyUp', key],
    ['keyUp', modifier],
  );
  return { shown, most: 2 };
}

async function pressWatched(world, { number }, meanwhile) {
  let items = [];
  const options = { payload: { id: 'program' }, selection: world.selection };
  world.watch = world.registry.watch('file', (given) => (items = given), options);
  await settle();
  await finish(world);
  const commands = items
    .flatMap((item) => item.items ?? item)
    .filter(({ description, disabled }) => description && !disabled);
  const item = commands[number % commands.length];
  if (!item) return undefined;
  await meanwhile(item.description);
  await item.run().catch(({ message }) => expect(message).to.match(/no longer there|disabled/));
  return { shown: item.description, most: 1 };
}

const WAYS = { 'a shortcut': pressShortcut, 'a watch': pressWatched };

const scenes = fc.record(
  {
    page: pages,
    view: fc.constantFrom(...Object.keys(VIEWS), 'a row’s toolbar', ...Object.keys(WAYS)),
    device: fc.constantFrom(...Object.keys(DEVICES)),
    number: fc.nat(60),
    changes: fc.oneof(
      { weight: 1, arbitrary: fc.constant([]) },
      { weight: 3, arbitrary: fc.array(changes, { minLength: 1, maxLength: 3 }) },
    ),
    isDrawn: fc.boolean(),
  },
  { noNullPrototype: true },
);

it('runs the command that was shown at the press, on that row, once; and runs it if nothing has changed', async function () {
  this.timeout(85_000);
  page.style('cm-toolbar { font-size: 11px } span { display: inline-block; width: 40px }');
  const counts = { unchanged: 0, ranAllTheSame: 0, refused: 0 };

  async function check(scene) {
    const world = new World(scene.page);
    await until(() => world.row.querySelector('cm-toolbar').shadowRoot?.querySelector('slot'));
    if (scene.number % 4 < 2) await finish(world);
    const meanwhile = async (shown) => {
      for (const change of scene.changes) world.change(change, shown.split(' ')[0]);
      if (scene.isDrawn) await frame().then(frame);
    };
    const pressed = await (WAYS[scene.view] ?? pressInView)(world, scene, meanwhile);
    await finish(world);
    world.watch?.dispose();
    if (palette.field) await press('Escape');
    // It closes a menu, and keeps the next scene's first click from counting as a second.
    await click([790, 590]);
    await menu.closed();
    if (!pressed) return;

    const { shown, most } = pressed;
    const right = { shown, isOffered: true, isEnabled: true, isOnItsRow: true, isFresh: true };
    expect(world.ran).to.deep.equal(world.ran.map(() => right));
    expect(world.ran.length).to.be.within(scene.changes.length ? 0 : 1, most);
    if (!scene.changes.length) counts.unchanged++;
    else counts[world.ran.length ? 'ranAllTheSame' : 'refused']++;
  }

  await fc.assert(fc.asyncProperty(fc.noBias(scenes), check), {
    seed: SEED,
    numRuns: RUNS,
    endOnFailure: true,
    includeErrorInReport: true,
  });
  expect(Math.min(...Object.values(counts)), JSON.stringify(counts)).to.be.above(RUNS / 10);
});
