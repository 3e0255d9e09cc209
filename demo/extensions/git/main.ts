import type { ExtensionApi } from 'cm-menu/manifest';
import { done } from '../../app.js';
import { files, type ProjectFile } from '../../scenes/project.js';

const inState = (state: ProjectFile['gitState']): ProjectFile[] =>
  files.filter(({ gitState }) => gitState === state);

export function activate(api: ExtensionApi<ProjectFile>): void {
  function move(moved: ProjectFile[], state: ProjectFile['gitState'], verb: string): void {
    for (const file of moved) file.gitState = state;
    done(`${verb} ${moved.map(({ name }) => name).join(', ') || 'nothing'}.`);
  }

  api.command('git.stage', (file) => move([file], 'staged', 'Staged'));
  api.command('git.stageAll', () => move(inState('changed'), 'staged', 'Staged'));
  api.command('git.unstage', (file) => move([file], 'changed', 'Unstaged'));
  api.command('git.commit', () => move(inState('staged'), undefined, 'Committed'));
}
