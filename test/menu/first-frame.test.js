// An opening is complete before its first frame. Here no frame comes, unless a test lets it.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { click, exceptIn, moveTo, play, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { afterTest, items, page } from '../support/page.js';

const input = (...steps) => executeServerCommand('input', steps);
const hasFocus = () => document.activeElement === menu.element;

// WebKit's driver cannot release the right button.
exceptIn('WebKit', describe)('a menu whose first frame has not come', () => {
  let field;
  beforeEach(async () => {
    page.registry.add('s', items('Alpha', 'Beta'));
    page.show('<cm-surface id="s"><input></cm-surface>');
    field = page.find('input');
    await click(field);
  });

  async function pressWithNoFrames() {
    const { requestAnimationFrame } = window;
    window.requestAnimationFrame = () => 0;
    afterTest(() => (window.requestAnimationFrame = requestAnimationFrame));
    await input(['down', 'right']);
    return menu.isOpen;
  }

  it('has focus while the button is down, so that no second frame is needed to show it', async () => {
    await pressWithNoFrames();
    const hadFocus = hasFocus();
    await input(['up', 'right']);
    expect(hadFocus).to.equal(true);
  });

  it('has focus once the button is released', async () => {
    const wasOpen = await pressWithNoFrames();
    await input(['up', 'right']);
    expect([wasOpen, hasFocus()]).to.deep.equal([true, true]);
  });

  it('takes a key into its search field, and none into the page', async () => {
    page.registry.define('s', { filter: true });
    await pressWithNoFrames();
    await input(['keyDown', 'b'], ['keyUp', 'b'], ['up', 'right']);
    expect([menu.text(), field.value]).to.deep.equal(['Beta', '']);
  });

  it('has focus after that frame, though the button stays down', async () => {
    await play(moveTo(field), ['down', 'right']);
    await until(hasFocus).finally(() => play(['up', 'right']));
  });
});
