// Turns the menus of several surfaces into one list of commands.
import { placeRows, type Part } from '../model/arrange.js';
import { groupBy } from '../model/collections.js';
import { commandsIn } from '../model/commands.js';
import { isCommand, isPicker, pluginOf, type Entry } from '../model/entry.js';
import type { Found } from '../model/search.js';
import type { Answer } from '../registry/collecting/answer.js';
import { isWritten, type Written } from '../registry/reading/call-handler.js';

export type PaletteCommand = Found & Written;

/** All the surfaces' menus as one. */
export function menuOf(parts: Part[]): Entry {
  const placed = placeRows(parts.map((part) => ({ ...part, isWhole: true })));
  return { type: 'submenu', uid: '', children: placed.map(({ entry }) => entry) };
}

export function listCommands(entries: readonly Entry[]): PaletteCommand[] {
  const commands: PaletteCommand[] = [];
  for (const { entry, trail } of commandsIn(entries)) {
    if (!isWritten(entry) || !entry.label || !isCommand(entry)) continue;
    commands.push({ ...entry, trail, keywords: entry.copy.keywords });
  }
  return tellApart(withoutRepeats(commands));
}

const isFromLazyProvider = ({
  source,
  contribution,
  question,
  place: { holder },
}: Answer): boolean =>
  !!holder &&
  !question?.isOfPicker &&
  (source !== contribution.source || isFromLazyProvider(holder));

/**
 * The lazy submenus whose items belong in the list. As in a menu's search, an endless tree must not be walked:
 * what a lazy submenu's provider gives is not asked in turn.
 */
export function lazyKeysIn(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => {
    if (!entry.children || entry.disabled || isPicker(entry)) return [];
    const isTooDeep = isWritten(entry) && isFromLazyProvider(entry.origin);
    return [...(isTooDeep ? [] : (entry.lazy ?? [])), ...lazyKeysIn(entry.children)];
  });
}

const labelsOf = ({ trail = [], label }: Found): string[] =>
  [...trail.map((parent) => parent.label), label].filter((each) => each !== undefined);

/** Items of two surfaces are one command if they share a mark: their object, their author and id, or their provider and labels. */
function marksOf(command: PaletteCommand): unknown[] {
  const { id, copy, origin } = command;
  const { serial, surfaces } = origin.contribution;
  if (id) return [copy.original, `${origin.plugin?.serial}#${id}`];
  const isOnSeveral = surfaces.length > 1 || surfaces[0] === '*';
  return isOnSeveral
    ? [copy.original, JSON.stringify([serial, ...labelsOf(command)])]
    : [copy.original];
}

/** A command that several surfaces have shows once, for the innermost. The others' labels and keywords find it too. */
function withoutRepeats(commands: PaletteCommand[]): PaletteCommand[] {
  const scopeOf = ({ origin }: PaletteCommand): unknown => origin.place.scope;
  const [first] = commands;
  if (!first || commands.every((command) => scopeOf(command) === scopeOf(first))) return commands;

  // A plugin's `{ surface }` submenu must not stand for the host's commands, with another payload.
  const byRank = new Map<number, Map<unknown, PaletteCommand>>();
  return commands.filter((command) => {
    const { rank } = command.origin;
    const byMark = byRank.get(rank) ?? new Map<unknown, PaletteCommand>();
    byRank.set(rank, byMark);
    const marks = marksOf(command);
    const earlier = marks.map((mark) => byMark.get(mark)).find(Boolean);
    if (!earlier) for (const mark of marks) byMark.set(mark, command);
    if (!earlier || scopeOf(earlier) === scopeOf(command)) return true;
    earlier.shortcut ??= command.shortcut;
    earlier.icon ??= command.icon;
    const otherLabel = command.label === earlier.label ? undefined : command.label;
    earlier.keywords = [earlier.keywords, otherLabel, command.keywords].filter(Boolean).join(' ');
    return false;
  });
}

/** Commands that would look alike get their plugins' names before their paths. */
function tellApart(commands: PaletteCommand[]): PaletteCommand[] {
  for (const namesakes of groupBy(commands, ({ label }) => label).values()) {
    if (namesakes.length < 2) continue;
    for (const alike of groupBy(namesakes, (each) => labelsOf(each).join('\n')).values()) {
      if (new Set(alike.map(pluginOf)).size < 2) continue;
      for (const command of alike) {
        const { origin, trail = [] } = command;
        const label = origin.plugin?.label;
        if (label) command.trail = [{ type: 'section', uid: '', label, origin }, ...trail];
      }
    }
  }
  return commands;
}
