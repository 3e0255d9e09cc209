import { create, patchAttributes, patchChildren, type Attributes } from '../dom/patch.js';
import type { Entry, Face } from '../model/entry.js';
import { mustBe } from '../model/expect.js';

import type { Found } from '../model/search.js';
import { chordOf } from '../model/shortcut.js';
import { formatShortcut } from './format-shortcut.js';
import { iconNode } from './icons.js';
import { lineId } from './ids.js';
import type { Level } from './level.js';
import { BACK_UID } from './levels.js';
import { markUp } from './mark-up.js';
import type { Session } from './session.js';

/**
 * The element of a row, a heading or a separator. It has no listener, and only mirrors its level.
 * It is built by hand so that a plain row pays for none of the attributes that it lacks, as it
 * would with a template's bindings.
 */
export class Line {
  readonly element = create('div');
  #attributes: Attributes = {};
  #wasActive = false;
  /** What the content was made from. */
  #sources: unknown[] = [];
  #custom?: { entry: Entry; label: HTMLElement };

  update({ levels, isAltHeld }: Session, level: Level, index: number): void {
    const entry = level.lines[index] as Found;
    const id = lineId(level, index);
    const face = (isAltHeld && entry.alt) || entry;
    const isActive = index === level.active;
    const sources = [entry, face, levels.query, level.hasIcons, entry.description && id];
    const isNew = sources.some((source, place) => source !== this.#sources[place]);
    this.#sources = sources;
    if (isNew && entry.type !== 'separator') {
      this.#fill(entry, face, levels.query, level.hasIcons, id);
    }
    if (!isNew && !level.changed && !isActive && !this.#wasActive) return;

    const attributes = attributesOf(entry, id, level, index, level !== levels.deepest);
    patchAttributes(this.element, attributes, this.#attributes);
    this.#attributes = attributes;
    this.#wasActive = isActive;
  }

  #fill(
    entry: Found,
    { label = '', icon }: Face,
    query: string,
    hasIcons: boolean,
    id: string,
  ): void {
    const { shortcut, description, color = '' } = entry;
    const path = entry.trail?.flatMap((parent) => parent.label || []).join(' › ');
    const hasIcon = entry.type === 'section' ? icon : hasIcons;
    const content = [
      hasIcon &&
        create(
          'span',
          { part: 'icon', 'aria-hidden': true },
          (icon && attempt(entry, () => iconNode(icon))) ?? '',
        ),
      this.#customLabel(entry) ??
        create('span', { part: 'label' }, ...markUp(label, query, entry.item?.accessKey)),
      path && create('span', { part: 'path' }, path),
      shortcut &&
        create(
          'span',
          { part: 'shortcut', 'aria-hidden': true },
          create('bdi', { dir: 'ltr' }, formatShortcut(shortcut)),
        ),
      description &&
        create('span', { part: 'description', id: `${id}d`, 'aria-hidden': true }, description),
    ];
    patchChildren(this.element, content.filter(Boolean) as HTMLElement[]);
    if (this.element.title) this.element.title = '';
    if (color || this.element.hasAttribute('style')) {
      this.element.style.setProperty('--_color', color);
    }
  }

  /** `render` is called once for each evaluation of its item, however often the row is updated. */
  #customLabel(entry: Entry): HTMLElement | undefined {
    const { item, origin } = entry;
    if (!item?.render || !origin) return undefined;
    if (this.#custom?.entry.item !== item || this.#custom.entry.origin !== origin) {
      const label = attempt(entry, () => {
        const node: unknown = item.render?.(origin.payload, origin.context);
        if (node instanceof Node) return create('span', { part: 'label' }, node);
        origin.report(mustBe('what render returns', 'a Node', node), 'item', item);
        return undefined;
      });
      this.#custom = {
        entry,
        label: label ?? create('span', { part: 'label' }, entry.label ?? ''),
      };
    }
    return this.#custom.label;
  }
}

function attributesOf(
  entry: Found,
  id: string,
  level: Level,
  index: number,
  hasOpenSubmenu: boolean,
): Attributes {
  const { type, checked, disabled, shortcut, description, children } = entry;
  if (type === 'separator') return { id, part: 'separator', role: 'separator' };
  // Its group is named for it, so a heading would be read twice.
  if (type === 'section') return { id, part: 'heading', class: 'columns', 'aria-hidden': true };

  const isActive = index === level.active;
  const { isOn } = level.window;
  // A label alone needs no grid, which is much of the cost of laying out a row.
  const hasColumns =
    level.hasIcons || level.hasChecks || (shortcut ?? description ?? children ?? entry.trail?.[0]);
  return {
    id,
    part: `item${isActive ? ' active' : ''}${disabled ? ' disabled' : ''}${checked ? ' checked' : ''}`,
    class: entry.uid === BACK_UID ? 'columns back' : hasColumns ? 'columns' : undefined,
    role: checked === undefined ? 'menuitem' : `menuitem${type}`,
    tabindex: -1,
    'aria-checked': checked,
    'aria-disabled': disabled || undefined,
    'aria-haspopup': children && 'menu',
    'aria-expanded': children && isActive && hasOpenSubmenu,
    'aria-keyshortcuts': shortcut ? chordOf(shortcut).replace(/\+$/, 'Plus') : undefined,
    'aria-describedby': description && `${id}d`,
    'aria-posinset': isOn ? level.positions[index] : undefined,
    'aria-setsize': isOn ? level.rowCount : undefined,
  };
}

/** Calls the host's or a plugin's code, whose fault must cost no more than what it was to give. */
function attempt<T>(entry: Entry, produce: () => T): T | undefined {
  try {
    return produce();
  } catch (cause) {
    entry.origin?.report(cause, 'item', entry.item);
    return undefined;
  }
}
