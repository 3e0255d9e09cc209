import { expect } from '@open-wc/testing';
import { holdRow } from '../../src/menu/placement.ts';
import { frame, moveTo, play, press, rightClick, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { deferred, numbered } from '../support/notation.js';
import { expectWithinViewport, item, items, page } from '../support/page.js';

describe('late answers', () => {
  let late;
  beforeEach(() => {
    late = deferred();
    page.registry.plugin('slow').register('s', () => late.promise, { order: -1 });
  });

  async function open(list, layout, point = [50, 50]) {
    page.withItems(list, layout);
    page.box.style.cssText = 'position: fixed; inset: 0; width: auto; height: auto; margin: 0';
    await menu.openOn(point);
  }
  async function answer(list) {
    late.resolve(list);
    await until(() => !menu.list().hasAttribute('aria-busy'));
  }
  const topOf = (label) => menu.row(label).getBoundingClientRect().top;

  it('do not hold up what is ready, and are announced by a loading row', async () => {
    page.registry.register('s', async () => items('Async'));
    let first;
    page.on(window, 'contextmenu', () =>
      requestAnimationFrame(() => (first = [menu.isOpen, menu.text(), menu.status])),
    );
    await open(items('Ready'));
    expect(first).to.deep.equal([true, 'Async | Ready', '']);
    await until(() => menu.status === 'Loading…');
    await answer(items('Late'));
    expect([menu.text(), menu.status]).to.deep.equal(['Late | Async | Ready', '']);
  });

  const PLACES = {
    top: () => [50, 10],
    middle: () => [50, innerHeight / 2],
    'bottom right': () => [innerWidth - 10, innerHeight - 10],
  };
  for (const [place, point] of Object.entries(PLACES)) {
    for (const count of [2, 40, 500]) {
      it(`leave the row under the pointer in place when ${count} come before it, at the ${place}`, async () => {
        await open(items('One', 'Two', 'Three'), { maxItems: Infinity }, point());
        await menu.hover('Two');
        // At the bottom, the loading row pushes the menu up, perhaps while the pointer is on its way.
        if (menu.focused !== 'Two') await menu.hover('Two');
        const before = topOf('Two');
        await until(() => menu.status);
        await answer(numbered(count, 'A late item with a rather long label'));
        await frame();
        expect(topOf('Two')).to.be.closeTo(before, 1);
        expect(menu.focused).to.equal('Two');
        expectWithinViewport(menu.rect());
      });
    }
  }

  it('leave the focused row in place, and out of the overflow', async () => {
    page.registry.plugin('other').add('s', items('One', 'Two', 'Three'));
    await open([], { maxItems: 3 }, [50, 200]);
    await press('End');
    const before = topOf('Three');
    await answer(items('A', 'B'));
    expect([menu.text(), menu.focused]).to.deep.equal(['A | More | Three', 'Three']);
    expect(topOf('Three')).to.be.closeTo(before, 1);
  });

  it('leave a submenu open, even when they merge into it', async () => {
    page.registry.plugin('other').add('s', { label: 'Sub', items: items('Inner') });
    await open([], {}, [50, 200]);
    await menu.expand('Sub');
    await menu.hover('Inner');
    const before = topOf('Inner');
    await answer([item('A'), { label: 'Sub', items: items('Early') }]);
    expect([menu.text(1), menu.focused]).to.deep.equal(['Early | Inner', 'Inner']);
    expect(topOf('Inner')).to.be.closeTo(before, 1);
  });

  it('let the pressed row run when they come between press and release', async () => {
    await open(items('One', 'Two'));
    await play(moveTo(menu.row('Two')), ['down', 'left']);
    await answer(items('A', 'B', 'C'));
    await play(['up', 'left']);
    expect(page.ran).to.deep.equal(['Two']);
  });

  it('are all that shows when nothing was ready, with focus on the first for a keyboard', async () => {
    page.withItems([]);
    page.box.focus();
    await press('Shift+F10');
    await until(() => menu.isOpen && menu.status === 'Loading…');
    await answer(items('A', 'B'));
    expect(menu.focused).to.equal('A');
  });

  it('count as ready if they make the first frame: the first row has focus, in its usual place', async () => {
    page.withItems(items('Ready'));
    page.box.focus();
    page.registry.register(
      's',
      async () => {
        for (let tick = 0; tick < 50; tick++) await null;
        return items('Soon');
      },
      { order: -1 },
    );
    page.box.style.marginTop = '200px';
    await press('Shift+F10');
    await menu.shows('Soon | Ready');
    expect([menu.focused, menu.rect().top]).to.deep.equal([
      'Soon',
      page.box.getBoundingClientRect().bottom,
    ]);
  });

  it('close the menu when they are all empty', async () => {
    const closes = page.record('cm-close');
    await open([]);
    late.resolve([]);
    await menu.closed();
    expect([closes[0].detail.reason, page.nativeMenus]).to.deep.equal(['empty', [false]]);
  });

  it('never bring a closed menu back', async () => {
    await open(items('One'));
    await press('Escape');
    late.resolve(items('Late'));
    await late.promise;
    await frame();
    expect(menu.element).to.equal(undefined);
  });

  it('never land in another row’s menu', async () => {
    const answers = {};
    page.registry.register(
      'rows',
      ({ name }, { signal }) => (answers[name] = { signal, ...deferred() }).promise,
    );
    page.show(
      '<cm-surface id="rows" selector="p"><p data-name="a">A</p><p data-name="b">B</p></cm-surface>',
    );
    await rightClick([300, 22]);
    await rightClick([20, 56]);
    answers.b.resolve(items('For b'));
    answers.a.resolve(items('For a'));
    await menu.shows('For b');
    expect([answers.a.signal.aborted, answers.b.signal.aborted]).to.deep.equal([true, false]);
  });

  it('stop being waited for at their time limit', async () => {
    page.registry.plugin('slow').dispose();
    page.registry.register('s', () => late.promise, { timeout: 250 });
    await open(items('One'));
    await until(() => page.errors.length && !menu.status);
    expect([menu.text(), page.errors[0].phase]).to.deep.equal(['One', 'timeout']);
  });
});

describe('a change to the registry while a menu is open', () => {
  it('shows in it, without calling the other providers again', async () => {
    let calls = 0;
    page.registry.register('s', () => items(`Call ${++calls}`));
    page.withItems([]);
    await menu.openOn(page.box);
    page.registry.plugin('new').add('s', items('New'));
    await menu.shows('Call 1 | New');
  });

  it('takes a disposed plugin’s rows and submenu away', async () => {
    page.registry.plugin('p').add('s', { label: 'Sub', items: items('Inner') });
    page.withItems(items('Host'));
    await menu.openOn(page.box);
    await menu.expand('Sub');
    page.registry.plugin('p').dispose();
    await menu.shows('Host');
    expect(menu.panels).to.have.length(1);
  });

  it('keeps a pressed row from running once its plugin is disposed, and the next from running instead', async () => {
    page.registry.plugin('p').add('s', items('Mine'));
    page.registry.plugin('q').add('s', items('Theirs'));
    page.withItems([]);
    await menu.openOn(page.box);
    await play(moveTo(menu.row('Mine')), ['down', 'left']);
    page.registry.plugin('p').dispose();
    await play(['up', 'left']);
    expect(page.ran).to.be.empty;
  });
});

describe('holdRow', () => {
  const bounds = { x: 0, y: 0, width: 100, height: 500 };
  it('moves the panel where there is room', () =>
    expect(holdRow(200, 150, 300, bounds)).to.deep.equal({ y: 50, height: 300, scroll: 0 }));
  it('scrolls by what would stand above the viewport', () =>
    expect(holdRow(20, 150, 300, bounds)).to.deep.equal({ y: 0, height: 170, scroll: 130 }));
  it('cuts what would stand below it', () =>
    expect(holdRow(450, 10, 300, bounds)).to.deep.equal({ y: 440, height: 60, scroll: 0 }));
});
