import { formatShortcut } from '../menu/format-shortcut.js';
import { entryKeyOf, type Entry } from '../model/entry.js';
import { chordOf } from '../model/shortcut.js';
import { html, nothing, repeat } from '../page/lit/templates.js';
import type { Registry } from '../registry/types.js';
import { Editor } from './editor.js';
import { describeAbsent, nameOf, sourceOf } from './names.js';
import type { OnChange, Page } from './page.js';
import { renderButton, renderName, renderTick } from './render-controls.js';
import { rowsOf } from './rows.js';
import { topicOf, topicOfPlugin, type PluginInfo, type Topic } from './topic.js';
import { say } from './words.js';

type Matches = (text: string) => boolean;

/** One level's rows, and those of them that the search leaves. */
interface Level {
  rows: Entry[];
  listed: Entry[];
  /** Only rows at the top level can overflow, so only they can be pinned. */
  canPin: boolean;
}

/** The page of `customizeMenu`: one surface's items, and its plugins. */
export class MenuPage implements Page {
  readonly title = say('customize');
  note = '';
  announcement = '';
  readonly #editor: Editor;
  #dragged?: Entry;
  /** The row that a drop would land on. */
  #dropUid?: string;
  #wasEdited = false;

  constructor(
    registry: Registry,
    surface: string,
    payload: unknown,
    readonly onChange: OnChange,
  ) {
    this.#editor = new Editor(registry, surface, payload, (isEdit) => {
      this.#wasEdited ||= isEdit;
      onChange(isEdit);
    });
  }

  get canResetAll(): boolean {
    return this.#editor.overrides.length > 0;
  }

  sync(): void {
    const before = this.#editor.shown;
    this.#editor.sync();
    if (this.#wasEdited) this.note = describeNewKeys(before, this.#editor.shown);
    this.#wasEdited = false;
  }

  resetAll(): void {
    this.#editor.drop(this.#editor.overrides);
  }

  end(): void {
    this.#editor.end();
  }

  render(matches: Matches, query: string): unknown {
    const editor = this.#editor;
    const items = this.#renderLevel(editor.entries, true, '', matches);
    const emptyText = say(query ? 'noResults' : 'empty');
    return html`<div class="pane" role="group" aria-labelledby="items">
        <h3 id="items">${say('items')}</h3>
        ${items}
        <p role="status">
          ${editor.isLoading ? say('loading') : items === nothing ? emptyText : ''}
        </p>
        ${this.#renderAbsent(matches)}
      </div>
      ${editor.plugins.length ? this.#renderPlugins(matches) : nothing}`;
  }

  #renderAbsent(matches: Matches): unknown {
    const editor = this.#editor;
    const { absent } = editor;
    if (!absent.size) return nothing;
    const inspection = editor.registry.inspect();
    const listed = [...absent]
      .map(([key, overrides]) => ({ key, overrides, ...describeAbsent(key, inspection) }))
      .filter(({ name, source }) => matches(`${name} ${source}`));
    if (!listed.length) return nothing;
    return html`<h3>${say('absent')}</h3>
      <ul>
        ${repeat(
          listed,
          ({ key }) => key,
          ({ name, source, fullName, overrides }) =>
            html`<li class="row">
              ${renderName(name)}<span class="source">${source}</span>
              ${renderButton('reset', fullName, () => editor.drop(overrides))}
            </li>`,
        )}
      </ul>`;
  }

  #renderPlugins(matches: Matches): unknown {
    return html`<div class="pane plugins" role="group" aria-labelledby="plugins">
      <h3 id="plugins">${say('plugins')}</h3>
      <ul>
        ${repeat(
          this.#editor.plugins.filter(({ label }) => matches(label)),
          ({ id }) => id,
          (plugin) => this.#renderPlugin(plugin),
        )}
      </ul>
    </div>`;
  }

  #renderPlugin(plugin: PluginInfo): unknown {
    const editor = this.#editor;
    const { label } = plugin;
    const topic = topicOfPlugin(plugin);
    const isOn = editor.flag(topic, 'visible');
    const showsSome = editor.rowsOfPlugin(plugin).some(({ uid }) => editor.shown.has(uid));
    const state = isOn || (showsSome && 'mixed');
    return html`<li class="row">
      ${renderTick(label, state, (isShown) => editor.setPluginShown(plugin, isShown))}
      ${this.#renderPin(topic, label)}${renderButton('reset', label, editor.resetterOf(topic))}
    </li>`;
  }

  #renderPin(topic: Topic, name: string): unknown {
    const isPinned = this.#editor.flag(topic, 'pinned');
    return renderButton('pin', name, () => this.#editor.setPinned(topic, !isPinned), isPinned);
  }

  #renderLevel(entries: Entry[], canPin: boolean, path: string, matches: Matches): unknown {
    const rows = rowsOf(entries);
    const afterSeparator = new Set(
      entries.filter((_, index) => entries[index - 1]?.type === 'separator'),
    );
    const found = rows.flatMap((row) => {
      const text = `${path} ${nameOf(row)}`;
      const below = row.children
        ? this.#renderLevel(row.children, canPin && row.type === 'section', text, matches)
        : nothing;
      return below !== nothing || matches(`${text} ${sourceOf(row)}`) ? { row, below } : [];
    });
    if (!found.length) return nothing;
    const level = { rows, listed: found.map(({ row }) => row), canPin };
    return html`<ul>
      ${repeat(
        found,
        ({ row }) => entryKeyOf(row),
        ({ row, below }, index) =>
          html`<li
            class=${afterSeparator.has(row) ? 'apart' : nothing}
            data-drop=${this.#dropSideOf(row, rows) ?? nothing}
          >
            ${this.#renderRow(row, index, level)}${below}
          </li>`,
      )}
    </ul>`;
  }

  #renderRow(row: Entry, index: number, { rows, listed, canPin }: Level): unknown {
    const editor = this.#editor;
    const name = nameOf(row);
    const topic = topicOf(row);
    const source = html`<span class="source">${sourceOf(row)}</span>`;
    // With neither an id nor a label, it has no key for an override to name.
    if (!row.name) return html`<div class="row">${renderName(name)}${source}</div>`;

    /** During a search, a row steps past its next neighbour in the list, and all that the search hides between them. */
    const stepPast = (neighbour: Entry | undefined): (() => void) | false =>
      !!neighbour && (() => this.#move('step', rows, rows.indexOf(row), rows.indexOf(neighbour)));
    const setShown = (isShown: boolean): void => editor.setShown(row, isShown);
    return html`<div
      class="row"
      draggable="true"
      @dragstart=${(event: DragEvent) => {
        this.#dragged = row;
        event.dataTransfer?.setData('text/plain', name);
      }}
      @dragend=${() => {
        this.#dragged = undefined;
        this.#markDrop(undefined);
      }}
      @dragover=${(event: DragEvent) => {
        const isAllowed = this.#draggedIndexIn(rows) >= 0;
        if (isAllowed) event.preventDefault();
        this.#markDrop(isAllowed ? row.uid : undefined);
      }}
      @drop=${(event: DragEvent) => {
        event.preventDefault();
        this.#move('move', rows, this.#draggedIndexIn(rows), rows.indexOf(row));
      }}
    >
      ${renderTick(name, editor.shown.has(row.uid), !editor.isLocked(row) && setShown)} ${source}
      ${canPin ? this.#renderPin(topic, name) : html`<span class="gap"></span>`}
      ${renderButton('moveUp', name, stepPast(listed[index - 1]))}
      ${renderButton('moveDown', name, stepPast(listed[index + 1]))}
      ${renderButton('reset', name, editor.resetterOf(topic))}
    </div>`;
  }

  #move(how: 'step' | 'move', rows: Entry[], from: number, to: number): void {
    const row = rows[from];
    if (!row) return;
    this.announcement = say('moved', { name: nameOf(row), position: to + 1, count: rows.length });
    this.#editor[how](rows, from, to);
  }

  #draggedIndexIn(rows: Entry[]): number {
    return rows.findIndex(({ uid }) => uid === this.#dragged?.uid);
  }

  #markDrop(uid: string | undefined): void {
    if (uid === this.#dropUid) return;
    this.#dropUid = uid;
    this.onChange(true);
  }

  #dropSideOf(row: Entry, rows: Entry[]): 'before' | 'after' | undefined {
    if (row.uid !== this.#dropUid || row.uid === this.#dragged?.uid) return undefined;
    return rows.indexOf(row) < this.#draggedIndexIn(rows) ? 'before' : 'after';
  }
}

/** Hiding or showing an item may hand its shortcut to another. */
function describeNewKeys(before: Map<string, Entry>, after: Map<string, Entry>): string {
  const owners = new Map(
    [...before.values()].map(({ shortcut, uid }) => [shortcut && chordOf(shortcut), uid]),
  );
  return [...after.values()]
    .flatMap((row) => {
      const { shortcut, uid } = row;
      if (!shortcut || before.get(uid)?.shortcut || !owners.has(chordOf(shortcut))) return [];
      return say('keyGoesTo', { keys: formatShortcut(shortcut), name: nameOf(row) });
    })
    .join(' ');
}
