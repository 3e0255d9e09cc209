import { registry, type Clash, type InspectedContribution } from 'cm-menu';
import { html, nothing, type TemplateResult } from 'lit';

function renderContribution({
  plugin,
  kind,
  items,
  outcome,
  duration,
  error,
}: InspectedContribution): TemplateResult {
  const time = duration === undefined ? '' : ` · ${duration.toFixed(duration < 10 ? 1 : 0)} ms`;
  const names = items
    .filter(({ type }) => type !== 'separator')
    .map(({ label, id }) => label ?? id ?? '(computed)');
  return html`<li>
    <b>${plugin ?? 'host'}</b>
    <span class="outcome ${outcome ?? ''}"
      >${kind === 'items' ? 'standing' : (outcome ?? 'not run')}${time}</span
    >
    ${names.length ? html`<small title=${names.join(', ')}>${names.join(', ')}</small>` : nothing}
    ${error ? html`<small class="error">${error}</small>` : nothing}
  </li>`;
}

/** A host of manifests has lists of nothing but separators. */
const isWorthListing = ({ kind, items }: InspectedContribution): boolean =>
  kind === 'provider' || items.some(({ type }) => type !== 'separator');

const renderClash = ({ kind, value, keys }: Clash): TemplateResult =>
  html`<li>
    <b>${value}</b><span class="outcome error">${kind} clash</span><small>${keys.join(', ')}</small>
  </li>`;

/** A live view of `registry.inspect()`. */
export function renderInspector(surfaces: string[]): TemplateResult {
  return html`<h2><bdi dir="ltr">registry.inspect()</bdi></h2>
    ${surfaces.map((surface) => {
      const { contributions, clashes } = registry.inspect(surface);
      return html`<h3>${surface}</h3>
        <ul dir="ltr">
          ${clashes.map(renderClash)}${contributions.filter(isWorthListing).map(renderContribution)}
        </ul>`;
    })}`;
}
