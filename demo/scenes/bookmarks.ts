// A plugin in code, beside the three that are manifests. One item serves every place.
import { registry, type CheckboxItem, type Plugin } from 'cm-menu';
import { done } from '../app.js';
import type { ProjectFile } from './project.js';

const marked = new Set<ProjectFile>();

const bookmark: CheckboxItem<ProjectFile> = {
  type: 'checkbox',
  id: 'toggle',
  label: 'Bookmark',
  icon: 'bookmark',
  keywords: ['favourite', 'star'],
  checked: (file) => marked.has(file),
  onClick(file, { checked }) {
    if (checked) marked.add(file);
    else marked.delete(file);
    done(`${file.name} is ${checked ? '' : 'no longer '}bookmarked.`);
  },
};

export function addBookmarks(): Plugin {
  const plugin = registry.plugin('bookmarks', { label: 'Bookmarks' });
  plugin.add('workbench/file', { ...bookmark, group: 'marks', shortcut: 'Mod+B' });
  plugin.add('editor/title', { ...bookmark, group: 'marks', shortcut: 'Mod+B' });
  plugin.add('workbench/tree', { ...bookmark, group: 'inline', order: 1 });
  return plugin;
}
