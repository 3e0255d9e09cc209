// The bar and the toolbar share the strip that fits their buttons and keeps their tab stop.
import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { press, until } from '../support/input.js';
import { items, page } from '../support/page.js';
import '../support/toolbar.js';

for (const tag of ['cm-menubar', 'cm-toolbar']) {
  describe(`<${tag}>`, () => {
    let element, isShown;
    const nameOf = (button) => button?.ariaLabel ?? button?.textContent;
    const inView = () =>
      [...(element.shadowRoot?.querySelectorAll('[part~=item]') ?? [])].filter(
        (each) => getComputedStyle(each).visibility === 'visible',
      );
    const shows = (text) => until(() => inView().map(nameOf).join(' ') === text);

    beforeEach(async () => {
      isShown = true;
      page.style(`${tag}::part(item) { box-sizing: border-box; width: 50px; overflow: hidden }`);
      page.registry.add(
        's',
        ['A', 'B', 'C', 'D'].map((label) => ({
          label,
          visible: () => isShown,
          items: items('In'),
        })),
      );
      page.show(`<${tag} name="s" style="width: 210px"></${tag}><input aria-label="After">`);
      element = page.find(tag);
      await shows('A B C D');
    });

    const LATE_STYLES = {
      margins: ['::part(item) { margin-inline: 10px }', 'A B More'],
      'padding outside a width': [
        '::part(item) { box-sizing: content-box; padding-inline: 10px }',
        'A B More',
      ],
      'a gap': ['::part(bar) { gap: 30px }', 'A B More'],
      'padding around the buttons': [
        '::part(bar) { box-sizing: border-box; padding-inline: 30px }',
        'A B More',
      ],
      'centred buttons': ['::part(bar) { justify-content: center; gap: 30px }', 'A B More'],
    };
    for (const [what, [rule, text]] of Object.entries(LATE_STYLES)) {
      it(`cuts off no button when a late style sheet brings ${what}`, async () => {
        const errors = page.record('error', window);
        page.style(`${tag}${rule}`);
        await shows(text);
        const { left, right } = element.getBoundingClientRect();
        expect(inView()[0].getBoundingClientRect().left).to.be.at.least(left);
        expect(inView().at(-1).getBoundingClientRect().right).to.be.at.most(right + 0.5);
        document.head.lastChild.textContent = '';
        await shows('A B C D');
        expect(errors).to.be.empty;
      });
    }

    it('gives focus to the overflow when the focused button leaves for it', async () => {
      inView().at(-1).focus();
      element.style.width = '160px';
      await shows('A B More');
      expect(nameOf(element.shadowRoot.activeElement)).to.equal('More');
      await expectAccessible(page.root);
    });

    it('holds focus when its last button has gone, for the next button or for Tab', async () => {
      const show = (state, text) => ((isShown = state), element.refresh(), shows(text));
      inView()[0].focus();
      await show(false, '');
      expect(document.activeElement).to.equal(element);
      await show(true, 'A B C D');
      expect(nameOf(element.shadowRoot.activeElement)).to.equal('A');
      await show(false, '');
      await press('Tab');
      expect(document.activeElement).to.equal(page.find('input'));
      expect(element.shadowRoot.querySelector('[part=bar]').hasAttribute('tabindex')).to.equal(
        false,
      );
    });
  });
}
