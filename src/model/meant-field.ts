const FIELDS =
  `type id visible group order path before after part keywords label icon color tooltip description disabled
  pinned accessKey render onClick shortcut otherShortcuts keepOpen alt checked name href target download rel mount items surface`.split(
    /\s+/,
  );

/** Items have fields of their own. Shorter names than this are one letter away from too many other words. */
const MIN_LENGTH_FOR_TYPOS = 6;

const OTHER_SPELLINGS = new Map([
  ['colour', 'color'],
  ['lable', 'label'],
]);

const plain = (name: string): string =>
  name
    .toLowerCase()
    .replaceAll('-', '')
    .replace(/(?<=.)_/g, '');

/** Whether one letter has been left out, or two neighbours have been swapped. */
function isTypoOf(field: string, name: string): boolean {
  const at = [...field].findIndex((letter, index) => letter !== name[index]);
  if (at < 0 || field.length < MIN_LENGTH_FOR_TYPOS) return false;
  const [head, rest] = [field.slice(0, at), field.slice(at + 1)];
  return name === head + rest || name === head + rest.charAt(0) + field.charAt(at) + rest.slice(1);
}

/** The field of an item that a name is probably a misspelling of. */
export function meantField(name: string): string | undefined {
  if (FIELDS.includes(name)) return undefined;
  const written = plain(name);
  return (
    OTHER_SPELLINGS.get(written) ??
    FIELDS.find((field) => plain(field) === written || isTypoOf(plain(field), written))
  );
}
