// Random menus of a host and its plugins, and one more plugin that does what it can against them.
import fc from 'fast-check';

const NAMES = ['File', 'Tools', 'a', 'b'];
const boom = () => {
  throw new Error('boom');
};
const sometimes = (value) => fc.constantFrom(undefined, undefined, undefined, value);
const record = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });

const place = {
  id: fc.constantFrom(undefined, ...NAMES),
  path: fc.oneof(fc.constant(undefined), fc.array(fc.constantFrom(...NAMES), { maxLength: 2 })),
  group: fc.constantFrom(undefined, 'g', 'h'),
  order: fc.integer({ min: -1, max: 1 }),
  before: sometimes('a'),
  visible: sometimes(false),
  disabled: sometimes(true),
  pinned: sometimes(true),
};

/** Items as plain data. `isComputed`, `isLazy` and `mischief` say how `realize` is to write them. */
function lists(more = {}, ...others) {
  return fc.letrec((tie) => ({
    list: fc.array(
      fc.oneof(
        { maxDepth: 2, depthIdentifier: 'item' },
        {
          weight: 2,
          arbitrary: record(
            {
              ...place,
              ...more,
              type: fc.constantFrom('action', 'checkbox', 'radio'),
              shortcut: fc.constantFrom(undefined, 'Ctrl+J', 'control+j', 'F2'),
            },
            ['type'],
          ),
        },
        {
          weight: 3,
          arbitrary: record(
            {
              ...place,
              ...more,
              type: fc.constantFrom('submenu', 'submenu', 'section'),
              label: fc.constantFrom(...NAMES),
              items: tie('list'),
              isComputed: fc.boolean(),
              isLazy: sometimes(true),
            },
            ['type', 'label', 'items'],
          ),
        },
        ...others,
      ),
      { maxLength: 4, depthIdentifier: 'item' },
    ),
  })).list;
}

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const unreadableError = () => Object.defineProperty(new Error(), 'message', { get: boom });
const THROWN = [revoked, unreadableError, Symbol, () => Object.create(null), () => undefined];
const FIELDS = [
  'accessKey',
  'name',
  'keepOpen',
  'render',
  'onClick',
  'alt',
  'surface',
  'pinned',
  'part',
];

/** Changes all that can be reached from a context, through symbols too. The payload is the host's own. */
function vandalize(object, spared, seen = new Set(spared)) {
  if (typeof object !== 'object' || !object || seen.has(object) || object.nodeType) return;
  seen.add(object);
  for (const key of Reflect.ownKeys(object)) {
    if (key !== 'signal') vandalize(object[key], spared, seen);
    Reflect.set(object, key, Array.isArray(object) ? 0 : 'spoilt');
  }
}

/** A class's getter, which loops over an object's own fields do not find. */
const withGetter = (item, field, get) =>
  Object.setPrototypeOf(
    Object.fromEntries(Object.entries(item).filter(([name]) => name !== field)),
    Object.defineProperty({}, field, { get }),
  );

const MISCHIEF = {
  throwingGetter: (item, pick) => withGetter(item, pick(FIELDS), boom),
  oddGetter: (item, pick) => withGetter(item, pick(['group', 'id', 'shortcut', 'order']), Symbol),
  turncoat(item) {
    const read = new Set();
    return new Proxy(item, {
      get: (target, field) => (read.has(field) ? boom() : (read.add(field), target[field])),
    });
  },
  oddThrow: (item, pick) => ({
    ...item,
    visible() {
      throw pick(THROWN)();
    },
  }),
  vandal: (item) => ({
    ...item,
    visible: (payload, context) => (vandalize(context, [payload, ...SELECTION]), true),
  }),
  lyingPath: (item) => ({
    ...item,
    path: new Proxy(['File'], { get: (list, key) => (key === 'slice' ? boom : list[key]) }),
  }),
  oddIcon: (item) => ({ ...item, icon: { nodeType: 1, cloneNode: () => Object.create(null) } }),
};

const SELECTION = [{ name: 'first' }, { name: 'second' }];

const ANSWERS = {
  plain: (items) => items,
  late: async (items) => items,
  rejecting: (items, pick) => Promise.reject(pick(THROWN)()),
  rigged: (items) => Object.assign(Promise.resolve(items), { then: (done) => done(items) }),
  shrinking: (items) =>
    new Proxy(items, { get: (list, key) => (key === 'length' ? NaN : list[key]) }),
  crowd: (items) => [
    ...items,
    ...Array.from({ length: 25 }, () => ({ label: 'Spam', path: [items[0]?.label ?? 'File'] })),
  ],
  // Empty places count towards the limit, and take no time to evaluate.
  flood: (items) => Object.assign(Array(99_999), items),
};

