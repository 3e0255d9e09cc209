import { css } from '../menu/css.js';
import { theme } from '../menu/theme.js';

export const dialogStyles = css`
  ${theme}
  :host {
    display: contents;
  }
  * {
    box-sizing: border-box;
  }
  dialog {
    width: min(max(832px, 52rem), 100vw - 1rem);
    max-width: none;
    height: min(max(608px, 38rem), 100dvh - 1rem);
    max-height: none;
    padding: 0;
    border: 1px solid var(--_border-color);
    border-radius: calc(var(--_radius) * 1.4);
    background: var(--_background);
    box-shadow: 0 20px 60px rgb(0 0 0 / 33%);
    color: var(--_text-color);
    color-scheme: var(--_scheme);
    font: var(--_font);
    text-align: start;
    pointer-events: auto;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  @media print {
    dialog[open] {
      display: none;
    }
  }
  ::backdrop {
    background: rgb(0 0 0 / 40%);
  }
  :focus-visible {
    outline: 2px solid var(--_active-background);
    outline-offset: 1px;
  }
  ::placeholder {
    color: var(--_muted-color);
  }

  .head,
  .foot {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75em;
    align-items: center;
    justify-content: space-between;
    padding: 1em 1.25em;
  }
  h2 {
    margin: 0;
    font-size: 1.25em;
    font-weight: 600;
  }
  h3,
  p {
    margin: 0;
    padding: 0.9em 0.5em 0.4em;
    color: var(--_muted-color);
    font: inherit;
  }
  h3 {
    font-weight: 600;
  }
  [type='search'],
  .foot button {
    padding: 0.5em 1em;
    border: 1px solid var(--_border-color);
    border-radius: calc(var(--_radius) - 3px);
    appearance: none;
    background: none;
    color: inherit;
    font: inherit;
  }
  [type='search'] {
    flex: 0 1 16em;
    min-width: 0;
  }
  .foot .primary {
    border-color: var(--_active-background);
    background: var(--_active-background);
    color: var(--_active-color);
    forced-color-adjust: none;
  }

  .panes {
    display: flex;
    flex: 1;
    min-height: 0;
    border-block: 1px solid var(--_border-color);
  }
  .pane {
    flex: 2;
    min-width: 0;
    padding: var(--_room-above, 0) 0.75em calc(0.75em + var(--_room-below, 0px));
    overflow-anchor: none;
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  .plugins {
    flex: 1;
    border-inline-start: 1px solid var(--_border-color);
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  ul ul {
    padding-inline-start: 1.6em;
  }
  .apart {
    margin-top: 4px;
    padding-top: 4px;
    border-top: 1px solid var(--_border-color);
  }
  .row,
  label {
    display: flex;
    align-items: center;
    min-width: 0;
    min-height: 2.3em;
  }
  .row {
    padding-inline: 0.5em 0.2em;
    border-radius: calc(var(--_radius) - 4px);
  }
  .hovering .row:hover {
    background: rgb(136 136 136 / 7%);
  }
  label,
  .name {
    flex: 1;
  }
  [type='checkbox'] {
    flex: none;
    width: 1.1em;
    height: 1.1em;
    margin: 0;
    margin-inline-end: 0.7em;
    accent-color: var(--_active-background);
    font: inherit;
  }
  [type='checkbox']:not(:checked, :indeterminate) + .name {
    color: var(--_muted-color);
    text-decoration: line-through;
  }
  .name,
  .source {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* An author's text has its own direction, and still lines up with the dialog's. */
  .name > bdi {
    display: block;
    width: fit-content;
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .source {
    unicode-bidi: plaintext;
    max-width: 28%;
    margin-inline: 0.75em;
    color: var(--_muted-color);
    font-size: 0.9em;
  }
  .row button,
  .gap {
    flex: none;
    width: 2em;
    height: 2em;
    padding: 0.42em;
    border: 0;
    border-radius: calc(var(--_radius) - 4px);
    background: none;
    color: var(--_muted-color);
    font: inherit;
  }
  .hovering button:not(.primary, [aria-disabled='true'], [aria-pressed='true']):hover {
    background: rgb(136 136 136 / 20%);
    color: var(--_text-color);
  }
  .row [aria-pressed='true'] {
    background: var(--_active-background);
    color: var(--_active-color);
    forced-color-adjust: none;
  }
  [aria-disabled='true'] {
    opacity: 0.35;
  }
  svg {
    display: block;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  li {
    position: relative;
  }
  [data-drop]::after {
    content: '';
    position: absolute;
    inset: auto 0 -1px;
    border-top: 2px solid var(--_active-background);
  }
  [data-drop='before']::after {
    inset: -1px 0 auto;
  }
  .note {
    flex: 1;
    min-width: 0;
  }
  #unsaved {
    flex-basis: 100%;
    padding: 0.5em 0.75em;
    border: 1px solid;
    border-radius: calc(var(--_radius) - 3px);
    color: light-dark(#8a4b00, #ffc46b);
  }

  .switch {
    margin-top: 0.6em;
  }
  .row .keys {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
    align-items: center;
    width: 13em;
    height: auto;
    min-height: 2em;
    padding: 0.2em 0.4em;
  }
  .row .keys:not([aria-pressed='true']) {
    color: var(--_text-color);
  }
  kbd {
    padding: 0.05em 0.45em;
    border: 1px solid var(--_border-color);
    border-radius: calc(var(--_radius) - 5px);
    font: inherit;
    overflow-wrap: anywhere;
  }
  .none,
  .off {
    color: var(--_muted-color);
  }
  .off {
    text-decoration: line-through;
  }
  .spoken {
    position: absolute;
    clip-path: inset(50%);
    pointer-events: none;
  }

  @media (max-width: 40rem) {
    .panes {
      flex-direction: column;
    }
    /* A phone has no tooltip to show what is cut. */
    .name {
      padding-block: 0.3em;
      overflow-wrap: anywhere;
      white-space: normal;
    }
    /* A shortcut's row has two lines: its name and author, then its keys and buttons. */
    .row:has(> .keys) {
      flex-wrap: wrap;
      padding-bottom: 0.5em;
    }
    .row > .name:has(~ .keys),
    .row .keys {
      flex: 1 0 60%;
    }
    /* Its line is kept free, so that no row moves when it is filled. */
    .note {
      order: -1;
      flex-basis: 100%;
      min-height: 1lh;
    }
    .plugins {
      border-inline-start: 0;
      border-top: 1px solid var(--_border-color);
    }
  }
`;
