// The standing commands of a registry and of the page's elements, as they are written. No provider is called.
import {
  isBrowsersKey,
  isContainerType,
  isCopy,
  type ItemCopy,
  type Reading,
} from '../../model/item-copy.js';
import type { OverrideSubject } from '../../model/keys.js';
import type { WrittenPlace } from '../../model/place-keys.js';
import { readItems } from '../../model/read-items.js';
import { checkShortcut } from '../../model/shortcut.js';
import { ownContributions, plainContext } from '../../registry/collecting/scope.js';
import { adapterOf, currentSource, linkOf } from '../../registry/contributing/live-lists.js';
import { contributionsFor, type Contribution } from '../../registry/store.js';
import type { Registry } from '../../registry/types.js';
import type { Surface } from '../../surface/finding/surfaces.js';
import { namesOf } from '../../surface/opening/request.js';

/** One command in one surface. */
export interface StandingCommand extends OverrideSubject {
  surface: string;
  label: string;
  /** The labels of the submenus that lead to it. */
  trail: string[];
  pluginLabel: string | undefined;
  /** Its keys before any override. */
  writtenKeys: string[];
  /** The same for the same command in another surface, whose keys change with it. */
  identity: unknown;
}

interface Step {
  name: string;
  label: string;
}

/** With no payload, a computed label may throw. */
function labelOf({ label }: ItemCopy, surface: string): string | undefined {
  try {
    const context = { ...plainContext(surface, []), signal: new AbortController().signal };
    const text: unknown = typeof label === 'function' ? label(undefined, context) : label;
    if (text instanceof Promise) text.catch(() => undefined);
    return typeof text === 'string' ? text : undefined;
  } catch {
    return undefined;
  }
}

function readingsOf({ source }: Contribution): Reading[] {
  try {
    const list = currentSource(source);
    return typeof list === 'function'
      ? []
      : readItems(list, 0, undefined, adapterOf(source)).readings;
  } catch {
    // The surface's menu reports that.
    return [];
  }
}

export function listCommands(
  registry: Registry,
  surface: string,
  elements: readonly Surface[],
): StandingCommand[] {
  const commands = new Map<string, StandingCommand>();
  const twins = new Map<string, number>();

  /** An id names one command wherever it stands. A label may be that of several. */
  function placeKeyOf(
    copy: ItemCopy,
    name: string,
    steps: Step[],
    pluginId: string | undefined,
  ): string {
    const place: WrittenPlace = [
      pluginId ?? null,
      name,
      steps.map((step) => step.name),
      copy.group ?? '',
      0,
    ];
    const first = JSON.stringify(place);
    place[4] = twins.get(first) ?? 0;
    twins.set(first, place[4] + 1);
    return JSON.stringify(place);
  }

  function add(copy: ItemCopy, above: Step[], contribution: Contribution): void {
    const label = typeof copy.label === 'string' ? copy.label : labelOf(copy, surface);
    const name = copy.id || label;
    if (!name) return;
    const steps = [...above, ...(copy.path ?? []).map((step) => ({ name: step, label: step }))];
    const isCommand =
      !/submenu|section|separator/.test(copy.type) && (!copy.mount || !!copy.onClick);
    if (isCommand && !isBrowsersKey(copy.shortcut, copy)) {
      addCommand(copy, { name, label: label || name }, steps, contribution);
    }
    if (!isContainerType(copy.type)) return;
    for (const child of copy.children?.filter(isCopy) ?? []) {
      add(child, [...steps, { name, label: label || name }], contribution);
    }
  }

  function addCommand(
    copy: ItemCopy,
    { name, label }: Step,
    steps: Step[],
    { plugin, source }: Contribution,
  ): void {
    // A manifest has items of its own for each surface and for each key, all named by the command's id.
    const isOfManifest = !!linkOf(source);
    const byId = JSON.stringify([plugin?.id, name]);
    const placeKey =
      copy.id || isOfManifest ? undefined : placeKeyOf(copy, name, steps, plugin?.id);
    const command = commands.get(placeKey ?? byId) ?? {
      surface,
      pluginId: plugin?.id,
      name,
      placeKey,
      label,
      trail: steps.map((step) => step.label),
      pluginLabel: plugin?.label,
      writtenKeys: [],
      identity: isOfManifest ? byId : copy.original,
    };
    commands.set(placeKey ?? byId, command);
    for (const key of [copy.shortcut, ...(copy.otherShortcuts ?? [])]) {
      if (key && !checkShortcut(key) && !command.writtenKeys.includes(key)) {
        command.writtenKeys.push(key);
      }
    }
  }

  function addAll(contributions: readonly Contribution[]): void {
    for (const contribution of contributions) {
      for (const copy of readingsOf(contribution).filter(isCopy)) add(copy, [], contribution);
    }
  }

  for (const element of elements.filter((each) => namesOf(each)[0] === surface)) {
    addAll(ownContributions({ own: element }));
    // Each row of a list may be a surface with the same items, which are no twins.
    twins.clear();
  }
  addAll(contributionsFor(registry, [surface]));
  return [...commands.values()];
}
