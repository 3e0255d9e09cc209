export const manifest = (name, contributes) => ({ name, publisher: 'test', contributes });

/** Commands whose ids are their titles. */
export const commands = (...titles) => titles.map((title) => ({ command: title, title }));

/** An extension with these commands on the surface `s`. Each is a title, or `[title, entry's fields]`. */
export function offering(name, entries, more = {}) {
  const pairs = entries.map((entry) => [entry].flat());
  return manifest(name, {
    commands: commands(...new Set(pairs.map(([title]) => title))),
    menus: { s: pairs.map(([command, fields]) => ({ command, ...fields })) },
    ...more,
  });
}
