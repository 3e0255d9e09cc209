import { formatShortcut } from '../../menu/format-shortcut.js';
import { isCharacterShortcut } from '../../model/mute-characters.js';
import type { Stop } from '../../page/events/listen.js';
import { hasModifier, isModifierKey } from '../../page/keys/chords.js';
import { html, live, nothing, repeat } from '../../page/lit/templates.js';
import { rulesFor } from '../../registry/store.js';
import { subscribe } from '../../registry/subscribe.js';
import type { Registry } from '../../registry/types.js';
import type { OnChange, Page } from '../page.js';
import { renderButton, renderName } from '../render-controls.js';
import { say } from '../words.js';
import { Keymap, type Binding } from './keymap.js';
import { isKeptByBrowser, shortcutOf } from './read-key.js';

/** How many more rows are drawn each time that a person nears the end of the list. */
const ROWS_AT_ONCE = 100;

const idOf = ({ surface, pluginId, name, placeKey }: Binding): string =>
  JSON.stringify([surface, pluginId, name, placeKey]);

const nameOf = ({ trail, label }: Binding): string => [...trail, label].join(' › ');

const namesOf = (bindings: Binding[]): string => [...new Set(bindings.map(nameOf))].join(', ');

const keysText = (keys: readonly string[]): string =>
  keys.map((key) => formatShortcut(key)).join(', ');

/** The page of `customizeShortcuts`: every standing command with its keys, by surface. */
export class ShortcutsPage implements Page {
  readonly title = say('shortcuts');
  readonly announcement = '';
  readonly end: Stop;
  note = '';
  readonly #keymap: Keymap;
  #isStale = true;
  /** The row that waits for a key, and a key of another command's that waits to be pressed again. */
  #recording?: { id: string; contested?: string };
  /** Space would click the button at its release, and start the recording again. */
  #isSpaceDown = false;
  #query = '';
  #rowLimit = ROWS_AT_ONCE;
  #hasMore = false;

  constructor(
    readonly registry: Registry,
    surfaces: readonly string[] | undefined,
    readonly onChange: OnChange,
  ) {
    this.#keymap = new Keymap(registry, surfaces);
    this.end = subscribe(registry, 'change', () => {
      this.#isStale = true;
      onChange(false);
    });
  }

  get canResetAll(): boolean {
    return this.#keymap.isChanged;
  }

