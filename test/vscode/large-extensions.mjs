// Manifests with the size and the mix of real ones: 5,000 entries with 2,500 clauses, 1,400 of them in one menu.

export const LARGEST_MENU = 'view/item/context';

const KINDS =
  'branch commit file folder remote stash tag worktree user repository result status'.split(' ');
const FLAGS = 'current tracking remote starred ahead behind staged closed'.split(' ');

/** Keys under which a few dozen of the largest menu's entries show. */
export const TYPICAL_KEYS = { view: 'tree1', viewItem: 'branch+current+tracking', enabled: true };

/** `scale` multiplies the entries, the commands and the clauses. */
export function largeExtensions(scale = 1) {
  let state = 1;
  const below = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
  const pick = (list) => list[below(list.length)];
  const times = (length, make) => Array.from({ length }, (_, index) => make(index));

  const term = () =>
    pick([
      () => `!busy${below(40 * scale)}`,
      () => `!readonly${below(40)}`,
      () => pick(['enabled', `config.option${below(200)}`]),
      () => `(view == tree${below(4)} || view == list${below(30)})`,
      () => `scheme != ${pick(KINDS)}`,
    ])();
  const head = () =>
    below(5) < 2
      ? `viewItem =~ /${pick(KINDS)}\\b${below(4) ? '' : `(?=.*?\\b\\+${pick(FLAGS)}\\b)`}/`
      : pick([`viewItem == ${pick(KINDS)}${below(20)}`, `view == tree${below(12)}`]);
  const clauses = new Set();
  while (clauses.size < 2500 * scale) {
    clauses.add([head(), ...times(1 + below(3), term)].join(' && '));
  }
  const pool = [...clauses];
  let used = 0;
  const nextClause = () => pool[used++ % pool.length];

  // One extension has half of everything.
  const shares = [0.5, ...times(20, () => 0.025)];
  return shares.map((share, author) => {
    const count = (total) => Math.round(total * share * scale);
    const commands = times(count(2400), (index) => ({
      command: `e${author}.c${index}`,
      title: `${pick(['Open', 'Copy', 'Show', 'Compare'])} ${pick(KINDS)} ${index}`,
      category: `Extension ${author}`,
      ...(index % 3 ? {} : { icon: '$(add)' }),
      ...(index % 5 ? {} : { enablement: `!offline${below(9)}` }),
    }));
    const submenus = times(count(80), (index) => ({
      id: `e${author}.s${index}`,
      label: `Submenu ${index}`,
    }));
    const entry = () => ({
      command: pick(commands).command,
      when: nextClause(),
      group: `${pick(['navigation', 'inline', '1_open', '2_edit', '7_copy', '9_more'])}@${below(9)}`,
    });
    const menus = {
      [LARGEST_MENU]: [
        ...times(count(1320), entry),
        ...submenus.map(({ id }) => ({ submenu: id, when: nextClause(), group: '3_submenus' })),
      ],
      commandPalette: commands
        .slice(0, count(2000))
        .map(({ command }) => ({ command, when: nextClause() })),
      ...Object.fromEntries(submenus.map(({ id }) => [id, times(5, entry)])),
    };
    for (let index = 0; index < count(1200); index++) {
      (menus[`menu${below(author ? 8 : 50)}`] ??= []).push(entry());
    }
    const keybindings = times(count(160), () => ({
      command: pick(commands).command,
      key: `ctrl+alt+${pick([...'abcdefghijklm'])}`,
      when: nextClause(),
    }));
    return {
      manifest: {
        name: `e${author}`,
        publisher: 'large',
        contributes: { commands, submenus, menus, keybindings },
      },
    };
  });
}
