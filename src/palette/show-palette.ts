import type { CmMenu } from '../menu/cm-menu.js';
import type { Entry } from '../model/entry.js';
import { refuse } from '../model/expect.js';
import type { Item, Untyped } from '../model/types.js';
import { Audience } from '../page/events/audience.js';
import { handledEvent } from '../page/events/gesture.js';
import { all, type Stop } from '../page/events/listen.js';
import { Bookmark } from '../page/focus/bookmark.js';
import { chordsOf } from '../page/keys/chords.js';
import { tallestList } from '../page/windows/viewport.js';
import { LiveCollector } from '../registry/collecting/live-collector.js';
import { isFromSearch } from '../registry/collecting/results.js';
import { isWritten } from '../registry/reading/call-handler.js';
import { elementsPredateToolbars, warnOfOlderElements } from '../registry/revision.js';
import type { Choice } from '../session/choice.js';
import { registryAt } from '../surface/elements/registry-context.js';
import type { FollowedSurface } from '../surface/feeding/followed-surface.js';
import {
  currentMenu,
  replaceCurrentMenu,
  setCurrentMenu,
  type OpenMenu,
} from '../surface/opening/current-menu.js';
import { runCommand } from '../surface/running/run-command.js';
import type { PaletteCommand } from './commands.js';
import { readOptions, type PaletteOptions } from './options.js';
import { Recent } from './recent.js';
import { PaletteSession } from './session.js';
import { sourcesFor } from './sources.js';
import { LIST_HEIGHT, paletteStyles } from './styles.js';
import { PaletteView } from './view.js';
import { findPerson, type Whereabouts } from './whereabouts.js';

/**
 * Opens a searchable list of the commands that apply where focus is. Resolves to the chosen item, if there is one.
 *
 * @example
 * registry.add('app', { label: 'Show commands', shortcut: 'Mod+K', onClick: () => showPalette() });
 */
export function showPalette<P = Untyped>(
  options: PaletteOptions<P> = {},
): Promise<Item<P> | undefined> {
  const given = readOptions(options);
  refuse(typeof document === 'undefined' && 'showPalette() needs a page; call it in the browser');
  return openPalette(given, chordsOfHandledKey());
}

export const isPaletteOpen = (): boolean => currentMenu() instanceof PaletteOwner;

export function openPalette(
  options: PaletteOptions,
  openingKeys: readonly string[],
): Promise<Item | undefined> {
  refuse(!customElements.get('cm-menu') && 'showPalette() needs cm-menu.min.js; load that first');
  if (elementsPredateToolbars()) {
    warnOfOlderElements();
    return Promise.resolve(undefined);
  }
  // An open menu closes first, so that focus is back where the person was.
  replaceCurrentMenu();
  const palette = new PaletteOwner(findPerson(), options);
  palette.open(openingKeys);
  return palette.result;
}

/** Starts the palette's session, has it drawn, and runs what is chosen. It counts as the page's one open menu. */
class PaletteOwner implements OpenMenu {
  readonly session: PaletteSession;
  readonly elements = [];
  readonly toggle = undefined;
  readonly result: Promise<Item | undefined>;
  readonly #wayBack: Bookmark;
  readonly #sources: FollowedSurface[];
  readonly #recent: Recent;
  #settle?: (item: Item | undefined) => void;
  #stop?: Stop;

  constructor(
    readonly whereabouts: Whereabouts,
    readonly options: PaletteOptions,
  ) {
    const [focused] = whereabouts;
    const registry = options.registry ?? registryAt(focused);
    this.result = new Promise((settle) => (this.#settle = settle));
    this.#recent = new Recent(registry, options);
    this.#sources = sourcesFor(whereabouts, registry, options);
    this.#wayBack = new Bookmark(focused);
    this.session = new PaletteSession({
      collector: new LiveCollector(this.#sources.map(({ scope }) => scope)),
      readScopes: (before, isRefresh) =>
        this.#sources.map((source, index) => source.renew(before[index], isRefresh)),
      targetsOf: (command) => this.#sourceOf(command)?.targets,
      listHeight: tallestList(LIST_HEIGHT),
      sort: (commands) => this.#recent.sort(commands),
      onKeptOpen: (choice) => this.#run(choice),
      onClosed: (choice) => this.#onClosed(choice),
    });
  }

  get bookmark(): Bookmark {
    return this.#wayBack.innermost;
  }

  open(openingKeys: readonly string[]): void {
    const { session } = this;
    const [focused] = this.whereabouts;
    const page = focused.ownerDocument;
    // A listener for `contextmenu-request` may have opened a menu.
    replaceCurrentMenu();
    setCurrentMenu(this);
    // The providers are called while the page still has focus and its selection.
    session.catchUp();
    if (!session.isOpen) return;

    const host: CmMenu = page.adoptNode(document.createElement('cm-menu'));
    const setting = {
      focused: focused.isConnected ? focused : page.body,
      placeholder: this.options.placeholder,
      openingKeys,
    };
    this.#stop = all(
      ...this.#sources.map((source) => source.follow(session.feed)),
      host.show(paletteStyles, (root) => new PaletteView(host, root, session, setting)),
    );
    // Drawing at once lets the next key reach the field, and makes a phone show its keyboard.
    host.drawNow();
  }

  #sourceOf(command: Entry): FollowedSurface | undefined {
    return isWritten(command) ? this.#sources[command.origin.place.scopeIndex] : undefined;
  }

  /** The order is the same as in a menu: focus returns, and then come `cm-select` and the handler. */
  #onClosed(choice: Choice | undefined): void {
    setCurrentMenu(undefined);
    this.#stop?.();
    this.session.feed.stop();
    // With the palette gone, focus is on the body, unless the page has put it elsewhere on purpose.
    const { activeElement, body } = this.whereabouts[0].ownerDocument;
    if (this.#stop && activeElement === body) this.#wayBack.restore();

    if (!choice) {
      this.#settle?.(undefined);
      return;
    }
    this.#settle?.(choice.entry.copy?.original as Item);
    void this.#run(choice);
  }

  #run(choice: Choice): Promise<unknown> | undefined {
    const surface = this.#sourceOf(choice.entry)?.surface;
    // A picker's rows and a search's results may hold what was typed, which is never stored.
    const command = this.session.outermostPicker ?? choice.entry;
    if (!isFromSearch(command)) this.#recent.note(command as PaletteCommand);
    return runCommand(choice, () => surface && new Audience(surface));
  }
}

/** The key that has opened the palette, if one has. */
function chordsOfHandledKey(): string[] {
  const handled = handledEvent();
  return handled?.type === 'keydown' ? chordsOf(handled as KeyboardEvent) : [];
}
