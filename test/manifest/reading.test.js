import { expect } from '@open-wc/testing';
import { createRegistry } from 'cm-menu/core';
import { createExtensionHost } from 'cm-menu/manifest';
import fc from 'fast-check';
import { findJsonFault } from '../../src/manifest/find-json-fault.ts';
import { commands, manifest } from '../support/manifests.js';
import { collectErrors, menuOf } from '../support/notation.js';

let registry, host, errors;
beforeEach(() => {
  registry = createRegistry();
  errors = collectErrors(registry);
  host = createExtensionHost({ registry });
});

describe('a manifest as people save it', () => {
  const TITLE = 'Öffnen // 📂 "/*", ]';
  const clean = JSON.stringify(
    manifest('a', { commands: { command: 'c', title: TITLE }, menus: { s: [{ command: 'c' }] } }),
    null,
    2,
  );
  const utf8 = (text) => new TextEncoder().encode(text);
  function utf16(text, isLittleEndian) {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let index = 0; index < text.length; index++) {
      view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
    }
    return view;
  }
  const FORMS = {
    'a byte-order mark': `\uFEFF${clean}`,
    CRLF: clean.replaceAll('\n', ' // note\r\n'),
    'bare CR': clean.replaceAll('\n', ' // note\r'),
    comments: `/* "head" */${clean.replaceAll('{\n', '{ /* \n */\n')}// end`,
    'trailing commas': clean.replace(/(["}\]])\n(?=\s*[}\]])/g, '$1, // last\n'),
    'unknown fields': clean.replaceAll('"command"', '"x": [null], "command"'),
    'UTF-8 bytes with a mark': utf8(`\uFEFF${clean}`),
    'an ArrayBuffer': utf8(clean).buffer,
    'part of a buffer': utf8(`xx${clean}`).subarray(2),
    'UTF-16LE': utf16(`\uFEFF${clean}`, true),
    'UTF-16BE': utf16(`\uFEFF${clean}`, false),
    'UTF-16LE with no mark': utf16(clean, true),
    'UTF-16BE with no mark': utf16(clean, false),
  };
  for (const [form, given] of Object.entries(FORMS)) {
    it(`gives the same menu with ${form}`, async () => {
      host.add(given);
      expect([await menuOf(registry), errors]).to.deep.equal([TITLE, []]);
    });
  }

  const REFUSED = [
    ['{\r\n  "name": "a"\r\n  "b": 1 }', SyntaxError, '"," or "}" at line 3, column 3'],
    ["/* 📂\n */ { 'name': 1 }", SyntaxError, 'double quotes at line 2, column 7'],
    ['{ "name": "a\nb" }', SyntaxError, 'a value at line 1, column 11'],
    ['', SyntaxError, 'line 1, column 1'],
    ['['.repeat(100_000), SyntaxError, 'column 100001'],
    [Uint8Array.of(0x7b, 0x22, 0xd6, 0x22), SyntaxError, 'save it as UTF-8'],
    ['[]', TypeError, 'must be an object, not an array'],
    ['{}', TypeError, 'manifest.name must be'],
    [undefined, TypeError, 'must be an object'],
    [' '.repeat(10_000_000), TypeError, '10 MB'],
    [new ArrayBuffer(10_000_000), TypeError, '10 MB'],
  ];
  for (const [given, kind, message] of REFUSED) {
    it(`is refused with: ${message}`, () => {
      expect(() => host.add(given)).to.throw(kind, message);
      expect(registry.inspect().plugins).to.be.empty;
    });
  }

  it('has its fault found at or after the last place where it could still be JSON', () => {
    const check = (json, place, stray) => {
      const cut = place % (json.length + 1);
      const text = json.slice(0, cut) + stray + json.slice(cut);
      expect(findJsonFault(json)).to.deep.equal({ offset: json.length, wanted: 'the end' });
      try {
        JSON.parse(text);
      } catch {
        const { offset, wanted } = findJsonFault(text);
        expect(offset < text.length || wanted !== 'the end').to.equal(true);
      }
    };
    const property = fc.property(fc.json(), fc.nat(), fc.constantFrom(...'{}[]:,"x0\\'), check);
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });

  it('is refused while its id is there', async () => {
    const { dispose } = host.add(clean);
    expect(() => host.add(clean)).to.throw(TypeError, '"test.a" is there already');
    dispose();
    host.add(clean);
    dispose();
    expect(await menuOf(registry)).to.equal(TITLE);
  });
});

describe('a bad entry', () => {
  const good = { command: 'Good' };
  const inMenu = (entry) => ({ menus: { s: [good, entry] } });
  const CASES = [
    [inMenu(null), 'Good', 'menus["s"][1]: it must be an object, not null'],
    [inMenu({ when: 'a' }), 'Good', 'menus["s"][1]: it names nothing; give it a command'],
    [inMenu({ command: 'Other', group: 3 }), 'Good', '[1]: group must be a non-empty string'],
    [inMenu({ command: 'Other', when: 'a = b' }), 'Good', 'menus["s"][1].when: unexpected "="'],
    [inMenu({ command: 'Other', when: true }), 'Good', '[1].when: when must be a string'],
    [inMenu({ command: 'Other', when: 'a'.repeat(10_001) }), 'Good', '10,000 characters'],
    [inMenu({ command: 'nope' }), 'Good', 'nobody declares "nope"; add it to contributes.commands'],
    [inMenu({ submenu: 'nope' }), 'Good', 'add it to contributes.submenus'],
    [inMenu({ command: 'Other', alt: 'nope' }), 'Good | Other', 'nobody declares "nope"'],
    [inMenu({ command: 'Other', when: 'odd == 1' }), 'Good', 'menus["s"][1]: '],
    [{ commands: [...commands('Good'), { command: 'x' }] }, 'Good', 'commands[1]: title must be'],
    [{ commands: commands('Good', 'Good') }, 'Good', 'commands[1]: "Good" is declared twice'],
    [{ commands: { ...commands('Good')[0], icon: 5 } }, 'Good', 'commands[0].icon: icon must be'],
    [{ keybindings: { ...good, key: 'ctrl+banana' } }, 'Good', 'keybindings[0]: in the shortcut'],
    [{ submenus: 'many' }, 'Good', 'submenus[0]: it must be an object'],
  ];
  for (const [contributes, result, message] of CASES) {
    it(`costs only itself, and says once: ${message}`, async () => {
      host.add(
        manifest('a', {
          commands: commands('Good', 'Other'),
          menus: { s: [good] },
          ...contributes,
        }),
      );
      const keys = { odd: Object.create(null) };
      await menuOf(registry, 's', keys);
      expect(await menuOf(registry, 's', keys)).to.equal(result);
      expect(errors).to.have.length(1);
      expect(errors[0].plugin).to.equal('test.a');
      expect(errors[0].message).to.include('plugin "test.a": contributes.').and.include(message);
    });
  }

  it('that closes a cycle of submenus is reported', async () => {
    const submenus = ['x', 'y'].map((id) => ({ id, label: id }));
    const menus = { y: [good, { submenu: 'x' }], x: [{ submenu: 'y' }], s: [{ submenu: 'x' }] };
    host.add(manifest('a', { commands: commands('Good'), submenus, menus }));
    expect(await menuOf(registry)).to.equal('x[y[Good]]');
    expect(errors.map(({ message }) => message).join()).to.match(/^[^,]*menus\["y"\]\[1\].*cycle$/);
  });

  it('cannot take another extension’s items with a tree of 2³⁰ submenus', async () => {
    const ids = Array.from({ length: 30 }, (_, level) => [`l${level}`, `r${level}`]);
    const entriesOf = (level) => ids[level]?.map((submenu) => ({ submenu })) ?? [];
    const menus = Object.fromEntries(
      ids.flatMap((pair, level) => pair.map((id) => [id, entriesOf(level + 1)])),
    );
    const submenus = ids.flat().map((id) => ({ id, label: id }));
    host.add(manifest('bomb', { submenus, menus: { ...menus, s: entriesOf(0) } }));
    host.add(manifest('a', { commands: commands('Good'), menus: { s: [good] } }));
    expect(await menuOf(registry)).to.equal('Good');
    expect([...new Set(errors.map(({ plugin }) => plugin))]).to.deep.equal(['test.bomb']);
  });
});

describe('messages', () => {
  it('fill in whole texts, from an object or from JSON', async () => {
    const titles = [
      '%a%',
      '%b%',
      'x %a%',
      '%missing%',
      '%constructor%',
      { value: 'V', original: 'Z' },
    ];
    const declared = titles.map((title, index) => ({ command: `c${index}`, title }));
    const menus = { s: declared.map(({ command }, index) => ({ command, group: `g@${index}` })) };
    host.add(
      { ...manifest('a', { commands: declared, menus }), displayName: '%a%' },
      { messages: '{ "a": "A", "b": { "message": "B", "comment": [] }, }' },
    );
    expect(await menuOf(registry)).to.equal('A | B | x %a% | %missing% | %constructor% | V');
    expect(registry.inspect().plugins).to.deep.equal([{ id: 'test.a', label: 'A' }]);
  });
});
