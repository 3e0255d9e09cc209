import { css } from './css.js';
import { hostStyles, iconStyles, theme } from './theme.js';

export const menuStyles = css`
  ${theme}
  ${hostStyles}
  :host {
    --_row-height: var(--cm-item-height, max(28px, 1.75rem));
    --_start: left;
  }
  * {
    box-sizing: border-box;
  }
  /* The active row shows where focus is. Controls in a row keep their rings. */
  [role='menu'],
  [part~='item'],
  [part='filter'] {
    outline: 0;
  }

  [part='menu'] {
    display: flex;
    flex-direction: column;
    width: max-content;
    min-width: min(var(--cm-min-width, max(184px, 11.5rem)), var(--_available-width));
    max-width: min(var(--cm-max-width, max(384px, 24rem)), var(--_available-width));
    max-height: var(--_available-height);
    border: 1px solid var(--_border-color);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: var(--_shadow);
    color: var(--_text-color);
    font: var(--_font);
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  /* The pointer meets the whole box, outside its rounded corners too. For the first, the host does that. */
  .beside::before {
    content: '';
    position: absolute;
    inset: -1px;
    z-index: -1;
  }
  /* A class, since a rule for siblings by their part would restyle every row after one whose part changes. */
  .beside {
    position: fixed;
    top: 0;
    left: 0;
  }
  [role='menu'] {
    padding: 4px;
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    scrollbar-color: rgb(136 136 136 / 60%) transparent;
  }
  [data-sizer] {
    position: relative;
  }
  [data-sizer]::after {
    content: attr(data-sizer);
    display: block;
    height: 0;
    padding: 0 3em;
    overflow: hidden;
    visibility: hidden;
    white-space: nowrap;
  }

  :where(a[part]) {
    display: block;
    cursor: inherit;
    text-decoration: none;
    -webkit-touch-callout: none;
  }
  /* Check mark, icon, label, hints, chevron. */
  .columns {
    display: grid;
    grid-template-columns: auto auto minmax(0, 1fr) auto auto;
  }
  /* A shortcut or a result's path has only what the label leaves. */
  .columns.hinted {
    grid-template-columns: auto auto minmax(0, max-content) minmax(0, 1fr) auto;
  }
  [part~='item'],
  [part~='heading'],
  [part='status'] {
    align-content: center;
    align-items: center;
    min-height: var(--_row-height);
    padding: 0.3em 0.75em;
    border-radius: calc(var(--_radius) - 4px);
    color: var(--_item-color, currentColor);
  }
  [part~='heading'],
  [part='status'] {
    color: var(--_item-color, var(--_muted-color));
  }
  [part~='disabled'] {
    --_muted-color: var(--_disabled-color);
    color: var(--_disabled-color);
  }
  [part~='heading'] {
    font-size: 0.88em;
    font-weight: 600;
    padding-inline: 0.85em;
  }
  [part~='active'] {
    --_muted-color: currentColor;
    background: var(--_active-background);
    color: var(--_active-color);
    forced-color-adjust: none;
  }
  [part~='active'][part~='disabled'] {
    --_muted-color: var(--_disabled-color);
    background: color-mix(in srgb, var(--_border-color) 50%, transparent);
    color: var(--_muted-color);
    outline: 1px solid transparent;
    forced-color-adjust: auto;
  }
  /* It cannot be chosen, and its controls have colours of their own. */
  .controls[part~='active'] {
    background: color-mix(in srgb, var(--_border-color) 40%, transparent);
    color: var(--_item-color, currentColor);
    forced-color-adjust: auto;
  }
  .custom[part~='disabled'] [part='label'] {
    opacity: 0.5;
  }
  [part~='separator'] {
    padding: 4px 0.75em;
  }
  [part~='separator']::before {
    content: '';
    display: block;
    border-top: 1px solid var(--_border-color);
  }

  [part='label'],
  [part='path'],
  [part='shortcut'],
  [part='description'] {
    display: block;
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* An author's text has its own direction, and still lines up with the menu's. */
  [dir='auto'] {
    text-align: var(--_start);
  }
  .custom [part='label'] {
    overflow: visible;
    white-space: normal;
  }
  /* Room for the focus ring of a control in a label. */
  [part='label']:focus-within {
    overflow: visible;
  }
  [part='icon'] {
    grid-area: 1/2;
    display: grid;
    place-items: center;
    width: 1.2em;
    height: 1.2em;
    margin-inline-end: 0.65em;
  }
  ${iconStyles}
  [part='label'] {
    grid-area: 1/3;
  }
  [part='path'],
  [part='shortcut'],
  .hints {
    grid-area: 1/4;
    justify-self: end;
    --_gap: 2em;
    max-width: calc(100% - var(--_gap));
    margin-inline-start: var(--_gap);
    color: var(--_muted-color);
  }
  [part='path'] {
    max-width: min(12em, 100% - 2em);
  }
  .custom > [part='shortcut'] {
    max-width: none;
  }
  .hints {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, max-content);
  }
  .hints > [part='path'] {
    grid-area: 1/1;
    max-width: min(12em, 100%);
    margin: 0;
  }
  .hints > [part='shortcut'] {
    grid-area: 1/2;
    --_gap: 1em;
  }
  /* So that a hint is cut at its end. */
  :host([dir='rtl']) [part='shortcut'] {
    direction: ltr;
    margin-inline: 0 var(--_gap);
  }
  [part='description'] {
    grid-area: 2/3/3/6;
    color: var(--_muted-color);
    font-size: 0.9em;
  }
  mark {
    background: none;
    color: inherit;
    font-weight: 700;
  }

  /* Marks are drawn with borders, which need no image policy and survive forced colours. */
  .checks [part~='item']::before,
  [aria-haspopup]::after,
  .opens::after,
  [part~='item'].back::before,
  .loading::before {
    content: '';
    grid-area: 1/1;
    box-sizing: border-box;
    width: 0.45em;
    height: 0.8em;
    margin-inline: 0.2em 0.85em;
    border: 0 solid;
  }
  .checks [part~='item'][aria-checked='true']::before {
    border-width: 0 0.16em 0.16em 0;
    transform: translateY(-0.1em) rotate(45deg);
  }
  .checks [part~='item'][aria-checked='mixed']::before {
    height: 0;
    border-top-width: 2px;
    scale: 1.6 1;
  }
  .checks [part~='checked'][role='menuitemradio'][aria-checked]::before {
    height: 0.45em;
    border-width: 0.22em;
    background: currentColor;
    border-radius: 50%;
    transform: none;
  }
  [aria-haspopup]::after,
  .opens::after,
  [part~='item'].back.back::before {
    height: 0.45em;
    border-width: 0.12em 0.12em 0 0;
    rotate: var(--_forward-angle, 45deg);
  }
  [aria-haspopup]::after,
  .opens::after {
    grid-column: 5;
    margin-inline: 1.5em 0;
  }
  [part~='item'].back {
    --_forward-angle: var(--_backward-angle, 225deg);
    font-weight: 600;
  }
  :host([dir='rtl']) {
    --_start: right;
    --_forward-angle: 225deg;
    --_backward-angle: 45deg;
  }

  [part='filter'] {
    width: 100%;
    flex: none;
    margin: 0;
    padding: 0.65em 1.05em;
    border: 0;
    border-bottom: 1px solid var(--_border-color);
    appearance: none;
    background: none;
    color: inherit;
    font: inherit;
  }
  .picker {
    min-width: min(max(var(--cm-min-width, 0px), 256px, 16rem), var(--_available-width));
  }
  .picker > [role='menu'] {
    max-height: calc(10.5 * var(--_row-height) + 8px);
  }
  ::-webkit-search-cancel-button,
  .scrim ~ * [part='shortcut'] {
    display: none;
  }
  ::placeholder {
    color: var(--_muted-color);
  }
  [part='status'] {
    display: flex;
    justify-content: var(--_start);
    margin: -4px 4px 4px;
  }
  .failure > :is([role='menu'], [role='listbox']) {
    order: 1;
  }
  .failure [part='status'] {
    margin-block: 4px -4px;
  }
  .loading::before {
    width: 1em;
    height: 1em;
    margin-inline: 0.1em 0.75em;
    border: 2px dotted;
    border-radius: 50%;
  }
  @media (prefers-reduced-motion: no-preference) {
    .loading::before {
      animation: spin 2s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  .spoken:not(:empty) {
    position: absolute;
    clip-path: inset(50%);
    pointer-events: none;
  }

  .selection:not(:empty) {
    position: fixed;
    z-index: -1;
    opacity: 0.35;
    pointer-events: none;
  }
  .selection > * {
    position: fixed;
    background: #3584e4;
    forced-color-adjust: none;
  }

  .scrim {
    position: fixed;
    inset: 0;
    z-index: -1;
    background: rgb(0 0 0 / 40%);
    touch-action: none;
  }
  .scrim ~ [part='menu'] {
    --_row-height: max(44px, var(--cm-item-height, 0px));
    min-width: var(--_available-width);
    padding: 6px 4px max(6px, env(safe-area-inset-bottom));
    border-radius: 16px 16px 0 0;
    font: var(--cm-font, max(16px, 1rem) / 1.35 system-ui, sans-serif);
  }
  /* Its height does not follow its rows, so the field stays where it is as answers come. */
  .scrim ~ .asking {
    min-height: var(--_available-height);
  }
  .scrim ~ .picker > [role='menu'] {
    max-height: none;
  }
  .title {
    flex: none;
    padding: 0.6em 1em;
    border-bottom: 1px solid var(--_border-color);
    color: var(--_muted-color);
    font-size: 0.88em;
    font-weight: 600;
    text-align: center;
    overflow-wrap: anywhere;
    contain: inline-size;
  }
  /* A phone has no tooltip to show what is cut. */
  .scrim ~ * :is([part='label'], [part='description']) {
    overflow-wrap: anywhere;
    white-space: normal;
  }
`;
