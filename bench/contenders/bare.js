// The least that any menu must do: at most 30 bare divs in a popover.
export const rowSelector = '.rows > div';

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

const rowsOf = (labels) =>
  labels.slice(0, 30).map((textContent) => create('div', { textContent, tabIndex: -1 }));

/** With `filter`, it also has a field that searches all labels, and rows that the arrow key moves focus through. */
export function setUp(area, labels, { filter }) {
  area.addEventListener('contextmenu', (event) => {
    event.preventDefault();
    const menu = create('div', { popover: 'manual' });
    const list = create('div', { className: 'rows' });
    menu.style.cssText = `margin: 0; left: ${event.clientX}px; top: ${event.clientY}px`;
    list.append(...rowsOf(labels));
    menu.append(list);
    document.body.append(menu);
    menu.showPopover();
    if (filter) addField(menu, list, labels);
    else addEventListener('keydown', () => menu.remove(), { once: true });
  });
}

function addField(menu, list, labels) {
  const field = create('input');
  menu.prepend(field);
  field.focus();
  field.addEventListener('input', () => {
    const query = field.value.toLowerCase();
    list.replaceChildren(...rowsOf(labels.filter((label) => label.toLowerCase().includes(query))));
  });
  menu.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    (event.target === field ? list.firstChild : event.target.nextSibling).focus();
  });
}
