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

export const extensionOf = ({ name }: ProjectFile): string => name.slice(name.lastIndexOf('.'));

/** Adds a file with another's name and a new extension. */
export function derive(file: ProjectFile, extension: string): void {
  const name = file.name.replace(/\.\w+$/, extension);
  if (!files.some((each) => each.name === name)) files.push({ name, gitState: 'changed' });
  done(`Wrote ${name}.`);
}
