// How `run` names an item: by its id at any depth, or by the ids or labels that lead to it.
import type { Entry } from '../../model/entry.js';
import type { ItemCopy } from '../../model/item-copy.js';

export type Address = string | readonly string[];

/** An item, or a submenu or section on the way to one, as it is written or as it is arranged. */
export type Step = Partial<Pick<ItemCopy, 'type' | 'id' | 'label'> & Pick<Entry, 'name' | 'copy'>>;

/** The label as it is written still holds when a person has changed it. */
export const isNamed = ({ id, label, name, copy }: Step, wanted: string | undefined): boolean =>
  wanted !== undefined && [id, label, name, copy?.label].includes(wanted);

/** Whether an address names the last of these steps. A path may leave out the sections. */
export function leadsTo(address: Address, steps: readonly Step[]): boolean {
  if (typeof address === 'string') return steps.at(-1)?.id === address;
  const [step, ...rest] = steps;
  if (!step || !address.length) return !step && !address.length;
  return (
    (isNamed(step, address[0]) && leadsTo(address.slice(1), rest)) ||
    (step.type === 'section' && leadsTo(address, rest))
  );
}

export const describeAddress = (address: Address): string =>
  [address]
    .flat()
    .map((name) => `"${name}"`)
    .join(' › ');
