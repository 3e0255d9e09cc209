import { registry } from '../../dist/lazy.js';

registry.add('files', { label: 'Open' });
