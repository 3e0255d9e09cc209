// A text field under some toolbars. Every button has an icon, and a computed field that reads the text field.
const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M3 3h10v10H3z"/></svg>';

const drawIcon = () => new DOMParser().parseFromString(ICON, 'image/svg+xml').documentElement;

export function setUp(area, labels, { toolbars }) {
  const names = Array.from({ length: toolbars }, (_, index) => `toolbar-${index}`);
  area.innerHTML = `${names.map((name) => `<cm-toolbar name="${name}"></cm-toolbar>`).join('')}<p><input size="80">`;
  const field = area.querySelector('input');
  for (const name of names) {
    const items = labels.map((label) => ({
      label,
      icon: drawIcon(),
      disabled: () => !field.value,
      onClick() {},
    }));
    window.CmMenu.registry.add(name, items);
  }
}
