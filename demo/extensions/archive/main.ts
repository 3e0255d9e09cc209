import type { ExtensionApi } from 'cm-menu/manifest';
import { derive, type ProjectFile } from '../../scenes/project.js';

export function activate(api: ExtensionApi<ProjectFile>): void {
  api.command('archive.zip', (file) => derive(file, '.zip'));
  api.command('archive.extract', (file) => derive(file, '.jpg'));
}
