import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Entry } from '../model/entry.js';
import { mustBe } from '../model/expect.js';
import { fold } from '../model/fold.js';
import { splitAtMatches, wordsOf, type Found } from '../model/search.js';
import { chordOf } from '../model/shortcut.js';
import { lineId } from './controllers/controller.js';
import { formatShortcut } from './format-shortcut.js';
import { iconNode } from './icons.js';
import type { Level } from './level.js';
import { BACK_UID } from './levels.js';
import type { Session } from './session.js';

/** A row, a heading or a separator. No line has a listener or state of its own. */
export function renderLine(session: Session, level: Level, index: number): unknown {
  const entry = level.lines[index] as Found;
  const { type, checked, disabled, shortcut, description, color, children } = entry;
  const id = lineId(level, index);
  if (type === 'separator') return html`<div id=${id} part="separator" role="separator"></div>`;

  const face = (session.isAltHeld && entry.alt) || entry;
  // Set as a property, which a strict Content-Security-Policy allows.
  const style = color && CSS.supports('color', color) ? `--_color:${color}` : nothing;
  const path = entry.trail?.flatMap(({ label }) => label || []).join(' › ');
  const content = [
    level.hasIcons && (type !== 'section' || face.icon) ? renderIcon(entry, face.icon) : nothing,
    html`<span part="label" class="text"
      >${renderLabel(entry, face.label, session.levels.query)}</span
    >`,
    path ? html`<span part="path" class="text">${path}</span>` : nothing,
    shortcut
      ? html`<span part="shortcut" aria-hidden="true"
          ><bdi dir="ltr">${formatShortcut(shortcut)}</bdi></span
        >`
      : nothing,
    description
      ? html`<span id="${id}d" part="description" class="text" aria-hidden="true"
          >${description}</span
        >`
      : nothing,
  ].filter((piece) => piece !== nothing);
  // Its group is named for it, so a heading would be read twice.
  if (type === 'section')
    return html`<div id=${id} part="heading" aria-hidden="true" .style=${style}>${content}</div>`;

  const isActive = index === level.active;
  const { isOn } = level.window;
  return html`<div
    id=${id}
    part="item${isActive ? ' active' : ''}${disabled ? ' disabled' : ''}${checked ? ' checked' : ''}"
    class=${entry.uid === BACK_UID ? 'back' : nothing}
    role="menuitem${checked === undefined ? '' : type}"
    tabindex="-1"
    aria-checked=${checked ?? nothing}
    aria-disabled=${disabled || nothing}
    aria-haspopup=${children ? 'menu' : nothing}
    aria-expanded=${children ? isActive && level !== session.levels.deepest : nothing}
    aria-keyshortcuts=${shortcut ? chordOf(shortcut).replace(/\+$/, 'Plus') : nothing}
    aria-describedby=${description ? `${id}d` : nothing}
    aria-posinset=${isOn ? level.positions[index] : nothing}
    aria-setsize=${isOn ? level.rowCount : nothing}
    .style=${style}
  >
    ${content}
  </div>`;
}

/** Calls the host's or a plugin's code, whose fault must cost no more than what it was to give. */
function attempt(entry: Entry, produce: () => Node | undefined): Node | undefined {
  try {
    return produce();
  } catch (cause) {
    entry.origin?.report(cause, 'item', entry.item);
    return undefined;
  }
}

function renderIcon(entry: Entry, icon: Entry['icon']): unknown {
  const node = guard([icon], () => icon && attempt(entry, () => iconNode(icon)));
  return html`<span part="icon" aria-hidden="true">${node}</span>`;
}

function renderLabel(entry: Entry, label = '', query: string): unknown {
  const { item, origin } = entry;
  if (item?.render && origin) {
    const produce = (): Node | undefined => {
      const node: unknown = item.render?.(origin.payload, origin.context);
      if (node instanceof Node) return wrap(node);
      origin.report(mustBe('what render returns', 'a Node', node), 'item', item);
      return undefined;
    };
    return guard([origin, item], () => attempt(entry, produce) ?? label);
  }
  if (query) {
    return splitAtMatches(label, wordsOf(query)).map((text, index) =>
      index % 2 ? html`<mark part="match">${text}</mark>` : text,
    );
  }
  if (!item?.accessKey) return label;
  const [before, key = '', ...rest] = splitAtMatches(label, [fold(item.accessKey)]);
  return key ? html`${before}<u>${key}</u>${rest.join('')}` : label;
}

/** Inserting it here makes a node that cannot be inserted fail inside `attempt`, not inside Lit. */
function wrap(node: Node): Node {
  const fragment = new DocumentFragment();
  fragment.append(node);
  return fragment;
}
