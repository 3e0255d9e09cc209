import { create, patchAttributes, patchChildren } from '../../dom/patch.js';
import type { Entry } from '../../model/entry.js';
import { listId, panelId } from '../ids.js';
import type { Level } from '../level.js';
import { Line } from '../line.js';
import { Controller } from './controller.js';

/** What one list has in the DOM, by the uids of its entries. */
interface Rendered {
  lines: Map<string, Line>;
  groups: Map<string, HTMLElement>;
}

/** Puts each level's lines into its list, keeping the elements of those that were there before. */
export class LinesController extends Controller {
  readonly #rendered = new WeakMap<Element, Rendered>();

  hostUpdated(): void {
    for (const level of this.session.levels.shown) {
      const { window, aim, changed } = level;
      const panel = this.find(panelId(level));
      const container = this.find(listId(level))?.firstElementChild as HTMLElement | undefined;
      if (!panel || !container) continue;
      this.#rendered.set(container, this.#render(level, container, this.#rendered.get(container)));
      container.style.paddingBlock = window.padding;
      // Other lines scroll in, and must not change the width.
      panel.style.width = window.isOn && aim && !changed ? `${aim.panel.width}px` : '';
    }
  }

  #render(level: Level, container: Element, before?: Rendered): Rendered {
    const now: Rendered = { lines: new Map(), groups: new Map() };
    const top: Element[] = [];
    const childrenOf = new Map([[container, top]]);
    let siblings = top;
    let group: Entry | string | undefined;

    for (let index = level.window.start; index < level.window.end; index++) {
      const { uid, item, type } = level.lines[index] as Entry;
      const section = level.sections[index];
      // A section, or a named radio set, is a group to a screen reader.
      const wanted = section ?? item?.name;
      if (wanted !== group) {
        group = wanted;
        siblings = top;
        if (group) {
          // A section that goes on after a nested one needs a second element.
          const key = section && !now.groups.has(section.uid) ? section.uid : uid;
          const element = before?.groups.get(key) ?? create('div', { role: 'group' });
          patchAttributes(element, { 'aria-label': section?.label });
          now.groups.set(key, element);
          top.push(element);
          childrenOf.set(element, (siblings = []));
        }
      }
      // A heading has other attributes than the row that was in its place.
      const lineKey = type === 'section' ? `#${uid}` : uid;
      const line = before?.lines.get(lineKey) ?? new Line();
      line.update(this.session, level, index);
      now.lines.set(lineKey, line);
      siblings.push(line.element);
    }
    for (const [parent, children] of childrenOf) patchChildren(parent, children);
    return now;
  }
}
