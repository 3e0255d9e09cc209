import { html, type TemplateResult } from 'lit';
import { app, type Scene } from './app.js';

/** By address. The text is empty while it is on its way. */
const texts = new Map<string, string>();

const fileNameOf = (address: string): string => new URL(address).pathname.replace(/.*\/demo\//, '');

async function load(address: string): Promise<void> {
  if (texts.has(address)) return;
  texts.set(address, '');
  // The demo's server gives a file as it is written when its address ends in this.
  const response = await fetch(`${fileNameOf(address)}.txt`);
  texts.set(address, await response.text());
  app.redraw();
}

/** A scene's own code, which is fetched when a person asks for it. */
export function renderSource({ source }: Scene): TemplateResult {
  return html`<details class="source" @toggle=${() => load(source)}>
    <summary>Source: <code>${fileNameOf(source)}</code></summary>
    <pre class="card" dir="ltr" tabindex="0">${texts.get(source)}</pre>
  </details>`;
}