  sync(): void {
    if (this.#isStale) this.#keymap.sync();
    this.#isStale = false;
  }

  resetAll(): void {
    this.#keymap.resetAll();
    this.#conclude('');
  }

  takeKey(event: KeyboardEvent): boolean {
    const recording = this.#recording;
    const binding =
      recording &&
      this.#keymap.listed.flatMap(([, all]) => all).find((each) => idOf(each) === recording.id);
    if (!binding) {
      // The rest of a held key must not go on to press a button, or to close the dialog.
      if (
        event.repeat &&
        !event.key.startsWith('Arrow') &&
        (event.target as Element).matches('.keys')
      ) {
        event.preventDefault();
      }
      return false;
    }
    if (event.key === 'Tab' && !event.ctrlKey && !event.altKey && !event.metaKey) {
      this.#conclude('');
      return true;
    }
    event.preventDefault();
    if (event.repeat || isModifierKey(event)) return true;
    this.#isSpaceDown = event.key === ' ';
    if (event.key === 'Escape' && !hasModifier(event)) this.#conclude('');
    else this.#record(binding, event, recording.contested);
    return true;
  }

  render(matches: (text: string) => boolean, query: string): unknown {
    const keymap = this.#keymap;
    if (query !== this.#query) this.#rowLimit = ROWS_AT_ONCE;
    this.#query = query;
    let room = this.#rowLimit;
    const groups = keymap.listed.flatMap(([surface, all]) => {
      const title = this.#titleOf(surface);
      const textOf = (each: Binding): string =>
        `${title} ${nameOf(each)} ${each.pluginLabel ?? ''} ${keysText(each.keys)}`;
      const found = query ? all.filter((each) => matches(textOf(each))) : all;
      const drawn = found.slice(0, Math.max(room, 0));
      room -= found.length;
      return drawn.length ? { surface, title, drawn } : [];
    });
    this.#hasMore = room < 0;
    const isMuted = keymap.mutesCharacters;

    return html`<div
      class="pane"
      @scroll=${({ target }: Event) => this.#drawMoreIfNeeded(target as Element)}
    >
      <label class="row switch">
        <input
          type="checkbox"
          role="switch"
          .checked=${live(!isMuted)}
          @change=${() => {
            keymap.muteCharacters(!isMuted);
            this.#conclude('');
          }}
        />
        <span>${say('characterShortcuts')}</span>
      </label>
      ${repeat(
        groups,
        ({ surface }) => surface,
        ({ title, drawn }, index) =>
          html`<div role="group" aria-labelledby="surface-${index}">
            <h3 id="surface-${index}"><bdi>${title}</bdi></h3>
            <ul>
              ${repeat(drawn, idOf, (binding) => this.#renderRow(binding, isMuted))}
            </ul>
          </div>`,
      )}
      <p role="status">${groups.length ? '' : say(query ? 'noResults' : 'empty')}</p>
    </div>`;
  }

  #titleOf(surface: string): string {
    return surface === '*'
      ? say('everywhere')
      : rulesFor(this.registry, [surface]).label || surface;
  }

  #renderRow(binding: Binding, isMuted: boolean): unknown {
    const { keys, pluginLabel, isChanged } = binding;
    const name = nameOf(binding);
    const id = idOf(binding);
    const isRecording = id === this.#recording?.id;
    const isOff = (key: string): boolean => isMuted && isCharacterShortcut(key);
    const caps = keys.map(
      (key) =>
        html`<kbd dir="ltr" class=${isOff(key) ? 'off' : nothing}>${formatShortcut(key)}</kbd> `,
    );
    const offKeys = keysText(keys.filter(isOff));
    const spokenKeys = isRecording ? say('pressKeys') : keysText(keys) || say('noKeys');
    return html`<li class="row">
      ${renderName(name)}<span class="source">${pluginLabel ?? say('builtIn')}</span>
      <button
        type="button"
        class="keys"
        data-control="keys"
        aria-label=${say('changeKeys', { name, keys: spokenKeys })}
        aria-description=${offKeys ? say('keysOff', { keys: offKeys }) : nothing}
        aria-pressed=${isRecording}
        @click=${(event: Event) => this.#toggleRecording(binding, event.currentTarget as HTMLElement)}
        @keyup=${(event: KeyboardEvent) => {
          if (event.key !== ' ' || !this.#isSpaceDown) return;
          this.#isSpaceDown = false;
          event.preventDefault();
        }}
        @focusout=${() => id === this.#recording?.id && this.#conclude('')}
      >
        ${isRecording ? html`<bdi>${say('pressKeys')}</bdi>` : caps.length ? caps : html`<span class="none">${say('noKeys')}</span>`}
      </button>
      ${renderButton('removeKeys', name, keys.length > 0 && (() => this.#setKey(binding, '')))}
      ${renderButton('reset', name, isChanged && (() => this.#reset(binding)))}
    </li>`;
  }

  #drawMoreIfNeeded({ scrollTop, scrollHeight, clientHeight }: Element): void {
    if (!this.#hasMore || scrollHeight - scrollTop > 2 * clientHeight) return;
    this.#rowLimit += ROWS_AT_ONCE;
    this.#hasMore = false;
    this.onChange(true);
  }

  #toggleRecording(binding: Binding, button: HTMLElement): void {
    if (this.#recording?.id === idOf(binding)) {
      this.#conclude('');
      return;
    }
    // Safari does not focus a button that is clicked.
    button.focus();
    this.#recording = { id: idOf(binding) };
    this.#tell(say('recording', { name: nameOf(binding) }));
  }

  #record(binding: Binding, event: KeyboardEvent, contested: string | undefined): void {
    const shortcut = shortcutOf(event);
    const keys = shortcut ? formatShortcut(shortcut) : event.key;
    const isRefused = !shortcut || isKeptByBrowser(event);
    const rivals = isRefused ? [] : this.#keymap.rivalsOf(binding, shortcut);
    this.#recording = { id: idOf(binding), contested: shortcut };
    if (isRefused) this.#tell(say('keyRefused', { keys }));
    else if (rivals.length && shortcut !== contested) {
      this.#tell(say('keyInUse', { keys, name: namesOf(rivals) }));
    } else this.#setKey(binding, shortcut);
  }

  #setKey(binding: Binding, shortcut: string): void {
    const name = nameOf(binding);
    this.#keymap.setKey(binding, shortcut);
    this.#conclude(describeKeys(name, shortcut ? [shortcut] : []));
  }

  #reset(binding: Binding): void {
    const keymap = this.#keymap;
    const all = [binding, ...keymap.reset(binding)];
    const sentences = all.map((each) => describeKeys(nameOf(each), keymap.defaultKeysOf(each)));
    this.#conclude([...new Set(sentences)].join(' '));
  }

  #conclude(note: string): void {
    this.#recording = undefined;
    this.#tell(note);
  }

  #tell(note: string): void {
    this.note = note;
    this.onChange(true);
  }
}

const describeKeys = (name: string, keys: readonly string[]): string =>
  keys.length ? say('keyGoesTo', { keys: keysText(keys), name }) : say('keysRemoved', { name });
