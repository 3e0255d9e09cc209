import { drawMenu } from '../../menu/draw-menu.js';
import { isPicker } from '../../model/entry.js';
import type { Item } from '../../model/types.js';
import { Audience } from '../../page/events/audience.js';
import { isByKey } from '../../page/events/gesture.js';
import { all, type Stop } from '../../page/events/listen.js';
import { menuButtonOf, nameOfButton } from '../../page/events/menu-button.js';
import { Bookmark } from '../../page/focus/bookmark.js';
import { spotForSurface, spotOutside } from '../../page/place/spot.js';
import { presentTarget, watchSubject } from '../../page/place/watch-subject.js';
import { isPhone, tallestList, visibleArea } from '../../page/windows/viewport.js';
import { windowOf } from '../../page/windows/windows.js';
import { LiveCollector } from '../../registry/collecting/live-collector.js';
import type { Scope } from '../../registry/collecting/scope.js';
import { isWritten } from '../../registry/reading/call-handler.js';
import type { Choice } from '../../session/choice.js';
import type { CloseReason } from '../../session/close-reason.js';
import { wholeMenuNamed } from '../../session/contents.js';
import { Session } from '../../session/session.js';
import type { Surface } from '../finding/surfaces.js';
import type { CommandTarget } from '../running/read-target.js';
import { runCommand } from '../running/run-command.js';
import { Targets } from '../running/targets.js';
import { runShortcutInMenu } from '../shortcuts/run-shortcut.js';
import { firstStrokeBefore } from '../shortcuts/strokes.js';
import { replaceCurrentMenu, setCurrentMenu, type OpenMenu } from './current-menu.js';
import type { Occasion, Request, Requests } from './occasion.js';
import { openPicker } from './open-picker.js';
import { pickerMenuOf } from './picker-menu.js';
import { readLive } from './read-live.js';
import { TargetMarks } from './target-marks.js';

/** Calls the providers, and shows a menu unless nothing is ready or pending. */
export function openMenu(
  requests: Requests,
  occasion: Occasion,
): (OpenMenu & { session: Session }) | undefined {
  replaceCurrentMenu();
  const menu = new MenuOwner(requests, occasion);
  setCurrentMenu(menu);
  menu.open();
  return menu.session.isOpen ? menu : undefined;
}

/** Starts a session, has it drawn, fires its events, and runs what is chosen in it. */
class MenuOwner implements OpenMenu {
  readonly session: Session;
  readonly elements: Element[];
  readonly toggle: Element | undefined;
  readonly bookmark: Bookmark;
  readonly result: Promise<Item | undefined>;
  readonly #occasion: Occasion;
  readonly #collector: LiveCollector;
  /** By each scope's `own`, which stays the same when a refresh replaces the scope. */
  readonly #audiences: Map<Scope['own'], Audience>;
  readonly #marks = new TargetMarks();
  #settle?: (item: Item | undefined) => void;
  #stop?: Stop;
  #isAnnounced = false;

