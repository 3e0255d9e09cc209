import type { Entry } from '../model/entry.js';
import { mustBe } from '../model/expect.js';
import { isNode } from '../page/tree.js';
import { faceOf, type Row } from '../session/row.js';
import { create, patchChildren, patchText, type Attributes } from '../view/patch.js';
import { attempt } from './attempt.js';
import { drawIcon } from './draw-icon.js';
import { formatShortcut } from './format-shortcut.js';
import { markUp, markUpCommand } from './mark-up.js';
import { contentSlotOf, descriptionIdOf, shortcutIdOf } from './row-attributes.js';

/** What the content of a row depends on, apart from the row. */
export interface ContentState {
  query: string;
  isAltHeld: boolean;
  hasIcons: boolean;
  /** Set in the palette, where a row is an option of a list box, and holds only text. */
  isOption?: boolean;
}

type PieceName = 'icon' | 'label' | 'custom' | 'path' | 'shortcut' | 'hints' | 'description';
type Children = (Node | string)[];

interface Piece {
  element: HTMLElement;
  /** What its children were made from. */
  sources: readonly unknown[];
}

/** The pieces of a row. Each is left alone unless it has changed, or screen readers would miss what has. */
export class RowContent {
  /** An icon that is to stand in the page's own tree, and shows here through a slot. */
  pageIcon?: Element;
  readonly #pieces: Partial<Record<PieceName, Piece>> = {};
  #color?: string;

  constructor(readonly element: HTMLElement) {}

  draw(row: Row, state: ContentState): void {
    const { isAltHeld, hasIcons, isOption } = state;
    const { entry } = row;
    if (entry.type === 'separator') return;
    const { label = '', icon } = faceOf(row, isAltHeld);
    const { description, color } = entry;
    const pieces: HTMLElement[] = [];

    if (entry.type === 'section' ? icon : hasIcons) pieces.push(this.#icon(row, icon));
    else if (this.pageIcon) this.#icon(row, undefined);
    pieces.push(this.#label(row, label, state), ...this.#hints(row, isOption));
    if (description) {
      const id = descriptionIdOf(row);
      const attributes = { part: 'description', id, dir: 'auto', 'aria-hidden': true };
      pieces.push(this.#piece('description', attributes, [description], () => [description]));
    }
    patchChildren(this.element, pieces);

    if (color !== this.#color) this.element.style.setProperty('--_item-color', color ?? '');
    this.#color = color;
  }

  #icon(row: Row, icon: Entry['icon']): HTMLElement {
    return this.#piece('icon', { part: 'icon', 'aria-hidden': true }, [icon], (element) => {
      this.pageIcon = drawIcon(element, row, icon);
      return undefined;
    });
  }

  /** A search result's path, and the shortcut. Together they have one box, so that the label has room first. */
  #hints(row: Row, isOption = false): HTMLElement[] {
    const { shortcut, trail, type } = row.entry;
    const steps = trail?.flatMap((parent) => parent.label || []) ?? [];
    const hints: HTMLElement[] = [];
    if (steps.length && (isOption || type !== 'custom')) {
      const drawSteps = (): Children =>
        steps.flatMap((step) => [' › ', create('bdi', {}, step)]).slice(1);
      hints.push(this.#piece('path', { part: 'path' }, [steps.join(' › ')], drawSteps));
    }
    if (shortcut) {
      const drawKeys = (): Children => [create('bdi', { dir: 'ltr' }, formatShortcut(shortcut))];
      const attributes = { part: 'shortcut', id: shortcutIdOf(row), 'aria-hidden': true };
      hints.push(this.#piece('shortcut', attributes, [shortcut], drawKeys));
    }
    if (hints.length < 2) return hints;
    const box = this.#piece('hints', { class: 'hints' }, [], () => undefined);
    patchChildren(box, hints);
    return [box];
  }

  #label(row: Row, label: string, { query, isOption }: ContentState): HTMLElement {
    const { entry } = row;
    const { copy, origin } = entry;
    const attributes = { part: 'label', dir: 'auto' };
    if (isOption) {
      return this.#piece('label', attributes, [label, query], () => markUpCommand(label, query));
    }
    if (copy?.mount) {
      const drawSlot = (): Children => [create('slot', { name: contentSlotOf(row) })];
      return this.#piece('label', { part: 'label' }, [], drawSlot);
    }
    if (!copy?.render) {
      const accessKey = copy?.accessKey;
      return this.#piece('label', attributes, [label, query, accessKey], () =>
        markUp(label, query, accessKey),
      );
    }
    // `render` is called once for each evaluation of its item, however often the row is drawn.
    // Its nodes are the plugin's, so they have a piece of their own, whose text is never patched.
    return this.#piece('custom', { part: 'label' }, [copy.original, origin], (element) => {
      const node = attempt(entry, () => customNode(entry, element));
      if (!node) element.replaceChildren(entry.label ?? '');
      return undefined;
    });
  }

  /** `fill` returns the piece's children, unless it has put them in itself. */
  #piece(
    name: PieceName,
    attributes: Attributes,
    sources: readonly unknown[],
    fill: (element: HTMLElement) => Children | undefined,
  ): HTMLElement {
    const old = this.#pieces[name];
    if (old && sources.every((source, place) => source === old.sources[place])) return old.element;
    const element = old?.element ?? create('span', attributes);
    const children = fill(element);
    if (children) patchText(element, children);
    this.#pieces[name] = { element, sources };
    return element;
  }
}

/** Puts what `render` returns into the label. A node that is there already keeps its focus. */
function customNode({ copy, origin }: Entry, label: HTMLElement): Node | undefined {
  const node: unknown = origin && copy?.render?.call(copy.original, origin.payload, origin.context);
  if (!isNode(node)) {
    origin?.report(mustBe('what render returns', 'a Node', node), 'item', copy);
    return undefined;
  }
  if (label.firstChild !== node || node.nextSibling) label.replaceChildren(node);
  return node;
}
