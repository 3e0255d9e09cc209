import { registry } from 'cm-menu';
import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { customizeItem, done, type Scene } from '../app.js';
import { oneTabStop } from '../one-tab-stop.js';

interface Note {
  path: string;
  isDirectory: boolean;
}

declare module 'cm-menu/core' {
  interface Surfaces {
    'explorer-item': Note;
  }
}

/** A folder has no text. */
const files = new Map<string, string | undefined>([
  ['Journal', undefined],
  ['Journal/Monday.md', 'Walked to the harbour and back before breakfast.'],
  ['Journal/Tuesday.md', 'Rain all day.'],
  ['Recipes', undefined],
  ['Recipes/Soda bread.md', 'Flour, buttermilk, soda and salt. Forty minutes in a hot oven.'],
]);
let untitled = 0;

function write(path: string, text: string | undefined, status: string): void {
  files.set(path, text);
  done(status);
}

function remove(path: string, status: string): void {
  for (const each of files.keys()) if (`${each}/`.startsWith(`${path}/`)) files.delete(each);
  done(status);
}

const exportAs =
  (extension: string) =>
  ({ path }: Note): void =>
    write(path.replace(/md$/, extension), files.get(path), `Exported ${path}.`);

registry
  .plugin('word-tools', { label: 'Word tools' })
  .register('explorer-item', ({ path, isDirectory }) => {
    if (isDirectory) {
      const create = (): void =>
        write(`${path}/Untitled ${++untitled}.md`, '', `Added a note to ${path}.`);
      return [
        { type: 'action', label: 'New Note', icon: 'file-plus', accessKey: 'n', onClick: create },
      ];
    }
    const words = files.get(path)?.match(/\S+/g)?.length ?? 0;
    return (
      path.endsWith('.md') && [
        {
          type: 'action',
          label: 'Count Words',
          icon: 'hash',
          accessKey: 'c',
          onClick: () => done(`${path} has ${words} words.`),
        },
        { type: 'separator' },
        {
          type: 'submenu',
          label: 'Export As',
          icon: 'file-output',
          accessKey: 'x',
          items: [
            { type: 'action', label: 'PDF', onClick: exportAs('pdf') },
            { type: 'action', label: 'HTML', onClick: exportAs('html') },
          ],
        },
        {
          type: 'action',
          label: 'Archive',
          icon: 'archive',
          color: 'var(--danger)',
          onClick: () => remove(path, `Archived ${path}.`),
        },
      ]
    );
  });
registry.add('explorer-item', customizeItem);

export const notes: Scene = {
  id: 'notes',
  chapter: 'items',
  files: ['scenes/notes.ts', 'one-tab-stop.ts'],
  title: 'Notes',
  hint: 'One provider answers differently for notes and folders. The underlined letters are access keys.',
  surfaces: ['explorer-item'],
  render: () =>
    html`<cm-surface
      id="explorer-item"
      selector="li"
      .payload=${({ dataset: { path = '' } }: HTMLElement): Note => ({ path, isDirectory: files.get(path) === undefined })}
    >
      <ul class="card list" ${oneTabStop('li')}>
        ${repeat(
          [...files].sort(([a], [b]) => a.localeCompare(b)),
          ([path]) => path,
          ([path, text]) =>
            html`<li data-path=${path} class=${text === undefined ? 'folder' : 'file'}>
              ${path.split('/').pop()} <small>${text}</small>
            </li>`,
        )}
      </ul>
    </cm-surface>`,
};
