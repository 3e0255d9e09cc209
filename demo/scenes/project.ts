import { html, type TemplateResult } from 'lit';
import { done } from '../app.js';

export interface ProjectFile {
  name: string;
  gitState?: 'changed' | 'staged';
  text?: string;
}

export const files: ProjectFile[] = [
  {
    name: 'README.md',
    gitState: 'changed',
    text: '# Field notes\n\nWhat grows along the river, month by month.\n',
  },
  { name: 'index.ts', gitState: 'changed', text: "export const plants = ['willow', 'reed'];\n" },
  { name: 'package.json', text: '{ "name": "field-notes" }\n' },
  { name: 'photos.zip' },
];

export const editor = { file: files[0] as ProjectFile };

export function openFile(file: ProjectFile): void {
  editor.file = file;
  done(`Opened ${file.name}.`);
}

/** The payload of a row of `files`. */
export const fileOf = ({ dataset }: HTMLElement): ProjectFile | undefined =>
  files[Number(dataset.index)];

/** A click or Enter opens the file. Focus alone does not, so that the keyboard can pass over a row. */
export const renderFileRow = (file: ProjectFile, content: unknown): TemplateResult =>
  html`<li
    data-index=${files.indexOf(file)}
    aria-current=${file === editor.file}
    @click=${() => openFile(file)}
    @keydown=${({ key, ctrlKey, metaKey, target, currentTarget }: KeyboardEvent) => {
      if (key === 'Enter' && !ctrlKey && !metaKey && target === currentTarget) openFile(file);
    }}
  >
    ${content}
  </li>`;

export const extensionOf = ({ name }: ProjectFile): string => name.slice(name.lastIndexOf('.'));

/** Adds a file with another's name and a new extension. */
export function derive(file: ProjectFile, extension: string): void {
  const name = file.name.replace(/\.\w+$/, extension);
  if (!files.some((each) => each.name === name)) files.push({ name, gitState: 'changed' });
  done(`Wrote ${name}.`);
}