  constructor(requests: Requests, occasion: Occasion) {
    const { gesture, subject, picker, bar } = occasion;
    const view = windowOf(subject.target);
    this.#occasion = occasion;
    this.elements = requests.map(({ element }) => element);
    this.toggle = gesture.toggle;
    this.result = new Promise((settle) => (this.#settle = settle));
    this.#audiences = new Map(
      requests.map(({ scope, element }) => [scope.own, new Audience(element)]),
    );
    this.bookmark = bar?.bookmark ?? new Bookmark(subject.target);
    const scopes = requests.map(({ scope }) => scope);
    const { collector, pick } = picker
      ? pickerMenuOf(picker, scopes)
      : { collector: new LiveCollector(scopes), pick: occasion.pick };
    this.#collector = collector;
    const button = menuButtonOf(gesture, bar);
    this.session = new Session({
      collector: this.#collector,
      readLive: (scope, index) => readLive(scope, this.elements[index]),
      listHeight: tallestList(visibleArea(view).height),
      isSheet: isPhone(view, gesture.trigger),
      // Alt is still down from the Alt+F that has opened a bar's menu. That must not show the `alt` items.
      isAltHeld:
        requests[0].scope.context.modifiers.alt && !(bar && gesture.trigger === 'keyboard'),
      startOn: isByKey(gesture, subject.target) ? (gesture.startOn ?? 'first') : undefined,
      startsOnChecked: !!button,
      pick: pick ?? wholeMenuNamed(button && nameOfButton(button)),
      targets: new Targets(() => this.#targets),
      withSelection: (call) => this.bookmark.selection.lend(call),
      onKeptOpen: (choice) => this.bookmark.selection.lend(() => this.#run(choice)),
      onClosed: (reason, choice) => this.#onClosed(reason, choice),
    });
  }

  get target(): Element | undefined {
    return this.#collector.scopes[0]?.context.target;
  }

  /** The requests, with their scopes as they are now. */
  get #requests(): Requests {
    const { scopes } = this.#collector;
    return this.elements.map((element, index) => ({ element, scope: scopes[index] })) as [Request];
  }

  /** An inherited surface's target may be drawn anew while the menu goes on. It must only not become another row. */
  get #targets(): CommandTarget[] {
    const { surface, subject } = this.#occasion;
    if (!surface) return subject.lifelines.map((target) => ({ target }));
    return this.#requests.map(({ element, scope }, index) => {
      const { identity } = element as Surface;
      const target = scope.context.target ?? element;
      const hasIdentity = !!identity && target.hasAttribute(identity);
      return { surface: element as Surface, target, isIncidental: index > 0 && !hasIdentity };
    });
  }

  open(): void {
    const { session, bookmark } = this;
    const { gesture, subject, widget, surface, spot, bar } = this.#occasion;
    session.catchUp();
    // The host's or a plugin's code has run by now, and may have removed anything.
    const target = presentTarget(subject);
    if (!target) session.close('removed');
    if (!target || !session.isOpen) return;

    this.#retarget(target);
    const lifelines = subject.lifelines.map((each) => (each === subject.target ? target : each));
    const stopWatching = watchSubject(
      { ...subject, target, lifelines },
      {
        onGone: () => session.close('removed'),
        onScrolled: () => session.close('scroll'),
        onReplaced: (next) => this.#retarget(next),
      },
    );
    const { element } = this.#requests[0];
    const stopDrawing = drawMenu(session, {
      gesture,
      target,
      source: element.isConnected ? element : target,
      widget,
      spot: spot ?? (surface ? spotForSurface(surface, target) : spotOutside(target)),
      bookmark,
      bar,
      runShortcut: (event, control) => {
        const focused = bookmark.element ?? target.ownerDocument.body;
        return runShortcutInMenu(event, { session, requests: this.#requests, focused, control });
      },
      isSecondStroke: (event) => firstStrokeBefore(event)?.place.deref() === session,
      onPlaced: () => this.#announce(),
    });
    this.#stop = all(stopWatching, stopDrawing, this.#marks.clear);
  }

  #retarget(target: Element): void {
    const old = this.target;
    if (old && old !== target) this.#collector.retarget(old, target);
    this.#marks.set(this.#occasion.surface ? this.#requests : []);
  }

  #announce(): void {
    if (this.#isAnnounced) return;
    this.#isAnnounced = true;
    this.#tell('cm-open');
  }

  #tell(type: string, more?: object): void {
    const { scope } = this.#requests[0];
    const { surface, target } = scope.context;
    const detail = { surface, target, payload: scope.payload, ...more };
    this.#audiences.get(scope.own)?.tell(type, { detail });
  }

  #run(choice: Choice, between?: () => void): Promise<unknown> | undefined {
    return runCommand(choice, (scope) => this.#audiences.get(scope.own), between);
  }

  /** The order is a promise to hosts: focus returns, then come `cm-select`, `cm-close` and the handler. */
  #onClosed(reason: CloseReason, choice: Choice | undefined): void {
    setCurrentMenu(undefined);
    this.#stop?.();
    this.session.feed.stop();
    this.#returnFocus(reason);
    const command = isPicker(choice?.entry) ? undefined : choice;
    const conclude = (): void => {
      if (this.#isAnnounced) this.#tell('cm-close', { reason });
      this.#settle?.(command?.entry.copy?.original as Item | undefined);
    };
    if (command) void this.#run(command, conclude);
    else conclude();
    if (choice && !command && isWritten(choice.entry)) {
      openPicker(choice.entry, this.#requests, this.#occasion);
    }
  }

  #returnFocus(reason: CloseReason): void {
    const { bar, subject, gesture } = this.#occasion;
    const { activeElement, body } = subject.target.ownerDocument;
    // With the menu gone, focus is on the body, unless someone has put it elsewhere on purpose.
    if (bar) bar.onClosed(reason);
    else if (this.#stop && this.session.isShown && activeElement === body) this.bookmark.restore();
    // Tab goes on from the button, which a click need not have focused.
    if (reason === 'tab') {
      (menuButtonOf(gesture, bar) as HTMLElement | undefined)?.focus({ preventScroll: true });
    }
  }
}
