import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { actions, menuOf } from '../support/notation.js';

const boom = () => {
  throw new Error('boom');
};

let registry, errors, bad;
beforeEach(() => {
  registry = createRegistry();
  errors = [];
  registry.addEventListener('error', (event) => {
    event.preventDefault();
    errors.push(event.detail);
  });
  registry.add('s', { label: 'Host', group: 'a' });
  bad = registry.plugin('bad');
});

describe('what a plugin hands over', () => {
  const FIELDS = 'accessKey name keepOpen pinned render onClick alt surface items type id checked';
  for (const field of FIELDS.split(' ')) {
    it(`costs only an instance whose ${field} throws`, async () => {
      class Command {
        label = 'Odd';
        get [field]() {
          return boom();
        }
      }
      bad.add('s', { label: 'Sub', group: 'a', items: [new Command(), { label: 'Sibling' }] });
      expect(await menuOf(registry)).to.equal('Host | Sub[Sibling]');
      expect(errors.map(({ plugin }) => plugin)).to.deep.equal(['bad']);
    });
  }

  it('is checked where a field is inherited', async () => {
    bad.add('s', Object.create({ label: 'Odd', group: Symbol() }));
    expect(await menuOf(registry)).to.equal('Host');
    expect(errors[0].error.message).to.include('item "Odd": item.group must be a string');
  });

  it('is checked in the options of register, as they are used', async () => {
    let reads = 0;
    const options = {
      get group() {
        return reads++ ? Symbol() : 'b';
      },
    };
    bad.register('s', () => actions('Kept'), options);
    expect(await menuOf(registry)).to.equal('Host | - | Kept');
  });

  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const THROWN = {
    'a revoked proxy': revoked.proxy,
    'an error whose message throws': Object.defineProperty(new Error(), 'message', { get: boom }),
    'an error whose message is a symbol': Object.assign(new Error(), { message: Symbol() }),
    'an object whose tag throws': Object.defineProperty({}, Symbol.toStringTag, { get: boom }),
    'a proxy with no prototype to give': new Proxy({}, { getPrototypeOf: boom }),
  };
  for (const [name, thrown] of Object.entries(THROWN)) {
    it(`is reported if it throws ${name}`, async () => {
      const raise = () => {
        throw thrown;
      };
      bad.register('s', raise);
      bad.register('s', async () => raise());
      bad.add('s', { label: raise });
      expect(await menuOf(registry)).to.equal('Host');
      expect(errors[0]).to.include({ plugin: 'bad' });
      expect(errors[0].error.message).to.include('threw something');
    });
  }

  it('cannot keep the menu waiting with a promise that calls back at once', async () => {
    const then = (done) => done([{ label: 'Rigged', group: 'a' }]);
    bad.register('s', () => Object.assign(Promise.resolve(), { then }));
    expect(await menuOf(registry)).to.equal('Host | Rigged');
  });
});

describe('a context', () => {
  it('is its author’s own, and its selection is copied when first read', async () => {
    let reads = 0;
    const selection = new Proxy(['x', 'y'], {
      get: (list, key) => ((reads += key === '0'), list[key]),
    });
    await registry.resolve('s', 'x', { selection });
    bad.register('s', () => actions('Unread'));
    await registry.resolve('s', 'x', { selection });
    expect(reads).to.equal(0);

    let own, others;
    bad.register('s', (payload, context) => {
      context.selection.pop();
      context.modifiers.alt = true;
      own = [...context.selection];
      context.selection = [];
    });
    registry.plugin('next').register('s', (payload, context) => void (others = { ...context }));
    await registry.resolve('s', 'x', { selection });
    expect([own, others.selection, others.modifiers.alt, [...selection], errors]).to.deep.equal([
      ['x'],
      ['x', 'y'],
      false,
      ['x', 'y'],
      [],
    ]);
  });
});
