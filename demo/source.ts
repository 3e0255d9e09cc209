import { html, type TemplateResult } from 'lit';
import { app, type Scene } from './app.js';

/** By file name. The text is empty while it is on its way. */
const texts = new Map<string, string>();

async function load(file: string): Promise<void> {
  if (texts.has(file)) return;
  texts.set(file, '');
  const response = await fetch(`source/${file}.txt`);
  texts.set(file, await response.text());
  app.redraw();
}

const renderFile = (file: string): TemplateResult =>
  html`<details @toggle=${() => load(file)}>
    <summary><code>${file}</code></summary>
    <pre class="card" dir="ltr" tabindex="0">${texts.get(file)}</pre>
  </details>`;

/** A scene's chapter and all of its code. A file is fetched when a person opens it. */
export function renderSource({ chapter, files }: Scene): TemplateResult {
  return html`<section class="source">
    <h2>Source <a href="../${chapter}.html">Read the chapter</a></h2>
    ${[...files, 'app.ts'].map(renderFile)}
  </section>`;
}
