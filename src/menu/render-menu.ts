import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Entry } from '../model/entry.js';
import { FIELD_ID, lineId, listId, panelId } from './controllers/controller.js';
import type { Level } from './level.js';
import { message } from './messages.js';
import { tallestList } from './placement.js';
import { renderLine } from './render-line.js';
import type { Session } from './session.js';

/** Lines that stand together: those of one section or named radio set, or a single loose line. */
interface Block {
  key: string;
  group?: Entry | string;
  indexes: number[];
}

/** All levels share one shadow root, so that a page's `::part()` rules reach every one. */
export function renderMenu(session: Session): unknown {
  const { shown, isSheet } = session.levels;
  const levels = repeat(
    shown,
    (level) => level,
    (level) => renderLevel(session, level),
  );
  return isSheet
    ? html`<div class="scrim"></div>
        ${levels}`
    : levels;
}

function renderLevel(session: Session, level: Level): unknown {
  const { window, parent, longest } = level;
  const viewport = tallestList(session.area);
  if (window.isOn && level.reveal && level.active >= 0) window.include(level.active, viewport);
  window.update(viewport);

  const isLoading = session.isLoading(level);
  const keyOf = (index: number): unknown => level.lines[index]?.uid;
  const line = (index: number): unknown => renderLine(session, level, index);
  const block = ({ group, indexes }: Block): unknown =>
    group
      ? html`<div role="group" aria-label=${(group as Entry).label ?? nothing}>
          ${repeat(indexes, keyOf, line)}
        </div>`
      : line(indexes[0] as number);
  // A long list is as wide as its longest label, which may be far from the viewport.
  const sizer = window.isOn ? `${longest?.label} ${longest?.shortcut ?? ''}` : nothing;

  return html`<div id=${panelId(level)} part="menu" class=${level.hasChecks ? 'checks' : nothing}>
    ${session.hasFilter && !level.depth ? renderField(session, level) : nothing}
    <div
      id=${listId(level)}
      role="menu"
      tabindex="0"
      aria-label=${parent.label ?? nothing}
      aria-busy=${isLoading || nothing}
    >
      <div data-sizer=${sizer}>${repeat(blocksOf(level), ({ key }) => key, block)}</div>
    </div>
    <div role="status">${renderStatus(session, level, isLoading)}</div>
  </div>`;
}

function blocksOf({ lines, sections, window }: Level): Block[] {
  const blocks: Block[] = [];
  for (let index = window.start; index < window.end; index++) {
    const { uid, item } = lines[index] as Entry;
    const section = sections[index];
    const group = section ?? item?.name;
    const last = blocks.at(-1);
    if (group && last?.group === group) last.indexes.push(index);
    else {
      // A section that scrolls keeps its element; one that goes on after a nested section needs another.
      const isFirst = section && !blocks.some((block) => block.group === section);
      blocks.push({ key: isFirst ? section.uid : uid, group, indexes: [index] });
    }
  }
  return blocks;
}

function renderField(session: Session, level: Level): unknown {
  const { current } = session.levels;
  const isRendered = current.active >= current.window.start && current.active < current.window.end;
  return html`<input
    id=${FIELD_ID}
    part="filter"
    type="search"
    autocomplete="off"
    spellcheck="false"
    placeholder=${message('search')}
    aria-label=${message('search')}
    aria-controls=${listId(level)}
    aria-activedescendant=${session.isTyping && isRendered ? lineId(current, current.active) : nothing}
  />`;
}

function renderStatus(session: Session, level: Level, isLoading: boolean): unknown {
  const { query } = session.levels;
  if (isLoading)
    return session.isSlow
      ? html`<div part="status" class="loading">${message('loading')}</div>`
      : nothing;
  const isEmpty = query ? !level.rowCount : !level.parent.children?.length;
  if (isEmpty) return html`<div part="status">${message(query ? 'noResults' : 'empty')}</div>`;
  return query
    ? html`<div class="spoken">${message('results').replace('{count}', `${level.rowCount}`)}</div>`
    : nothing;
}
