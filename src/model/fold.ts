/** Letters that Unicode does not take apart, and what a person types for each. */
const SPELLINGS = new Map(
  [
    // Unicode does not treat the stroke through these letters as an accent.
    'ØO ŁL ĐD ĦH',
    // While Korean is typed, a syllable's last consonant may yet become the first of the next.
    'ᆨᄀ ᆩᄁ ᆫᄂ ᆮᄃ ᆯᄅ ᆷᄆ ᆸᄇ ᆺᄉ ᆻᄊ ᆼᄋ ᆽᄌ ᆾᄎ ᆿᄏ ᇀᄐ ᇁᄑ ᇂᄒ',
    'ᆪᄀᄉ ᆬᄂᄌ ᆭᄂᄒ ᆰᄅᄀ ᆱᄅᄆ ᆲᄅᄇ ᆳᄅᄉ ᆴᄅᄐ ᆵᄅᄑ ᆶᄅᄒ ᆹᄇᄉ',
    // Korean compound vowels take two keys.
    'ᅪᅩᅡ ᅫᅩᅢ ᅬᅩᅵ ᅯᅮᅥ ᅰᅮᅦ ᅱᅮᅵ ᅴᅳᅵ',
  ]
    .flatMap((group) => group.split(' '))
    .map((letters) => [letters.charAt(0), letters.slice(1)]),
);

/** How far each katakana stands from its hiragana, which is what an input method shows first. */
const KANA_DISTANCE = 0x60;

export const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

/** Drops case alone. Upper case is the form in which `ß` meets `ss`, and `ς` meets `σ`. */
export function foldCase(text: string): string {
  return (isAscii(text) ? text : text.normalize('NFKC')).toUpperCase();
}

/** Drops case and accents, and spells text in the order in which an input method builds it. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toUpperCase();
  return text
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toUpperCase()
    .replace(/[ØŁĐĦ\u1100-\u11ff]/g, (letter) => SPELLINGS.get(letter) ?? letter)
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KANA_DISTANCE));
}

/** Whether folding takes more from a text than its case: an accent, or a consonant's place in its syllable. */
export const losesByFolding = (text: string): boolean =>
  fold(text) !== text.normalize('NFKD').toUpperCase();

/** A label from its first letter or digit on, without the emoji or bullet before it. */
export function fromFirstLetter(label: string): string {
  if (/^[a-z]/i.test(label)) return label;
  return label.replace(/^(?:\d\ufe0f?\u20e3|\p{Extended_Pictographic}|[^\p{L}\p{N}])+/u, '');
}
