import type { Workers } from './readers.js';
import { resolve } from './resolve.js';
import { run } from './run.js';
import { watch } from './watch.js';

export const workers: Workers = { resolve, run, watch };
