import { expect } from '@open-wc/testing';
import { bindPalette } from 'cm-menu/palette';
import {
  click,
  exceptIn,
  holdKey,
  inChromium,
  press,
  pressOnLayout,
  type,
  until,
} from '../support/input.js';
import { menu } from '../support/menu.js';
import { afterTest, item, page } from '../support/page.js';
import { palette } from '../support/palette.js';

function bind(shortcut = 'Mod+K', options = {}) {
  page.withItems([item('Save')]);
  page.box.focus();
  const undo = bindPalette(shortcut, options);
  afterTest(undo);
  return undo;
}

const recordKeys = () => page.record('keydown', window, true);
const leftToBrowser = (events, key) =>
  events.filter((each) => each.key === key && !each.defaultPrevented);

describe('bindPalette', () => {
  it('opens with its options, keeps the key from the browser, and can be undone', async () => {
    const keys = recordKeys();
    const undo = bind('Mod+I', { placeholder: 'Run' });
    await press('Control+i');
    await palette.shows('Save');
    const { field } = palette;
    await type('sa');
    await press('Control+i');
    expect([palette.field === field, field.placeholder, leftToBrowser(keys, 'i')]).to.eql([
      true,
      'Run',
      [],
    ]);
    await press('Escape');
    undo();
    await press('Control+i');
    expect(menu.element).to.equal(undefined);
  });

  // Only Chromium's driver has other layouts.
  for (const [layout, key] of [
    ['a Russian layout', 'л'],
    ['Caps Lock', 'K'],
  ]) {
    inChromium(it)(`opens with ${layout}`, async () => {
      bind();
      await pressOnLayout({ key, code: 'KeyK', ctrl: true });
      await palette.shows('Save');
    });
  }

  // WebKit's driver cannot repeat keys.
  exceptIn('WebKit', it)(
    'keeps the repeats from the browser, also from a shadow root',
    async () => {
      const keys = recordKeys();
      bind('F8');
      const root = page.box.attachShadow({ mode: 'open' });
      root.appendChild(document.createElement('input')).focus();
      await holdKey('F8');
      await until(() => palette.field);
      expect([keys.length, leftToBrowser(keys, 'F8')]).to.eql([4, []]);
    },
  );

  it('leaves a plain key to a field, and any key to a widget that cancels it', async () => {
    bind('/');
    const field = page.root.appendChild(document.createElement('input'));
    await click(field);
    await type('/');
    expect([field.value, menu.element]).to.eql(['/', undefined]);
    page.box.focus();
    page.on(page.box, 'keydown', (event) => event.preventDefault(), { once: true });
    await type('/');
    expect(menu.element).to.equal(undefined);
    page.on(page.box, 'keydown', (event) => event.stopPropagation());
    await type('/');
    await palette.shows('Save');
    expect(palette.field.value).to.equal('');
  });

  it('takes the place of an open menu', async () => {
    bind();
    await menu.openOn(page.box);
    await press('Control+k');
    await palette.shows('Save');
  });

  it('takes two strokes, and lets the second be typed in the palette', async () => {
    bind('Mod+K S');
    await press('s', 'Control+k', 'x', 's');
    expect(menu.element).to.equal(undefined);
    await press('Control+k', 's');
    await palette.shows('Save');
    await type('s');
    expect(palette.field.value).to.equal('s');
  });

  it('ends with its signal', async () => {
    bind('Mod+I', { signal: AbortSignal.abort() });
    await press('Control+i');
    expect(menu.element).to.equal(undefined);
  });

  it('refuses a wrong shortcut or option at once', () => {
    expect(() => bindPalette('Mud+K')).to.throw(TypeError, /"Mud" is no modifier/);
    expect(() => bindPalette({})).to.throw(TypeError, /write it like "Mod\+K"/);
    expect(() => bindPalette('F8', { storage: {} })).to.throw(TypeError, /options.storage/);
  });
});
