// The helpers, in a runner's simulated DOM. test/testing/ has all their cases, for real browsers.
import { cleanup, render, screen } from '@testing-library/react';
import { registry } from 'cm-menu';
import { openMenu, resetMenus } from 'cm-menu/testing';
import { ModList } from './ModList.jsx';

const runner = globalThis.vi ?? jest;
const after = (delay, value) => new Promise((resolve) => setTimeout(resolve, delay, value));
const open = (options) => openMenu(screen.getByText('SkyUI'), options);

beforeEach(() => void render(<ModList />));
afterEach(() => {
  runner.useRealTimers();
  cleanup();
  resetMenus();
});

test('opens by keyboard, and gives focus back', async () => {
  const menu = await open({ trigger: 'keyboard' });
  expect(document.activeElement.localName).toBe('cm-menu');
  await menu.choose('Open');
  expect(document.activeElement.textContent).toBe('SkyUI');
  expect(screen.getByRole('status').textContent).toBe('Opened SkyUI');
});

test('has the component drawn anew when a choice resolves', async () => {
  await (await open()).choose('Remove');
  expect(screen.queryByText('SkyUI')).toBe(null);
  expect(document.querySelector('cm-menu')).toBe(null);
});

test('waits for a late plugin, and goes through the overflow', async () => {
  const ran = [];
  const late = ['A', 'B', 'C'].map((label) => ({ label, onClick: () => ran.push(label) }));
  registry.define('mods', { maxItems: 4 });
  registry.plugin('late').register('mods', () => after(200, late));
  const menu = await open();
  expect(menu.labels()).toEqual(['Open', 'Share', 'Remove', 'More']);
  await menu.choose('C');
  expect(ran).toEqual(['C']);
});

test('rejects with what a handler throws, and logs nothing', async () => {
  registry.add('mods', { label: 'Fail', onClick: () => Promise.reject(new Error('No disk')) });
  await expect((await open()).choose('Fail')).rejects.toThrow('No disk');
});

test('says why nothing opens', async () => {
  await expect(openMenu(screen.getByRole('status'))).rejects.toThrow('selector="li"');
});

describe('under fake timers', () => {
  beforeEach(() => void runner.useFakeTimers());

  test('opens, takes promised answers, keeps open and chooses', async () => {
    let isOn = false;
    const toggle = { type: 'checkbox', label: 'On', keepOpen: true, onClick: () => (isOn = true) };
    registry.register('mods', async () => [{ ...toggle, checked: isOn }]);
    const menu = await open();
    await menu.choose('On');
    expect(menu.items().at(-1).checked).toBe(true);
    await menu.choose('Share', 'Mail');
    expect(screen.getByRole('status').textContent).toBe('Mailed SkyUI');
  });

  test('types into a late picker without waiting for a pause', async () => {
    let chosen;
    const items = async (_, { query }) => [
      { id: 'row', label: query, onClick: () => (chosen = query) },
    ];
    registry.add('mods', { type: 'picker', label: 'Pick', items });
    await (await open()).choose('Pick', 'row', { query: 'ann' });
    expect(chosen).toBe('ann');
  });

  test('gets a timed answer once the clock is advanced', async () => {
    registry.register('mods', () => after(400, [{ label: 'Late' }]));
    const opening = open();
    await runner.advanceTimersByTimeAsync(500);
    expect((await opening).labels()).toContain('Late');
  });

  test('names the timers if a provider waits for one', async () => {
    registry.register('mods', () => after(400, []));
    await expect(open()).rejects.toThrow(/provider has not answered, and the timers are fake/);
  });

  test('names them if a handler does', async () => {
    registry.add('mods', { label: 'Slow', onClick: () => after(400) });
    await expect((await open()).choose('Slow')).rejects.toThrow(/handler.*timers are fake/);
  });
});
