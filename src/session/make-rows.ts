import type { Entry } from '../model/entry.js';
import type { Group, Row } from './row.js';

let lastId = 0;

/** Lays entries out from top to bottom, with each section's in line under its heading. */
export function makeRows(entries: readonly Entry[]): Row[] {
  const rows: Row[] = [];
  let itemCount = 0;

  const addRow = (entry: Entry, group: Group | undefined): void => {
    const isItem = entry.type !== 'separator' && entry.type !== 'section';
    const position = isItem ? ++itemCount : 0;
    rows.push({ id: ++lastId, entry, index: rows.length, position, group });
  };

  const addAll = (siblings: readonly Entry[], section?: Entry): void => {
    const groupFor = section ? groupsIn(section) : groupsOfRadios();
    if (section && (section.label || section.copy?.render)) addRow(section, groupFor(section));
    let group: Group | undefined;
    for (const entry of siblings) {
      const mayBeGrouped = !!(section ?? group) || entry.type === 'radio';
      group = mayBeGrouped ? groupFor(entry) : undefined;
      if (entry.type === 'section') addAll(entry.children ?? [], entry);
      else addRow(entry, group);
    }
  };

  addAll(entries);
  return rows;
}

/** Called with siblings in order, it gives each radio's set: its name, or the first of the radios that adjoin. */
function radioSets(): (entry: Entry) => string | Entry | undefined {
  let firstUnnamed: Entry | undefined;
  return (entry) => {
    const isRadio = entry.type === 'radio';
    const name = isRadio ? entry.copy?.name : undefined;
    firstUnnamed = isRadio && !name ? (firstUnnamed ?? entry) : undefined;
    return name || firstUnnamed;
  };
}

/** Outside a section, each set of radios is a group, and other rows are in none. */
function groupsOfRadios(): (entry: Entry) => Group | undefined {
  const setOf = radioSets();
  let group: Group | undefined;
  let groupSet: unknown;
  return (entry) => {
    const set = setOf(entry);
    if (set !== groupSet) group = set ? { key: entry.uid, label: undefined } : undefined;
    groupSet = set;
    return group;
  };
}

/** A section is one group, until a second set of radios begins or a nested section cuts it. */
function groupsIn(section: Entry): (entry: Entry) => Group {
  const setOf = radioSets();
  let group: Group = { key: section.uid, label: section.label };
  let groupSet: unknown;
  return (entry) => {
    const set = setOf(entry);
    const isNestedSection = entry.type === 'section' && entry !== section;
    const isSecondSet = !!set && !!groupSet && set !== groupSet;
    if (isNestedSection || isSecondSet) {
      group = { key: `${section.uid}>${entry.uid}`, label: section.label };
      groupSet = undefined;
    }
    groupSet ??= set;
    return group;
  };
}
