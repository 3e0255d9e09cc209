/** Writes a resolved menu as `Open | - | Submenu[A | B] | Section{C}`. */
export function notation(items) {
  const write = ({ type, label = '', items: children }) => {
    if (type === 'separator') return '-';
    if (type === 'section') return `${label}{${notation(children)}}`;
    return children ? `${label}[${notation(children)}]` : label;
  };
  return items.map(write).join(' | ');
}

export const menuOf = async (registry, surface = 's', ...rest) =>
  notation(await registry.resolve(surface, ...rest));

/** Plain actions from labels. */
export const actions = (...labels) => labels.map((label) => ({ label }));

export const numbered = (count, prefix = 'Item') =>
  Array.from({ length: count }, (_, index) => ({ label: `${prefix} ${index + 1}` }));

/** Collects the details of a registry's `error` events, and keeps them off the console. */
export function collectErrors(registry, options) {
  const errors = [];
  const collect = (event) => {
    event.preventDefault();
    errors.push({ ...event.detail, message: event.detail.error.message });
  };
  registry.addEventListener('error', collect, options);
  return errors;
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** Nine surfaces from `s` on, each with ten submenus that show the next. `s9` is at the end of a billion ways. */
export function addMultiplyingSurfaces(registry, onLabel) {
  for (let depth = 0; depth < 9; depth++) {
    const submenus = Array.from({ length: 10 }, (_, index) => ({
      label: () => (onLabel(), `Way ${index}`),
      surface: `s${depth + 1}`,
    }));
    registry.add(depth ? `s${depth}` : 's', submenus);
  }
}
