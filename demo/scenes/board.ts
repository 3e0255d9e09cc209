import { registry } from 'cm-menu';
import { html, nothing, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { customizeItem, done, type Scene } from '../app.js';
import { oneTabStop } from '../one-tab-stop.js';
import { findPeople, type Person } from './people.js';

interface Card {
  id: string;
  title: string;
  colour: keyof typeof COLOURS;
  size: number;
  labels: string[];
  assignee?: Person;
}

declare module 'cm-menu/core' {
  interface Surfaces {
    board: Card;
  }
}

const COLOURS = {
  Yellow: '#fde68a',
  Orange: '#fdba74',
  Pink: '#f9a8d4',
  Blue: '#93c5fd',
  Green: '#86efac',
};

const LABELS = ['Blocked', 'Good first task', 'Idea', 'Needs research', 'This week', 'To read'];

let cards: Card[] = [
  { id: 'a', title: 'Sourdough', colour: 'Yellow', size: 18, labels: ['This week'] },
  { id: 'b', title: 'Tide tables', colour: 'Blue', size: 22, labels: [] },
  { id: 'c', title: 'Night trains', colour: 'Pink', size: 16, labels: ['Idea', 'To read'] },
];

function change(card: Card, changes: Partial<Card>): void {
  Object.assign(card, changes);
  done(`${card.title} is ${card.colour.toLowerCase()}, at ${card.size} px.`);
}

function assign(card: Card, person: Person): void {
  card.assignee = person;
  done(`Assigned ${card.title} to ${person.name}.`);
}

function setLabel(card: Card, label: string, isOn: boolean): void {
  card.labels = LABELS.filter((each) => (each === label ? isOn : card.labels.includes(each)));
  done(`${card.title} has ${card.labels.length ? card.labels.join(', ') : 'no labels'}.`);
}

const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

const titleField = (card: Card, close: () => void): TemplateResult =>
  html`<input
    class="field"
    aria-label="Title"
    .value=${card.title}
    @input=${(event: Event) => change(card, { title: valueOf(event) })}
    @keydown=${({ key, isComposing }: KeyboardEvent) => key === 'Enter' && !isComposing && close()}
  />`;

const swatches = (card: Card): TemplateResult =>
  html`<div class="swatches">
    ${Object.entries(COLOURS).map(
      ([name, background]) =>
        html`<input
          type="radio"
          name="colour"
          aria-label=${name}
          style=${styleMap({ background })}
          .checked=${name === card.colour}
          @change=${() => change(card, { colour: name as Card['colour'] })}
        />`,
    )}
  </div>`;

const sizeSlider = (card: Card): TemplateResult =>
  html`<input
    class="slider"
    type="range"
    min="12"
    max="32"
    aria-label="Text size"
    .value=${`${card.size}`}
    @input=${(event: Event) => change(card, { size: Number(valueOf(event)) })}
  />`;

registry.define('board', { label: 'Card', groups: ['edit', '*', 'danger'] });
registry.add('board', [
  {
    type: 'custom',
    label: 'Title',
    icon: 'pencil',
    group: 'edit',
    mount: (container, card, { close }) => void render(titleField(card, close), container),
  },
  {
    type: 'custom',
    label: 'Colour',
    icon: 'palette',
    group: 'edit',
    mount: (container, card) => void render(swatches(card), container),
  },
  {
    type: 'custom',
    label: 'Text size',
    icon: 'type',
    group: 'edit',
    mount: (container, card) => void render(sizeSlider(card), container),
  },
  {
    type: 'picker',
    label: 'Assign to…',
    icon: 'user',
    shortcut: 'A',
    placeholder: 'Find a person',
    items: async (card, { query = '', signal }) =>
      (await findPeople(query, signal)).map((person) => ({
        id: person.id,
        label: person.name,
        description: person.team,
        onClick: () => assign(card, person),
      })),
  },
  {
    type: 'picker',
    label: 'Labels…',
    icon: 'tag',
    shortcut: 'L',
    placeholder: 'Find a label',
    items: LABELS.map((label) => ({
      type: 'checkbox',
      label,
      keepOpen: true,
      checked: (card) => card.labels.includes(label),
      onClick: (card, { checked }) => setLabel(card, label, checked),
    })),
  },
  {
    label: 'Duplicate',
    icon: 'copy',
    shortcut: 'G D',
    onClick(card) {
      cards.push({ ...card, id: `${performance.now()}` });
      done(`Duplicated ${card.title}.`);
    },
  },
  {
    label: 'Remove',
    icon: 'trash-2',
    group: 'danger',
    part: 'danger',
    shortcut: 'Delete',
    onClick(card) {
      cards = cards.filter((other) => other !== card);
      done(`Removed ${card.title}.`);
    },
  },
  customizeItem,
]);

registry.plugin('look-up', { label: 'Look up' }).add('board', {
  type: 'link',
  label: 'Look up on Wikipedia',
  icon: 'external-link',
  href: ({ title }) => `https://en.wikipedia.org/w/index.php?search=${encodeURIComponent(title)}`,
  target: '_blank',
});

export const board: Scene = {
  id: 'board',
  chapter: 'pickers',
  files: ['scenes/board.ts', 'scenes/people.ts', 'one-tab-stop.ts'],
  title: 'Board',
  hint: 'A card’s menu holds a text field, swatches, a slider, two pickers and a real link. A assigns a card to one of 10,000 people, from a slow source that sometimes fails. G and then D duplicates a card.',
  surfaces: ['board'],
  render: () =>
    html`<cm-surface
      id="board"
      selector="li"
      shortcuts
      mark
      .payload=${({ dataset }: HTMLElement) => cards.find(({ id }) => id === dataset.id)}
    >
      <ul class="board" ${oneTabStop('li')}>
        ${repeat(
          cards,
          ({ id }) => id,
          ({ id, title, colour, size, labels, assignee }) =>
            html`<li
              data-id=${id}
              style=${styleMap({ background: COLOURS[colour], fontSize: `${size}px` })}
            >
              <span dir="auto">${title}</span>
              <button
                data-cm-trigger
                data-cm-placement="bottom-end"
                aria-haspopup="menu"
                aria-label="Actions"
              >
                ⋯
              </button>
              <div class="tags">
                ${labels.map((label) => html`<small>${label}</small>`)}
                ${assignee ? html`<b>${assignee.name}</b>` : nothing}
              </div>
            </li>`,
        )}
      </ul>
    </cm-surface>`,
};
