import { defineElements } from './define-elements.js';
import { machinery } from './machinery.js';
import { createRegistry } from './registry/create-registry.js';

export * from './core.js';
export * from './page-api.js';

defineElements({ ...machinery, createRegistry });
