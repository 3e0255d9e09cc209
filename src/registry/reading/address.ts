// How `run` names an item: by its id at any depth, or by the ids or labels that lead to it.
import type { Entry } from '../../model/entry.js';
import type { ItemCopy } from '../../model/item-copy.js';

export type Address = string | readonly string[];

/** An item, or a submenu or section on the way to one, as it is written or as it is arranged. */
export type Step = Partial<
  Pick<ItemCopy, 'type' | 'id' | 'label'> & Pick<Entry, 'name' | 'writtenLabel'>
>;

type Naming = (step: Step, wanted: string | undefined) => boolean;

/** Whether the author has given a step this id or label. */
export const isWrittenAs: Naming = ({ id, label, name, writtenLabel = label }, wanted) =>
  wanted !== undefined && [id, name, writtenLabel].includes(wanted);

/** The same, or a person has renamed the step so. */
export const isNamed: Naming = (step, wanted) =>
  isWrittenAs(step, wanted) || (wanted !== undefined && step.label === wanted);

/** Whether an address names the last of these steps. A path may leave out the sections. */
export function leadsTo(address: Address, steps: readonly Step[], naming = isNamed): boolean {
  if (typeof address === 'string') return steps.at(-1)?.id === address;
  const [step, ...rest] = steps;
  if (!step || !address.length) return !step && !address.length;
  return (
    (naming(step, address[0]) && leadsTo(address.slice(1), rest, naming)) ||
    (step.type === 'section' && leadsTo(address, rest, naming))
  );
}

/** Whether the item at an address may be inside this submenu or section. */
export const mayPassThrough = (address: Address, step: Step): boolean =>
  typeof address === 'string' ||
  step.type === 'section' ||
  address.slice(0, -1).some((name) => isNamed(step, name));

export const describeAddress = (address: Address): string =>
  [address]
    .flat()
    .map((name) => `"${name}"`)
    .join(' › ');
