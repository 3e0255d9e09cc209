/** Letters whose stroke is no combining mark, and the plain letter of each. */
const STROKED = 'ØŁĐĦ';
const PLAIN = 'OLDH';

/** Drops case and accents. Upper case is the form in which `ß` meets `ss`, and `ς` meets `σ`. */
export function fold(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toUpperCase();
  return text
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toUpperCase()
    .replace(/[ØŁĐĦ]/g, (letter) => PLAIN.charAt(STROKED.indexOf(letter)));
}
