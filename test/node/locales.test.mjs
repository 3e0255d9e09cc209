import assert from 'node:assert/strict';
import { afterEach, it } from 'node:test';
import { DIALOG_ENGLISH } from '../../dist/customize/words.js';
import { ENGLISH as EDIT_ENGLISH } from '../../dist/edit/words.js';
import { formatShortcut } from '../../dist/menu/format-shortcut.js';
import { ENGLISH as KEYS_ENGLISH } from '../../dist/menu/key-names.js';
import { setMessages } from '../../dist/session/messages.js';

const ENGLISH = { ...DIALOG_ENGLISH, ...EDIT_ENGLISH, ...KEYS_ENGLISH };
const load = async (language) => (await import(`cm-menu/locales/${language}`)).default;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));
const placeholdersIn = (text) => (text.match(/\{[^}]*\}/g) ?? []).sort();

afterEach(() => setMessages(mapValues(ENGLISH, () => undefined)));

for (const language of 'de fr es it pt ru ja ko zh ar'.split(' ')) {
  it(`has every English message in ${language}, with the same placeholders`, async () => {
    const messages = await load(language);
    assert.deepEqual(mapValues(messages, placeholdersIn), mapValues(ENGLISH, placeholdersIn));

    // Only a word or two, such as "Menu", can be the same in both languages.
    const untranslated = Object.entries(messages).filter(
      ([name, text]) => !text.trim() || (text === ENGLISH[name] && text.includes(' ')),
    );
    assert.deepEqual(untranslated, []);
  });
}

it('names keys in the locale’s words, and keeps Apple’s symbols', async () => {
  setMessages(await load('de'));
  assert.equal(formatShortcut('Mod+Shift+Delete', false), 'Strg+Umschalt+Entf');
  assert.equal(formatShortcut('Mod+K Home', false), 'Strg+K Pos1');
  assert.equal(formatShortcut('Mod+Shift+Delete', true), '⇧⌘⌦');
  setMessages({ ctrlKey: undefined });
  assert.equal(formatShortcut('Mod+Delete', false), 'Ctrl+Entf');
});
