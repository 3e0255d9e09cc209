import type { ExtensionApi } from 'cm-menu/manifest';
import { done } from '../../app.js';
import { derive, type ProjectFile } from '../../scenes/project.js';

export function activate(api: ExtensionApi<ProjectFile>): void {
  api.command('markdown.preview', ({ name }) => done(`Previewing ${name}.`));
  api.command('markdown.html', (file) => derive(file, '.html'));
  api.command('markdown.sync', (_, { checked }) => {
    api.setKey('markdown.isSynced', checked);
    done(`The preview scrolls ${checked ? 'with the editor' : 'by itself'}.`);
  });
}
