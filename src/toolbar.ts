import './index.js';
import { elementsPredateToolbars, warnOfOlderElements } from './registry/revision.js';
import { CmToolbar } from './toolbar/cm-toolbar.js';

export type { CmToolbar };

declare global {
  interface HTMLElementTagNameMap {
    'cm-toolbar': CmToolbar;
  }
}

function define(): void {
  if (elementsPredateToolbars()) warnOfOlderElements();
  if (!customElements.get('cm-toolbar')) customElements.define('cm-toolbar', CmToolbar);
}

// A server has no document. Of two classic scripts, this one may have come first.
if (typeof document !== 'undefined') {
  if (customElements.get('cm-surface')) define();
  else void customElements.whenDefined('cm-surface').then(define);
}
