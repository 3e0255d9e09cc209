// Stands in for a server that knows 10,000 people. It is slow, and every fifth request fails.

export interface Person {
  id: string;
  name: string;
  team: string;
}

const FIRST_NAMES =
  `Ada Amara Anders Ann Arjun Astrid Bao Bea Camille Carlos Chen Dalia Dmitri Elif Emeka Esra
  Farid Freya Gita Hana Hugo Ida Ines Jamal Jonas Kaito Kofi Lars Leila Lucía Malik Maya Mei Nadia Noor Olu Omar
  Paolo Priya Quinn Rosa Sami Sofía Tariq Tomás Uma Vera Wei Yara Zoë`.split(/\s+/);
const NAME_STARTS =
  `Ash Black Brook Cliff Dun East Fair Glen Green Hart King Lang Mill North Oak Red Stan
  Thorn West Wood`.split(/\s+/);
const NAME_ENDS = 'by dale field ford ham hurst ley more ton wick'.split(' ');
const TEAMS = ['Design', 'Docs', 'Finance', 'Platform', 'Research', 'Sales', 'Support'];

const PAGE_SIZE = 50;
const DELAY = 500;

const people: Person[] = NAME_STARTS.flatMap((start) => NAME_ENDS.map((end) => start + end))
  .flatMap((last) => FIRST_NAMES.map((first) => `${first} ${last}`))
  .map((name, index) => ({ id: `${index}`, name, team: TEAMS[index % TEAMS.length] ?? '' }));

let requests = 0;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export async function findPeople(query: string, signal: AbortSignal): Promise<Person[]> {
  await new Promise((resolve) => setTimeout(resolve, DELAY));
  signal.throwIfAborted();
  if (++requests % 5 === 0) throw new Error('the directory is not answering');
  const words = plain(query).split(' ');
  return people
    .filter(({ name }) => words.every((word) => ` ${plain(name)}`.includes(` ${word}`)))
    .slice(0, PAGE_SIZE);
}
