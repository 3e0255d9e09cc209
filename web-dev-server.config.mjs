import { readFile } from 'node:fs/promises';
import { serveSource } from './scripts/serve-source.mjs';

/** Each scene of the demo shows its source, which would otherwise arrive compiled. */
async function serveAsWritten(context, next) {
  const [, file] = /^\/(demo\/scenes\/[\w-]+\.ts)\.txt$/.exec(context.path) ?? [];
  const text = file && (await readFile(file, 'utf8').catch(() => undefined));
  if (text) Object.assign(context, { type: 'text/plain', body: text });
  else await next();
}

export default {
  hostname: 'localhost',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: serveSource(),
  middleware: [
    (context, next) => (context.path === '/' ? context.redirect('/demo/') : next()),
    serveAsWritten,
  ],
};
