// The least that any menu must do: at most 30 bare divs in a popover.
export const rowSelector = '.floor > div';

/** With `keys`, it also has a text field, and rows that the arrow key moves focus through. */
export function setUp(area, labels, { keys } = {}) {
  area.addEventListener('contextmenu', (event) => {
    event.preventDefault();
    const menu = Object.assign(document.createElement('div'), {
      className: 'floor',
      popover: 'manual',
    });
    menu.style.cssText = `margin: 0; left: ${event.clientX}px; top: ${event.clientY}px`;
    for (const textContent of labels.slice(0, 30)) {
      menu.append(Object.assign(document.createElement('div'), { textContent }));
    }
    document.body.append(menu);
    menu.showPopover();
    if (keys) takeKeys(menu);
    else addEventListener('keydown', () => menu.remove(), { once: true });
  });
}

function takeKeys(menu) {
  for (const row of menu.children) row.tabIndex = -1;
  menu.prepend(document.createElement('input'));
  menu.firstChild.focus();
  menu.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    event.target.nextSibling.focus();
  });
}