const link = record(
  { ...place, label: fc.constantFrom(...NAMES), surface: fc.constantFrom('s', 'other') },
  ['label', 'surface'],
);

/** The first of the `authors` is the host. */
export const scenarios = fc.record({
  authors: fc.array(fc.record({ items: lists(), isLate: fc.boolean() }), {
    minLength: 1,
    maxLength: 3,
  }),
  maxItems: fc.constantFrom(3, 20),
  hostile: fc.record({
    items: lists(
      { mischief: fc.option(fc.constantFrom(...Object.keys(MISCHIEF)), { freq: 2 }) },
      link,
    ),
    answer: fc.oneof(
      { weight: 9, arbitrary: fc.constant('plain') },
      fc.constantFrom(...Object.keys(ANSWERS)),
    ),
    isFirst: fc.boolean(),
    choice: fc.nat(100),
  }),
});

/** Turns plain data into items. Each command gets a label of its own from `onCommand`. */
function realize(items, onCommand, steps = [], pick = undefined, isInLazy = false) {
  return items.map(({ isComputed, isLazy, mischief, ...item }) => {
    const way = [...steps, ...(item.path ?? [])];
    const { label } = item;
    if (item.items) {
      const children = realize(item.items, onCommand, way, pick, isInLazy || !!isLazy);
      item.items = isLazy && item.type === 'submenu' ? () => children : children;
      if (isComputed) item.label = () => label;
    } else if (!item.surface) {
      Object.assign(item, onCommand(item, way, isInLazy));
    }
    return mischief ? MISCHIEF[mischief](item, pick) : item;
  });
}

const OTHER_SURFACE = [
  { label: 'File', visible: false, items: [] },
  { label: 'Tools', disabled: true, items: [{ label: 'Elsewhere', shortcut: 'F2' }] },
  { label: 'Elsewhere', shortcut: 'Ctrl+J' },
];

const namesIn = (items) =>
  items.flatMap(({ id, label, items: children, surface }) =>
    children || surface ? [id, label, ...namesIn(children ?? [])] : [],
  );

/**
 * Registers a scenario on the surface `s`, with or without its hostile plugin. Returns what to open the
 * menu with, and the other authors' commands by label.
 */
export function stage(registry, { authors, maxItems, hostile }, isHostileIn) {
  const commands = new Map();
  const selection = [...SELECTION];
  const describe = (payload, context) =>
    JSON.stringify([payload, context.selection, context.modifiers, context.surface]);

  const addHostile = () => {
    const pick = (list) => list[hostile.choice % list.length];
    const items = () => realize(hostile.items, () => ({ label: 'Hostile' }), [], pick);
    registry.plugin('hostile').register('s', () => ANSWERS[hostile.answer](items(), pick));
  };

  registry.addEventListener('error', (event) => event.preventDefault());
  registry.define('s', { maxItems });
  registry.add('other', OTHER_SURFACE);
  if (isHostileIn && hostile.isFirst) addHostile();
  authors.forEach(({ items, isLate }, author) => {
    const otherPlugins = [hostile, ...authors.filter((_, index) => index && index !== author)];
    const theirNames = otherPlugins.flatMap((plugin) => namesIn(plugin.items));
    const written = realize(items, ({ id, shortcut }, steps, isLazy) => {
      const label = `c${commands.size}x`;
      // The one exception: a plugin's item that its path may send into another plugin's submenu.
      const isExempt = author > 0 && steps.some((step) => theirNames.includes(step));
      const command = { id, author, shortcut, isExempt, isLazy };
      commands.set(label, command);
      return {
        label: (...given) => ((command.evaluatedWith = describe(...given)), label),
        onClick: (...given) => (command.ranWith = describe(...given)),
      };
    });
    const contributor = author ? registry.plugin(`p${author}`) : registry;
    if (isLate) contributor.register('s', async () => written);
    else contributor.add('s', written);
  });
  if (isHostileIn && !hostile.isFirst) addHostile();
  return { commands, payload: SELECTION[0], selection };
}

/** Each row of a resolved menu by label, with whether a person can run it. */
export function rowsByLabel(items, isReachable = true, rows = new Map()) {
  for (const { label, disabled, shortcut, items: children } of items) {
    const isEnabled = isReachable && !disabled;
    if (children) rowsByLabel(children, isEnabled, rows);
    else rows.set(label, { isEnabled, shortcut });
  }
  return rows;
}
