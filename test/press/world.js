// A generated page for the property in any-press.test.js, and the changes that can happen to it.
import fc from 'fast-check';
import { page } from '../support/page.js';

export const LABELS = ['Delete', 'Stage', 'Reset'];
export const KEYS = { Delete: 'Control+m', Stage: 'Control+y', Reset: 'g r' };

const record = (fields) => fc.record(fields, { noNullPrototype: true });

const command = record({
  surfaces: fc.constantFrom(['file'], ['file'], ['folder'], ['file', 'folder']),
  author: fc.constantFrom('', 'a', 'b'),
  id: fc.constantFrom(undefined, 'x', 'y'),
  label: fc.constantFrom(...LABELS),
  section: fc.constantFrom(undefined, 'Row', 'Column'),
  source: fc.constantFrom('standing', 'standing', 'provider', 'late'),
  isVisible: fc.constantFrom(true, true, true, false),
  keepOpen: fc.constantFrom(false, false, true),
});

export const pages = record({
  inherits: fc.boolean(),
  // Ids and labels are shared, but no two commands have one identity.
  commands: fc.uniqueArray(command, {
    minLength: 3,
    maxLength: 7,
    size: 'max',
    selector: ({ author, section, id, label }) => `${author} ${section} ${id ?? label}`,
  }),
});

const KINDS = [
  'answer',
  'swap',
  'hide',
  'toggle',
  'remove',
  'disable',
  'select',
  'recycle',
  'shut',
];
export const changes = record({ kind: fc.constantFrom(...KINDS), number: fc.nat(20) });

const row = (id) =>
  `<li tabindex="0" data-id="${id}"><span>Row</span> <cm-toolbar></cm-toolbar></li>`;

export class World {
  /** What each handler has been called for, and whether that was allowed. */
  ran = [];
  selection = ['one'];
  #pending = [];
  #serial = 0;

  constructor({ inherits, commands }) {
    page.show(`<cm-registry isolated>
      <cm-menubar name="main"></cm-menubar>
      <cm-toolbar id="named" name="file" data-id="app"></cm-toolbar>
      <cm-surface name="folder" selector="section" identity="data-id" shortcuts>
        <section data-id="folder">
          <cm-surface name="file" selector="li" identity="data-id" shortcuts ${inherits ? 'inherit' : ''}>
            <ul>${row('first')}${row('second')}</ul>
          </cm-surface>
        </section>
      </cm-surface></cm-registry>`);
    this.registry = page.find('cm-registry').registry;
    this.row = page.find('li');
    this.file = page.find('cm-surface[name=file]');
    this.folder = page.find('cm-surface[name=folder]');
    this.named = page.find('#named');
    this.bar = page.find('cm-menubar');
    this.bar.dataset.id = 'bar';
    for (const surface of this.#surfaces) surface.selection = this.selection;
    this.registry.add('main', { label: 'File', surface: 'file' });
    this.commands = commands.map((each, index) => ({ ...each, token: `c${index}`, order: index }));
    for (const each of this.commands) this.#contribute(each);
  }

  get #surfaces() {
    return [this.file, this.folder, this.named, this.bar];
  }

  get isWaiting() {
    return this.#pending.length > 0;
  }

  answerAll() {
    for (const answer of this.#pending.splice(0)) answer();
  }

  /** `aimed` is the token of the command that is being pressed, which most changes are to hit. */
  change({ kind, number }, aimed) {
    const { commands } = this;
    const other = commands[number % commands.length];
    const hit = (number % 3 && commands.find(({ token }) => token === aimed)) || other;
    const actions = {
      answer: () => this.answerAll(),
      swap() {
        [hit.order, other.order] = [other.order, hit.order];
        hit.isVisible = false;
        other.isVisible = true;
      },
      hide: () => (hit.isVisible = false),
      toggle: () => commands.forEach((each) => (each.isVisible = !each.isVisible)),
      remove: () => ((hit.isRemoved = true), hit.undo()),
      disable: () => (hit.isDisabled = true),
      select: () => this.selection.splice(0, 1, `thing ${++this.#serial}`),
      recycle: () => (this.row.dataset.id = `row${++this.#serial}`),
      shut: () => ([this.file, this.folder, this.named, this.bar][number % 4].disabled = true),
    };
    actions[kind]();
    // An app tells nobody that it has reused a row.
    if (/answer|recycle|shut/.test(kind)) return;
    for (const surface of this.#surfaces) surface.refresh();
    this.watch?.refresh();
  }

  #contribute(command) {
    const { surfaces, author, source } = command;
    const contributor = author ? this.registry.plugin(author) : this.registry;
    const provide = (payload, { selection }) =>
      command.isVisible ? [this.#itemOf(command, `${payload.id} ${selection}`)] : [];
    const provideLate = (...given) =>
      new Promise((resolve) => this.#pending.push(() => resolve(provide(...given))));
    command.undo =
      source === 'standing'
        ? contributor.add(surfaces, this.#itemOf(command))
        : contributor.register(surfaces, source === 'late' ? provideLate : provide);
  }

  /** `madeFor` is what a provider's closure has captured. */
  #itemOf(command, madeFor) {
    const { token, id, label, section, keepOpen, source } = command;
    const item = {
      id,
      label,
      keepOpen,
      shortcut: KEYS[label],
      description: (payload) => `${token} ${payload.id}`,
      visible: source === 'standing' ? () => command.isVisible : true,
      disabled: () => !!command.isDisabled,
      onClick: (payload, { selection }) => {
        const surface = { folder: this.folder, app: this.named, bar: this.bar }[payload.id];
        // A late provider's item runs as it is shown, until the provider has said otherwise.
        const isCurrent = source === 'late' || (command.isVisible && !command.isDisabled);
        this.ran.push({
          shown: `${token} ${payload.id}`,
          isOffered: isCurrent && !command.isRemoved,
          isEnabled: payload.id === 'program' || !(surface ?? this.file).disabled,
          isOnItsRow: !!surface || [this.row.dataset.id, 'program'].includes(payload.id),
          isFresh: !madeFor || madeFor === `${payload.id} ${selection}`,
        });
      },
    };
    const outer = section ? { type: 'section', label: section, items: [item] } : item;
    return Object.defineProperty(outer, 'order', { get: () => command.order });
  }
}
