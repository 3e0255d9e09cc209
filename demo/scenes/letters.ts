import { browserMenuItem, editItems, registry, type RunDetail } from 'cm-menu';
import { html } from 'lit';
import { done, type Scene } from '../app.js';
import { oneTabStop } from '../one-tab-stop.js';

const letters = [
  { id: '1', name: 'Harbour office', isUnread: true },
  { id: '2', name: 'The bakery', isUnread: false },
  { id: '3', name: 'Lighthouse keeper', isUnread: true },
];
let showsNumbers = false;

function markAs(isUnread: boolean, { detail }: CustomEvent<RunDetail<DOMStringMap>>): void {
  for (const letter of letters) if (letter.id === detail.payload.id) letter.isUnread = isUnread;
  done(`Marked ${detail.payload.name} as ${isUnread ? 'unread' : 'read'}.`);
}

function showNumbers({ detail }: CustomEvent<RunDetail>): void {
  showsNumbers = !!detail.checked;
  done(showsNumbers ? 'Numbers are shown.' : 'Numbers are hidden.');
}

registry.add('reply', [...editItems(), browserMenuItem()]);

export const letterBox: Scene = {
  id: 'letters',
  chapter: 'markup',
  files: ['scenes/letters.ts', 'one-tab-stop.ts'],
  title: 'Letters',
  hint: 'The list’s items are written as markup. The reply has Cut, Copy and Paste, and a way to the browser’s menu.',
  surfaces: ['letters', 'reply'],
  render: () =>
    html`<div class="columns">
      <cm-surface id="letters" selector="li">
        <cm-items hidden surface="letters">
          <cm-item
            label="Mark {name} as read"
            icon="mail-open"
            selector=".unread"
            @cm-run=${markAs.bind(undefined, false)}
          ></cm-item>
          <cm-item
            label="Mark {name} as unread"
            icon="mail"
            selector=":not(.unread)"
            @cm-run=${markAs.bind(undefined, true)}
          ></cm-item>
          <cm-item label="Forward by mail" icon="forward" href="mailto:?subject={name}"></cm-item>
          <hr />
          <cm-item type="checkbox" keep-open .checked=${showsNumbers} @cm-run=${showNumbers}
            >Show numbers</cm-item
          >
        </cm-items>
        <ul class="card list" ${oneTabStop('li')}>
          ${letters.map(
            ({ id, name, isUnread }) =>
              html`<li data-id=${id} data-name=${name} class=${isUnread ? 'unread' : ''}>
                ${name} <small>${showsNumbers ? `Letter ${id}` : ''}</small>
              </li>`,
          )}
        </ul>
      </cm-surface>
      <cm-surface id="reply">
        <textarea class="card reply" aria-label="Reply">Thank you for your letter.</textarea>
      </cm-surface>
    </div>`,
};
