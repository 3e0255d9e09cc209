// The theme and the direction, which outlast a reload.
import { html, type TemplateResult } from 'lit';

const THEMES = ['System', 'Light', 'Dark', 'Paper', 'Terminal'];
const THEME_KEY = 'cm-menu-demo:theme';
const DIRECTION_KEY = 'cm-menu-demo:direction';

const page = document.documentElement;
page.dataset.theme = localStorage.getItem(THEME_KEY) ?? 'System';
page.dir = localStorage.getItem(DIRECTION_KEY) ?? 'ltr';

function setTheme({ target }: Event): void {
  page.dataset.theme = (target as HTMLSelectElement).value;
  localStorage.setItem(THEME_KEY, page.dataset.theme);
  dispatchEvent(new Event('themechange'));
}

function setDirection({ target }: Event): void {
  page.dir = (target as HTMLInputElement).checked ? 'rtl' : 'ltr';
  localStorage.setItem(DIRECTION_KEY, page.dir);
}

export const renderSettings = (): TemplateResult =>
  html`<label
      >Theme
      <select @change=${setTheme}>
        ${THEMES.map((theme) => html`<option ?selected=${theme === page.dataset.theme}>${theme}</option>`)}
      </select></label
    >
    <label
      ><input type="checkbox" id="rtl" ?checked=${page.dir === 'rtl'} @change=${setDirection} />
      Right to left</label
    >`;
