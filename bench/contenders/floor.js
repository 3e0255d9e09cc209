// The least that any menu must do: at most 30 bare divs in a popover.
export const rowSelector = '.floor > div';

export function setUp(area, labels) {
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
    addEventListener('keydown', () => menu.remove(), { once: true });
  });
}
