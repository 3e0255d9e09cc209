import { registry } from '../../dist/index.js';

registry.add('files', { label: 'Open' });
