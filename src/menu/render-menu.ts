import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { FIELD_ID, lineId, listId, panelId } from './ids.js';
import type { Level } from './level.js';
import { message } from './messages.js';
import type { Session } from './session.js';

/**
 * The panels, whose lists `LinesController` fills. All levels share one shadow root, so that a
 * page's `::part()` rules reach every one.
 */
export function renderMenu(session: Session): unknown {
  const { shown, isSheet } = session.levels;
  const levels = shown.map((level) => keyed(level, renderLevel(session, level)));
  return isSheet
    ? html`<div class="scrim"></div>
        ${levels}`
    : levels;
}

function renderLevel(session: Session, level: Level): unknown {
  const { window, parent } = level;
  const isLoading = session.isLoading(level);
  // A long list is as wide as its longest label, which may be far from the viewport.
  const sizer = window.isOn ? level.longestText : nothing;

  return html`<div id=${panelId(level)} part="menu" class=${level.hasChecks ? 'checks' : nothing}>
    ${session.hasFilter && !level.depth ? renderField(session, level) : nothing}
    <div
      id=${listId(level)}
      role="menu"
      tabindex="0"
      aria-label=${parent.label ?? nothing}
      aria-busy=${isLoading || nothing}
    >
      <div data-sizer=${sizer}></div>
    </div>
    <div role="status">${renderStatus(session, level, isLoading)}</div>
  </div>`;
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
  if (isLoading) {
    return session.pace.isSlow
      ? html`<div part="status" class="loading">${message('loading')}</div>`
      : nothing;
  }
  const isEmpty = query ? !level.rowCount : !level.parent.children?.length;
  if (isEmpty) return html`<div part="status">${message(query ? 'noResults' : 'empty')}</div>`;
  return query
    ? html`<div class="spoken">${message('results').replace('{count}', `${level.rowCount}`)}</div>`
    : nothing;
}
