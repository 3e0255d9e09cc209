import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { editItems, registry } from 'cm-menu';
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { app, done, type Scene } from '../app.js';
import { indexAfterKey } from '../one-tab-stop.js';

interface Quote {
  symbol: string;
  price: number;
  change: number;
  isWatched?: boolean;
}

declare module 'cm-menu/core' {
  interface Surfaces {
    quotes: Quote;
  }
}

const quotes: Quote[] = [
  { symbol: 'Copper', price: 412.5, change: 0 },
  { symbol: 'Cocoa', price: 88.1, change: 0 },
  { symbol: 'Timber', price: 57.9, change: 0 },
  { symbol: 'Wool', price: 13.4, change: 0 },
];

setInterval(() => {
  if (location.hash !== '#widgets') return;
  for (const quote of quotes) {
    quote.change = quote.price * (Math.random() - 0.5) * 0.01;
    quote.price += quote.change;
  }
  app.redraw();
}, 700);

registry.add('quotes', [
  {
    label: ({ symbol }) => `Buy ${symbol}`,
    icon: 'shopping-cart',
    onClick: ({ symbol, price }) => done(`Bought ${symbol} at ${price.toFixed(2)}.`),
  },
  {
    type: 'checkbox',
    label: 'Watch',
    keepOpen: true,
    checked: ({ isWatched }) => !!isWatched,
    onClick(quote, { checked }) {
      quote.isWatched = checked;
      app.redraw();
    },
  },
]);

const editor = new EditorView({
  doc: 'Select some words, and right-click them.\nOr press Shift+F10: the menu opens at the caret.\nType to search it, and the selection stays.',
  extensions: [
    lineNumbers(),
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Notes' }),
  ],
});

function selectedText(): string {
  const { from, to } = editor.state.selection.main;
  return editor.state.sliceDoc(from, to);
}
const replace = (text: string): void => editor.dispatch(editor.state.replaceSelection(text));
const disabled = (): boolean => !selectedText();

registry.define('text', { filter: true });
registry.add('text', editItems());
registry.plugin('letter-case', { label: 'Letter case' }).add('text', {
  label: 'Change case',
  icon: 'case-sensitive',
  group: 'tools',
  disabled,
  items: [
    { label: 'Upper case', onClick: () => replace(selectedText().toUpperCase()) },
    { label: 'Lower case', onClick: () => replace(selectedText().toLowerCase()) },
  ],
});

let current = 0;

/** Focus stays on the grid, whose rows do not last. `aria-activedescendant` tells the menu which row the keyboard is on. */
function onGridKey(event: KeyboardEvent): void {
  const next = indexAfterKey(event, current, quotes.length);
  if (next === undefined) return;
  event.preventDefault();
  moveTo(next);
}

function moveTo(index: number): void {
  current = index;
  app.redraw();
}

/** Like many grids, it throws a row away whenever its value changes. */
const renderRow = ({ symbol, price, change, isWatched }: Quote, index: number): unknown =>
  keyed(
    price,
    html`<tr
      id="quote-${index}"
      data-symbol=${symbol}
      aria-selected=${index === current}
      @pointerdown=${() => moveTo(index)}
    >
      <td>${symbol} <span class="star">${isWatched ? '★' : ''}</span></td>
      <td class="number">${price.toFixed(2)}</td>
      <td class="number ${change < 0 ? 'error' : 'off'}">
        ${change < 0 ? '−' : '+'}${Math.abs(change).toFixed(2)}
      </td>
    </tr>`,
  );

export const widgets: Scene = {
  id: 'widgets',
  chapter: 'recipes',
  files: ['scenes/widgets.ts', 'one-tab-stop.ts'],
  title: 'Widgets',
  hint: 'The grid replaces its rows as prices change, and an open menu stays with its row. The editor is CodeMirror.',
  surfaces: ['quotes', 'text'],
  render: () =>
    html`<cm-surface
        id="quotes"
        selector="tbody tr"
        identity="data-symbol"
        .payload=${({ dataset }: HTMLElement) => quotes.find(({ symbol }) => symbol === dataset.symbol)}
      >
        <table
          class="card quotes"
          role="grid"
          tabindex="0"
          aria-label="Prices"
          aria-activedescendant="quote-${current}"
          @keydown=${onGridKey}
        >
          <thead>
            <tr>
              <th>Goods</th>
              <th class="number">Price</th>
              <th class="number">Change</th>
            </tr>
          </thead>
          <tbody>
            ${quotes.map(renderRow)}
          </tbody>
        </table>
      </cm-surface>
      <cm-surface id="text" selector="[contenteditable]"
        ><div class="card text">${editor.dom}</div></cm-surface
      >`,
};
