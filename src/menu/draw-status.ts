import type { LevelState } from '../session/level.js';
import { message } from '../session/messages.js';
import type { Status } from '../session/status.js';
import { create } from '../view/patch.js';

/** Fills the live region below a level's rows. The count of results is only spoken. */
export function drawStatus(region: Element, status: Status | undefined, level: LevelState): void {
  const text = status ? message(status).replace('{count}', `${level.foundCount}`) : '';
  if (text === region.textContent) return;
  const attributes = status === 'results' ? { class: 'spoken' } : { part: 'status', class: status };
  region.replaceChildren(status ? create('div', { ...attributes, dir: 'auto' }, text) : '');
}
