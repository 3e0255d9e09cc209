import { expect } from '@open-wc/testing';
import { Items, Menubar, Surface, Toolbar, useWatch } from 'cm-menu/react';
import * as React from 'react';
import { renderToString } from 'react-dom/server';
import { bar } from '../support/bar.js';
import { click, press, settle, type, until } from '../support/input.js';
import { menu } from '../support/menu.js';
import { item, page } from '../support/page.js';
import { palette } from '../support/palette.js';
import { Box, hydrate, render } from '../support/react.jsx';
import { counted, delay, storm } from '../support/state.js';
import { toolbarAt } from '../support/toolbar.js';

const { createRef, useState } = React;

describe(`React ${React.version}`, () => {
  describe('pickers and searches', () => {
    it('tick several rows with immutable state, and a render starves no late picker', async () => {
      const asked = [];
      function App() {
        const [ticked, setTicked] = useState([]);
        const [, setTicks] = useState(0);
        React.useEffect(() => storm(() => setTicks((count) => count + 1)), []);
        const box = (label) => ({
          type: 'checkbox',
          label,
          icon: <i>{label}</i>,
          keepOpen: true,
          checked: ticked.includes(label),
          onClick: () => setTicked([...ticked, label]),
        });
        const find = async (_, { query }) => {
          asked.push(query);
          await delay(50);
          return ['Bug', 'Build', 'Docs'].filter((label) => label.includes(query)).map(box);
        };
        return (
          <Surface items={[{ type: 'picker', label: 'Labels', items: find }]}>
            <Box />
          </Surface>
        );
      }
      render(<App />);
      await menu.openOn(page.box);
      await menu.expand('Labels');
      await press('u');
      await menu.shows('Bug | Build', 1);
      for (const label of ['Bug', 'Build']) {
        await menu.click(label);
        await until(() => menu.row(label).ariaChecked === 'true');
      }
      expect(menu.row('Bug').ariaChecked).to.equal('true');
      const count = asked.length;
      await delay(300);
      expect(asked.length - count, 'requests that renders alone have caused').to.be.below(3);
    });

    it('ask the newest provider of <Items search> as a person types', async () => {
      const app = (word, search) => (
        <Surface name="s">
          <Box />
          <Items
            surface="s"
            registry={page.registry}
            search={search}
            items={(_, { query }) => [item(`${word} ${query}.`)]}
          />
        </Surface>
      );
      const rerender = render(app('Old', true));
      await settle();
      page.box.focus();
      await palette.open();
      await type('x');
      await palette.shows('Old x.');
      rerender(app('New', true));
      await palette.shows('New x.');
      rerender(app('New', false));
      await palette.shows('');
    });
  });

  describe('the elements', () => {
    it('get their props as attributes and properties, and lose them again', () => {
      const ref = createRef();
      const payload = { id: 1 };
      const all = {
        name: 's',
        selector: 'li',
        shortcuts: 'global',
        disabled: true,
        mark: true,
        payload,
      };
      const rerender = render(<Surface ref={ref} {...all} className="wide" hidden data-x="1" />);
      const { current } = ref;
      expect(current).to.include({ ...all, live: true, className: 'wide', hidden: true });
      expect(current.matches('cm-surface[name=s][disabled][data-x]')).to.equal(true);
      rerender(<Surface ref={ref} disabled={false} shortcuts hidden={false} />);
      expect(ref.current === current).to.equal(true);
      expect(current).to.include({
        disabled: false,
        mark: false,
        hidden: false,
        payload: undefined,
        shortcuts: '',
      });
      expect(current.getAttributeNames().sort()).to.eql(['live', 'shortcuts']);
    });

    it('tell the newest handlers of their events, with the author’s own item', async () => {
      const heard = [];
      const star = item('Star', { icon: <b /> });
      const tree = (round) => {
        const note = ({ type, detail }) =>
          heard.push(`${round} ${type}${detail.item === star ? ' star' : ''}`);
        const handlers = { onRequest: note, onOpen: note, onSelect: note, onClose: note };
        return (
          <Surface items={[star]} {...handlers}>
            <Box />
          </Surface>
        );
      };
      const rerender = render(tree(1));
      await menu.openOn(page.box);
      rerender(tree(2));
      await menu.click('Star');
      expect(heard).to.eql([
        '1 contextmenu-request',
        '1 cm-open',
        '2 cm-select star',
        '2 cm-close',
      ]);
    });

    it('keep typed text, focus and their nodes through hydration', async () => {
      const tree = (
        <Surface name="s" payload={() => 'file'} items={[{ label: (name) => name }]}>
          <Toolbar showLabels />
          <input />
          <Box />
        </Surface>
      );
      page.show(renderToString(tree));
      const field = page.find('input');
      await click(field);
      await type('ab');
      hydrate(tree);
      await toolbarAt().shows('file');
      expect([document.activeElement === field, field.value]).to.eql([true, 'ab']);
      await menu.openOn(page.box);
      await menu.shows('file');
    });

    it('refuse items that are no list and no provider', () => {
      expect(() => renderToString(<Surface items={{ label: 'A' }} />)).to.throw(
        TypeError,
        /an array of items/,
      );
      expect(() => renderToString(<Items items={[]} />)).to.throw(TypeError, /surface must be/);
    });
  });

  for (const [kind, wrap] of Object.entries({
    list: (list) => list,
    provider: (list) => () => list,
  })) {
    describe(`a ${kind} that is written in the render`, () => {
      it('runs the newest closure from a toolbar, a menu and the palette', async () => {
        function Log() {
          const [log, setLog] = useState([]);
          const items = [{ label: 'Add', onClick: () => setLog([...log, log.length]) }];
          return (
            <Surface name="s">
              <Items registry={page.registry} surface="s" items={wrap(items)} />
              <Toolbar name="s" />
              <Box />
              <output onClick={() => setLog([...log, 'x'])}>{`(${log})`}</output>
            </Surface>
          );
        }
        render(<Log />);
        const output = page.find('output');
        await toolbarAt().click('Add');
        await click(output);
        await toolbarAt().click('Add');
        await menu.openOn(page.box);
        output.click();
        await menu.click('Add');
        await palette.open();
        output.click();
        await click(palette.option('Add'));
        await until(() => output.textContent === '(0,x,2,x,4,x,6)');
      });

      it('keeps a checkbox, its row and focus with immutable state', async () => {
        function Doc() {
          const [doc, setDoc] = useState({ wraps: false });
          const wraps = {
            type: 'checkbox',
            label: 'Wrap',
            keepOpen: true,
            checked: ({ wraps }) => wraps,
            onClick: ({ wraps }) => setDoc({ wraps: !wraps }),
          };
          return (
            <Surface payload={doc} items={wrap([item('A'), wraps])}>
              <Box />
            </Surface>
          );
        }
        render(<Doc />);
        await menu.openOn(page.box);
        const row = menu.row('Wrap');
        await press('End');
        for (const state of ['true', 'false', 'true']) {
          await press('Enter');
          await until(() => row.ariaChecked === state);
        }
      });

      it('follows a timer in each view, and asks nobody else again', async () => {
        const slow = counted(() => delay(100).then(() => [{ label: 'Slow', items: [item('In')] }]));
        page.registry.plugin('p').register('s', slow);
        const tree = (count) => {
          const props = {
            name: 's',
            payload: () => ({ id: 1 }),
            selection: [{ id: 1 }],
            items: wrap([{ id: 'n', label: `N ${count}`, items: [item('In')] }]),
          };
          return (
            <>
              <Toolbar {...props} id="named" />
              <Menubar {...props} />
              <Surface {...props}>
                <p>
                  <Toolbar id="row" />
                </p>
                <Box />
              </Surface>
            </>
          );
        };
        const rerender = render(tree(0));
        let count = 0;
        const stop = storm(() => rerender(tree(++count)));
        await menu.openOn(page.box);
        await until(() => menu.row('Slow') && count > 20);
        stop();
        const text = `N ${count} | Slow`;
        await Promise.all([
          menu.shows(text),
          toolbarAt('#named').shows(text),
          toolbarAt('#row').shows(text),
          bar.button(`N ${count}`),
        ]);
        // Strict mode mounts no element twice, so each of the four views has asked once.
        expect(slow.calls).to.equal(4);
      });
    });
  }

  it('gives a bar’s open menu the newest payload', async () => {
    const items = [{ label: 'File', items: [{ id: 'save', label: ({ name }) => `Save ${name}` }] }];
    const rerender = render(<Menubar payload={{ name: 'a' }} items={items} />);
    await click(await bar.button('File'));
    await menu.shows('Save a');
    rerender(<Menubar payload={{ name: 'b' }} items={items} />);
    await menu.shows('Save b');
  });

  it('asks its own late providers again only for another payload, or at a refresh', async () => {
    const calls = [];
    const ref = createRef();
    const late = (name) => async () => (calls.push(name), [item(name)]);
    const tree = (name, id) => (
      <Surface ref={ref} payload={{ id }} items={[{ label: 'Sub', items: late(name) }]}>
        <Box />
      </Surface>
    );
    const rerender = render(tree('a', 1));
    await menu.openOn(page.box);
    await menu.expand('Sub');
    rerender(tree('b', 1));
    await settle();
    expect(menu.text(1)).to.equal('a');
    ref.current.refresh();
    await menu.shows('b', 1);
    rerender(tree('c', 2));
    await menu.shows('c', 1);
    expect(calls).to.eql(['a', 'b', 'c']);
  });

  it('runs a late provider’s button as shown, though the component has rendered since', async () => {
    const provider = counted(async () => [item('Late')]);
    const tree = () => (
      <Toolbar name="s" items={() => provider()} onSelect={() => page.ran.push(provider.calls)} />
    );
    const rerender = render(tree());
    await toolbarAt().shows('Late');
    page.on(window, 'click', () => rerender(tree()), true);
    await toolbarAt().click('Late');
    expect(page.ran).to.eql([1, 'Late']);
  });

  describe('<Items>', () => {
    it('keeps its place, credits a plugin, has working shortcuts, and leaves with its component', async () => {
      const tree = (first) => (
        <Surface name="s" shortcuts>
          {first && <Items registry={page.registry} surface={['s', 't']} items={first} />}
          <Items registry={page.registry} surface="s" items={[item('B', { shortcut: 'F2' })]} />
          <Items registry={page.registry} surface="s" plugin="p" items={() => [item('C')]} />
          <Box />
        </Surface>
      );
      const rerender = render(tree([item('A')]));
      const changes = page.record('change', page.registry);
      await click(page.box);
      await press('F2');
      await menu.openOn(page.box);
      rerender(tree(() => [item('A2')]));
      await menu.shows('A2 | B | C');
      expect([page.ran, changes]).to.eql([['B'], []]);
      const described = page.registry
        .inspect('s')
        .contributions.map(({ kind, plugin }) => `${kind} ${plugin}`);
      expect(described).to.eql(['provider undefined', 'items undefined', 'provider p']);
      rerender(tree());
      await menu.shows('B | C');
      rerender(null);
      expect(page.registry.inspect().contributions).to.eql([]);
    });
  });

  describe('useWatch', () => {
    it('gives the items for a payload that is new in each render, and comes to rest', async () => {
      const other = counted(({ id }) => [
        { label: `Open ${id}`, onClick: ({ id }) => page.ran.push(id) },
      ]);
      page.registry.register('s', other);
      let renders = 0;
      function List({ id }) {
        renders++;
        const items = useWatch('s', { payload: { id }, registry: page.registry });
        return (
          <>
            <Items
              registry={page.registry}
              surface="s"
              items={[item('Star', { icon: <i style={{}} /> })]}
            />
            {items.map(({ key, label, run }) => (
              <button key={key} onClick={run}>
                {label}
              </button>
            ))}
          </>
        );
      }
      const rerender = render(<List id={1} />);
      await until(() => page.root.textContent === 'Open 1Star');
      await settle();
      const before = [renders, other.calls];
      await settle();
      expect([renders, other.calls]).to.eql(before);
      rerender(<List id={2} />);
      await until(() => page.root.textContent === 'Open 2Star');
      await click(page.find('button'));
      expect(page.ran).to.eql([2]);
      rerender(null);
      other.calls = 0;
      page.registry.refresh();
      await settle();
      expect(other.calls).to.equal(0);
    });
  });
});
