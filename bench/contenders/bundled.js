// The ES modules as an app's bundler leaves them, like the peers. Unlike our script, this is not compiled in advance.
import { registry } from '../../dist/index.js';

export * from './cm-menu.js';

window.CmMenu = { registry };
