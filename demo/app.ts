import type { ActionItem } from 'cm-menu';
import { customizeMenu } from 'cm-menu/customize';
import type { TemplateResult } from 'lit';

/** One of the demo's pages. */
export interface Scene {
  id: string;
  title: string;
  hint: string;
  /** The surfaces that the inspector shows for it. */
  surfaces: string[];
  /** The name of the manual's page that explains it. */
  chapter: string;
  /** The files that it is written in, from the demo's folder. Every scene also uses this one. */
  files: string[];
  render(): TemplateResult;
}

export const app = { status: '', redraw: (): void => undefined };

/** Says what an action did, and shows its effect. */
export function done(status: string): void {
  app.status = status;
  app.redraw();
}

/** No override hides an item of this id, so the dialog can always be reached. */
export const customizeItem: ActionItem<unknown> = {
  id: 'cm-customize',
  label: 'Customise menu…',
  icon: 'sliders-horizontal',
  group: 'settings',
  pinned: true,
  onClick: (payload, { surface }) => customizeMenu(surface, { payload }),
};
