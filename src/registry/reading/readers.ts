import type { Readers } from './methods.js';
import { resolve } from './resolve.js';
import { run } from './run.js';
import { watch } from './watch.js';

export const readers: Readers = { resolve, run, watch };
