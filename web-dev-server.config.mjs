import { serveSource } from './scripts/serve-source.mjs';

export default {
  hostname: 'localhost',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: serveSource(),
  middleware: [(context, next) => (context.path === '/' ? context.redirect('/demo/') : next())],
};
