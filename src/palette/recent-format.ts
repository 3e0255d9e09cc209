import { isList } from '../model/collections.js';
import { checkKind, mustBe, refuse } from '../model/expect.js';

const VERSION = 1;
const MAX_RECENT = 20;

/** A command that was chosen: by its id, or with none by the labels that lead to it. It may have fields of a later release. */
export interface Remembered {
  plugin?: string;
  id?: string;
  path?: string[];
}

interface Stored {
  version: unknown;
  /** The latest first. */
  commands: Remembered[];
}

export const identityOf = ({ plugin, id, path }: Remembered): string =>
  JSON.stringify([plugin ?? null, id ?? path]);

function checkCommand(command: Remembered, index: number): string | undefined {
  const name = `commands[${index}]`;
  const problem = checkKind(name, command, 'object');
  if (problem || typeof command.id === 'string' || isList(command.path)) return problem;
  return `${name} needs an id or a path`;
}

/** Throws, naming the cause, if the text is damaged or of another version. */
export function parseRecent(text: string | null | undefined): Stored {
  // `trim` also drops the byte-order mark of text that came from a file.
  const json = text?.trim();
  const data = json ? (JSON.parse(json) as Stored) : { version: VERSION, commands: [] };
  refuse(checkKind('the text', data, 'object'));
  refuse(data.version !== VERSION && mustBe('version', `${VERSION}`, data.version));
  refuse(
    checkKind('commands', data.commands, 'array') ?? data.commands.map(checkCommand).find(Boolean),
  );
  return data;
}

/** The stored text, with one more command at its head. */
export function withRecent(text: string | null | undefined, command: Remembered): string {
  const data = parseRecent(text);
  const isSame = (other: Remembered): boolean => identityOf(other) === identityOf(command);
  const others = data.commands.filter((other) => !isSame(other));
  const commands = [{ ...data.commands.find(isSame), ...command }, ...others].slice(0, MAX_RECENT);
  return JSON.stringify({ ...data, commands });
}
