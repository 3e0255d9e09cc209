import './index.js';
import { hasOlderElements } from './registry/revision.js';
import { warnOfOlderElements } from './surface/page-copy.js';
import { CmToolbar } from './toolbar/cm-toolbar.js';

export type { CmToolbar };

declare global {
  interface HTMLElementTagNameMap {
    'cm-toolbar': CmToolbar;
  }
}

function define(): void {
  if (hasOlderElements()) warnOfOlderElements();
  if (!customElements.get('cm-toolbar')) customElements.define('cm-toolbar', CmToolbar);
}

// A server has no document. Of two classic scripts, this one may have come first.
if (typeof document !== 'undefined') {
  if (customElements.get('cm-surface')) define();
  else void customElements.whenDefined('cm-surface').then(define);
}
