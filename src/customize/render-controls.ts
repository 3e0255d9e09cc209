import { html, live, nothing, type TemplateResult } from '../page/lit/templates.js';
import { say } from './words.js';

const GLYPHS = {
  pin: 'M5.5 2.5h5M6.5 2.5v4L4 9.5h8L9.5 6.5v-4M8 9.5v4',
  moveUp: 'M8 13V3M4 7l4-4 4 4',
  moveDown: 'M8 3v10M4 9l4 4 4-4',
  removeKeys: 'M4 4l8 8M12 4l-8 8',
  reset: 'M5.5 3 3 5.5 5.5 8M3 5.5h6.25a3.75 3.75 0 0 1 0 7.5H6',
};

/** A button that cannot act is only marked so, since a disabled one would drop the focus that it holds. */
export function renderButton(
  action: keyof typeof GLYPHS,
  name: string,
  onClick: (() => void) | false,
  pressed?: boolean,
): TemplateResult {
  const label = say(action, { name });
  return html`<button
    type="button"
    data-control=${action}
    title=${label}
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    aria-disabled=${!onClick}
    @click=${onClick || nothing}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${GLYPHS[action]} /></svg>
  </button>`;
}

export function renderTick(
  name: string,
  state: boolean | 'mixed',
  onChange: ((isTicked: boolean) => void) | false,
): TemplateResult {
  return html`<label>
    <input
      type="checkbox"
      data-control="show"
      aria-label=${say('show', { name })}
      .checked=${live(state === true)}
      .indeterminate=${live(state === 'mixed')}
      ?disabled=${!onChange}
      @change=${() => onChange && onChange(state !== true)}
    />
    ${renderName(name)}
  </label>`;
}

export const renderName = (name: string): TemplateResult =>
  html`<span class="name" title=${name}><bdi>${name}</bdi></span>`;
