// Import Lit's templates from here, which is safe on any server. The order of these lines matters.
import './reactive-element.js';
import { takeDocumentBack } from './lend-document.js';
export { html, LitElement, nothing, type TemplateResult } from 'lit';
export { live } from 'lit/directives/live.js';
export { repeat } from 'lit/directives/repeat.js';

takeDocumentBack();
