// The three extensions that the scenes Extensions and Workbench share.
import { createExtensionHost, type Extension } from 'cm-menu/manifest';
import { extensionOf, files, type ProjectFile } from './project.js';

export interface Installed {
  folder: string;
  label: string;
  /** When its code arrived. */
  loadTime?: string;
  /** Present while it is switched on. */
  extension?: Extension;
  switchOn(): void;
}

const host = createExtensionHost<ProjectFile>({
  // The host gives these, so they are right before Git's code has loaded, and after Git was switched off.
  keys: (file) => ({
    resourceExtname: extensionOf(file),
    gitState: file.gitState,
    stagedCount: files.filter(({ gitState }) => gitState === 'staged').length,
  }),
});

type Load = NonNullable<NonNullable<Parameters<typeof host.add>[1]>['load']>;

async function install(folder: string, label: string, loadCode: Load): Promise<Installed> {
  const response = await fetch(`extensions/${folder}/manifest.json`);
  const manifest = await response.text();
  const load: Load = async () => {
    const code = await loadCode();
    entry.loadTime = new Date().toLocaleTimeString();
    return code;
  };
  const entry: Installed = {
    folder,
    label,
    switchOn: () => (entry.extension = host.add(manifest, { load })),
  };
  entry.switchOn();
  return entry;
}

export const installed = [
  await install('git', 'Git', () => import('../extensions/git/main.js')),
  await install('markdown', 'Markdown', () => import('../extensions/markdown/main.js')),
  await install('archive', 'Archive', () => import('../extensions/archive/main.js')),
];

export const EXTENSION_FILES = installed.flatMap(({ folder }) => [
  `extensions/${folder}/manifest.json`,
  `extensions/${folder}/main.ts`,
]);
