import type { Entry, Origin } from '../model/entry.js';
import { subjectOf, type OverrideSubject } from '../model/keys.js';
import { placeKeyOf, writtenPlaceOf } from '../model/place-keys.js';

export type PluginInfo = NonNullable<Origin['plugin']>;

/** What one line of the dialog is about. */
export interface Topic extends OverrideSubject {
  /** Whether the item pins itself. */
  isPinned?: boolean;
  /** Set for an item with no id inside a submenu. For another payload, another submenu may have its label too. */
  mayHaveNamesakes?: boolean;
}

export const topicOf = (entry: Entry): Topic => ({
  ...subjectOf(entry),
  placeKey: placeKeyOf(entry),
  isPinned: entry.copy?.pinned,
  mayHaveNamesakes: !entry.id && writtenPlaceOf(entry)[2].length > 0,
});

export const topicOfPlugin = ({ id }: PluginInfo): Topic => ({ pluginId: id, name: undefined });
