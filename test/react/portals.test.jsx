import { expect } from '@open-wc/testing';
import { Items, Surface, Toolbar } from 'cm-menu/react';
import * as React from 'react';
import { click, press, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { item, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { Box, render, tolerateRenderErrors } from '../support/react.jsx';

const { createContext, useContext, useEffect, useState } = React;
const Theme = createContext('none');
let mounted = 0;

function Icon({ name }) {
  useEffect(() => (mounted++, () => void mounted--), []);
  return <svg width="24" height="24" className={`${name} ${useContext(Theme)}`} />;
}
const Broken = () => JSON.parse('{');

describe(`React ${React.version}`, () => {
  describe('an icon', () => {
    for (const [kind, wrap] of Object.entries({
      list: (list) => list,
      'late answer': (list) => async () => list,
    })) {
      it(`of a ${kind} sees the context, stays mounted and live, fits its box, and goes with its view`, async () => {
        const tree = (theme) => (
          <Theme.Provider value={theme}>
            <Surface items={wrap([item('Star', { icon: <Icon name="star" /> })])}>
              <Toolbar />
              <Box />
            </Surface>
          </Theme.Provider>
        );
        const rerender = render(tree('dark'));
        await menu.openOn(page.box);
        const icons = [
          await until(() => menu.find('.star.dark')),
          await until(() => page.find('cm-toolbar .star.dark')),
        ];
        rerender(tree('light'));
        await press('Home');
        for (const icon of icons) {
          expect(icon.isConnected && icon.matches('.light')).to.equal(true);
          expect(icon.getBoundingClientRect().width).to.be.within(12, 17);
        }
        await press('Escape');
        page.box.focus();
        await palette.open();
        await until(() => menu.find('.star.light'));
        await press('Escape');
        await until(() => mounted === 1);
      });
    }

    it('may differ from row to row, and change', async () => {
      const tree = (suffix) => (
        <Surface
          selector="p"
          items={[item('A', { icon: ({ id }) => <Icon name={id + suffix} /> })]}
        >
          {['a', 'b'].map((id) => (
            <p key={id} data-id={id}>
              <Toolbar />
            </p>
          ))}
        </Surface>
      );
      const rerender = render(tree(1));
      const names = () =>
        [...page.root.querySelectorAll('svg')].map(({ classList }) => classList[0]).join();
      await until(() => names() === 'a1,b1');
      rerender(tree(2));
      await until(() => names() === 'a2,b2');
    });

    it('that throws, or is a component, is reported and costs only itself', async () => {
      tolerateRenderErrors();
      const items = [item('A', { icon: <Broken /> }), item('B', { icon: React.memo(Icon) })];
      render(
        <Surface items={items}>
          <Box />
        </Surface>,
      );
      await menu.openOn(page.box);
      await until(() => page.errors.length === 2);
      expect(page.errors[0].error.message).to.include('write <Star />, not Star');
      await menu.click('A');
      expect(page.ran).to.eql(['A']);
    });
  });

  describe('content', () => {
    const nameRow = (setFile) => ({
      type: 'custom',
      label: 'Name',
      content: (file) => (
        <input value={file.name} onChange={({ target }) => setFile({ name: target.value })} />
      ),
    });
    const OWNERS = {
      'a surface’s list': (file, setFile) => (
        <Surface payload={file} items={[nameRow(setFile)]}>
          <Box />
        </Surface>
      ),
      'a provider’s closure': (file, setFile) => (
        <Surface items={() => [{ ...nameRow(setFile), content: nameRow(setFile).content(file) }]}>
          <Box />
        </Surface>
      ),
      'another component': (file, setFile) => (
        <>
          <Items registry={page.registry} surface="s" items={[nameRow(setFile)]} />
          <Surface name="s" payload={() => file}>
            <Box />
          </Surface>
        </>
      ),
    };
    for (const [owner, draw] of Object.entries(OWNERS)) {
      it(`of ${owner} keeps a controlled field’s caret`, async () => {
        const File = () => draw(...useState({ name: 'ad' }));
        render(<File />);
        await menu.openOn(page.box);
        const field = await until(() => menu.find('input'));
        await click(field);
        await press('End', 'ArrowLeft');
        await type('bc');
        expect([field.value, field.selectionStart, field.isConnected]).to.eql(['abcd', 3, true]);
      });
    }

    it('sees the context, keeps its events from the components around it, and can close the menu', async () => {
      const heard = [];
      const note = ({ type }) => heard.push(type);
      const content = (_, { close }) => (
        <button onClick={close}>
          <Icon name="x" />
        </button>
      );
      render(
        <Theme.Provider value="dark">
          <div onClick={note} onKeyDown={note} onMouseUp={note}>
            <Surface items={[{ type: 'custom', label: 'Done', content }, item('Next')]}>
              <Box />
            </Surface>
          </div>
        </Theme.Provider>,
      );
      await menu.openOn(page.box);
      await until(() => menu.find('.x.dark'));
      // The right click was the page's own.
      heard.length = 0;
      await press('Home');
      await until(() => menu.find('button:focus'));
      await press('ArrowDown');
      expect(menu.focused).to.equal('Next');
      await click(menu.find('button'));
      await menu.closed();
      expect([heard, mounted]).to.eql([[], 0]);
    });

    it('that throws costs its row, and not the app', async () => {
      tolerateRenderErrors();
      render(
        <Surface items={[{ type: 'custom', label: 'Bad', content: <Broken /> }, item('A')]}>
          <Box />
        </Surface>,
      );
      await menu.openOn(page.box);
      await menu.shows('A');
      expect([page.errors.length, page.box.isConnected]).to.eql([1, true]);
    });
  });
});
