// The components in an app's own unit tests. Nothing here imports the elements.
import { cleanup, render, screen, waitFor } from '@testing-library/react';
import { Items, Surface, Toolbar, useWatch } from 'cm-menu/react';
import { openMenu, resetMenus } from 'cm-menu/testing';
import { StrictMode, useState } from 'react';

afterEach(() => {
  cleanup();
  resetMenus();
});

function Files() {
  const [names, setNames] = useState(['a', 'b']);
  const remove = ({ id }) => setNames(names.filter((name) => name !== id));
  const items = [
    { label: 'Delete', icon: <svg data-testid="bin" />, onClick: remove },
    { type: 'custom', label: 'Left', content: ({ id }) => `${id} of ${names.length}` },
  ];
  return (
    <Surface name="files" selector="p">
      <Items surface="files" items={items} />
      {names.map((name) => (
        <p key={name} data-id={name}>
          {name}
        </p>
      ))}
    </Surface>
  );
}

it('opens a menu straight after the first render, with icons and content, and runs the newest closure', async () => {
  const { container } = render(<Files />, { wrapper: StrictMode });
  const menu = await openMenu(screen.getByText('a'));
  screen.getByTestId('bin');
  screen.getByText('a of 2');
  await menu.choose('Delete');
  await (await openMenu(screen.getByText('b'))).choose('Delete');
  expect(container.textContent).toBe('');
});

it('draws a toolbar and a watch that follow the props', async () => {
  function Tools({ count }) {
    const [first] = useWatch('tools');
    return (
      <>
        <Items surface="tools" items={[{ id: 'save', label: `Save ${count}` }]} />
        <Toolbar name="tools" />
        <output>{first?.label}</output>
      </>
    );
  }
  const { container, rerender } = render(<Tools count={1} />, { wrapper: StrictMode });
  for (const count of [1, 2]) {
    rerender(<Tools count={count} />);
    await waitFor(
      () => {
        expect(container.querySelector('cm-toolbar').shadowRoot.textContent).toBe(`Save ${count}`);
        expect(container.querySelector('output').textContent).toBe(`Save ${count}`);
      },
      { timeout: 4000 },
    );
  }
});
