// Import `ReactiveElement` from here, which is safe on any server. The order of these lines matters.
import { takeElementBack } from './lend-element.js';
export { ReactiveElement, type PropertyDeclarations } from '@lit/reactive-element';

takeElementBack();
