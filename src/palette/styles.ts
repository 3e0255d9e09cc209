import { css } from '../menu/css.js';
import { menuStyles } from '../menu/styles.js';

/** The most pixels that the list is tall. */
export const LIST_HEIGHT = 400;

export const paletteStyles = css`
  ${menuStyles}
  :host {
    --_row-height: var(--cm-item-height, max(32px, 2rem));
  }
  [role='dialog'] {
    position: fixed;
    inset: 0 auto auto 0;
    padding: 12vh 16px 16px;
    background: rgb(0 0 0 / 25%);
  }
  [part='menu'] {
    position: relative;
    width: min(100%, max(560px, 35rem));
    min-width: 0;
    max-width: none;
    max-height: 100%;
    margin-inline: auto;
  }
  .head {
    display: flex;
    flex: none;
  }
  [part='filter'] {
    flex: 1;
    min-width: 0;
    padding: 0.8em 0.9em;
    padding-inline-end: 2.6em;
    font-size: 1.15em;
    text-overflow: ellipsis;
  }
  .crumb:not([hidden]) {
    display: flex;
    align-items: center;
    max-width: 45%;
    padding-inline-start: 0.7em;
    border-bottom: 1px solid var(--_border-color);
  }
  button.back {
    min-height: 2em;
    padding: 0 0.7em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) - 4px);
    overflow: hidden;
    background: color-mix(in srgb, var(--_border-color) 55%, transparent);
    color: inherit;
    font: inherit;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  button.back::before {
    content: '';
    display: inline-block;
    width: 0.45em;
    height: 0.45em;
    margin: 0 0 0.1em;
    margin-inline-end: 0.45em;
    border: solid;
    border-width: 0.12em 0.12em 0 0;
    rotate: var(--_backward-angle, 225deg);
  }
  .close {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: 0;
    width: 3.4em;
    height: 3.4em;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_muted-color);
    font: inherit;
  }
  .close::before,
  .close::after {
    content: '';
    position: absolute;
    inset: 50% 1.2em auto;
    border-top: 1.5px solid;
    rotate: 45deg;
  }
  .close::after {
    rotate: -45deg;
  }
  .spoken {
    position: absolute;
    clip-path: inset(50%);
  }
  [role='listbox'] {
    max-height: ${LIST_HEIGHT}px;
    padding: 4px;
    outline: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    scrollbar-color: rgb(136 136 136 / 60%) transparent;
  }
  [hidden] ~ [role='status'] > [part='status'] {
    margin-top: 4px;
  }
  [part='path'] {
    max-width: min(24em, 100% - 2em);
  }
  .hints > [part='path'] {
    max-width: min(24em, 100%);
  }

  @media (max-width: 500px), (max-height: 500px) {
    [role='dialog'] {
      padding: max(8px, env(safe-area-inset-top)) 8px 8px;
    }
  }
  @media (pointer: coarse) {
    [part='menu'] {
      --_row-height: max(44px, var(--cm-item-height, 0px));
      font: var(--cm-font, max(16px, 1rem) / 1.35 system-ui, sans-serif);
    }
    /* A phone has no keys to press, and no tooltip to show what is cut. */
    [part='shortcut'] {
      display: none;
    }
    [part='label'],
    [part='description'] {
      overflow-wrap: anywhere;
      white-space: normal;
    }
  }
`;
