import { done } from '../app.js';

export interface ProjectFile {
  name: string;
  gitState?: 'changed' | 'staged';
}

export const files: ProjectFile[] = [
  { name: 'README.md', gitState: 'changed' },
  { name: 'index.ts', gitState: 'changed' },
  { name: 'package.json' },
  { name: 'photos.zip' },
];

export const extensionOf = ({ name }: ProjectFile): string => name.slice(name.lastIndexOf('.'));

/** Adds a file with another's name and a new extension. */
export function derive(file: ProjectFile, extension: string): void {
  const name = file.name.replace(/\.\w+$/, extension);
  if (!files.some((each) => each.name === name)) files.push({ name, gitState: 'changed' });
  done(`Wrote ${name}.`);
}
