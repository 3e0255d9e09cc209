import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import fc from 'fast-check';
import { collectErrors, deferred } from '../support/notation.js';

const SETTINGS = { seed: 20261220, numRuns: 150 };

const placement = {
  id: fc.constantFrom('a', 'b', 'c', 'd'),
  group: fc.constantFrom('g', 'h', '2', '10'),
  order: fc.integer({ min: -2, max: 30 }),
  visible: fc.constantFrom(true, true, true, false),
  path: fc.array(fc.constantFrom('P', 'Q'), { maxLength: 2 }),
  before: fc.constantFrom('a', 'b', 'unknown'),
  after: fc.constantFrom('c', 'd'),
};
const optional = (fields, requiredKeys) =>
  fc.record({ ...placement, ...fields }, { requiredKeys, noNullPrototype: true });
const pinned = fc.constantFrom(false, false, false, true);

const { list } = fc.letrec((tie) => ({
  list: fc.array(
    fc.oneof(
      { maxDepth: 2, depthIdentifier: 'item' },
      {
        weight: 5,
        arbitrary: optional({ type: fc.constantFrom('action', 'checkbox', 'radio'), pinned }, [
          'type',
        ]),
      },
      optional({ type: fc.constant('separator') }, ['type']),
      fc.constantFrom(null, false),
      optional(
        {
          type: fc.constantFrom('submenu', 'section'),
          label: fc.constantFrom('S', 'T'),
          items: tie('list'),
        },
        ['type', 'label', 'items'],
      ),
    ),
    { maxLength: 6, depthIdentifier: 'item' },
  ),
}));

const isLeaf = ({ type }) => ['action', 'checkbox', 'radio'].includes(type);

/** The first list is the host's and each other one a plugin's. Every leaf gets a label of its own. */
const scenario = fc
  .record({
    lists: fc.array(list, { minLength: 1, maxLength: 4 }),
    layout: fc.record({
      maxItems: fc.integer({ min: 1, max: 8 }),
      groups: fc.shuffledSubarray(['g', '*', '10']),
      separatorGap: fc.constantFrom(undefined, 11),
    }),
  })
  .map(({ lists, layout }) => {
    let count = 0;
    const label = (items) =>
      items.map(
        (item) =>
          item && {
            ...item,
            ...(isLeaf(item) && { label: `L${++count}` }),
            ...(item.items && { items: label(item.items) }),
          },
      );
    return { lists: lists.map(label), layout };
  });

function resolve({ lists, layout }, answer = (items) => items) {
  const registry = createRegistry();
  collectErrors(registry);
  registry.define('s', layout);
  lists.forEach((items, index) =>
    (index ? registry.plugin(`p${index}`) : registry).register('s', () => answer(items, index)),
  );
  return registry.resolve('s');
}

const leavesOf = (items) =>
  items
    .filter((item) => item && item.visible !== false)
    .flatMap((item) => (isLeaf(item) ? item : leavesOf(item.items ?? [])));
const labelsOf = (items) =>
  leavesOf(items)
    .map(({ label }) => label)
    .sort();
const levelsOf = (items) => [
  items,
  ...items.flatMap((item) => (item.items ? levelsOf(item.items) : [])),
];
const holds = (check, ...more) => fc.assert(fc.asyncProperty(scenario, ...more, check), SETTINGS);

describe('arranging any menu', () => {
  it('loses and doubles no visible item', () =>
    holds(async (input) => {
      expect(labelsOf(await resolve(input))).to.deep.equal(labelsOf(input.lists.flat()));
    }));

  it('puts no separator first, last or doubled, and leaves no level empty', () =>
    holds(async (input) => {
      const [top, ...below] = levelsOf(await resolve(input));
      for (const level of below) expect(level).not.to.be.empty;
      for (const level of [top, ...below]) {
        expect(level.map(({ type }) => (type === 'separator' ? '-' : 'x')).join('')).not.to.match(
          /^-|--|-$/,
        );
      }
    }));

  it('does not depend on when the providers answer', () =>
    holds(
      async (input, turns) => {
        const gates = turns.map(deferred);
        const late = resolve(input, (items, index) => gates[index].promise.then(() => items));
        for (const turn of turns) {
          await Promise.resolve()
            .then(gates[turn].resolve)
            .then(() => gates[turn].promise);
        }
        expect(await late).to.deep.equal(await resolve(input));
      },
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    ));

  it('keeps to maxItems unless pins forbid it, and never moves a pinned row', () =>
    holds(async (input) => {
      const pins = new Set(
        leavesOf(input.lists.flat())
          .filter((leaf) => leaf.pinned)
          .map(({ label }) => label),
      );
      const rowsOf = (items) =>
        items.flatMap((item) =>
          item.type === 'section' ? rowsOf(item.items) : item.type === 'separator' ? [] : item,
        );
      const isPinned = (item) => rowsOf([item]).some(({ label }) => pins.has(label));
      const top = (await resolve(input)).filter(({ type }) => type !== 'separator');
      const more = top.find(({ label }) => label === 'More');
      expect(more?.items.filter(isPinned) ?? []).to.be.empty;
      if (rowsOf(top).length <= input.layout.maxItems) return;
      const inPinnedSet = (item) =>
        item.type === 'radio' && top.some((other) => other.type === 'radio' && isPinned(other));
      expect(top.filter((item) => item !== more && !isPinned(item) && !inPinnedSet(item))).to.be
        .empty;
    }));

  it('never changes its inputs', () =>
    holds(async (input) => {
      const before = structuredClone(input);
      await resolve(input);
      expect(input).to.deep.equal(before);
    }));
});
