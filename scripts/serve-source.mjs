import { esbuildPlugin } from '@web/dev-server-esbuild';

const SOURCES = {
  'cm-menu': '/src/index.ts',
  'cm-menu/core': '/src/core.ts',
  'cm-menu/plugin': '/src/plugin.ts',
  'cm-menu/customize': '/src/customize.ts',
  'cm-menu/manifest': '/src/manifest.ts',
  'cm-menu/remote': '/src/remote.ts',
  'cm-menu/guest': '/src/guest.ts',
  'cm-menu/toolbar': '/src/toolbar.ts',
  'cm-menu/palette': '/src/palette.ts',
  'cm-menu/react': '/src/react.ts',
  'cm-menu/testing': '/src/testing.ts',
};

/** Dev server plugins that serve the package's entry points from `src/`, or from `replacement`. */
export const serveSource = (replacement) => [
  {
    name: 'own-package',
    resolveImport({ source }) {
      if (!SOURCES[source] || !replacement) return SOURCES[source];
      // The components have no script, and drive whichever copy the page has.
      if (source === 'cm-menu/react') return '/dist/react.js';
      // These two bring the whole menu, which would leave nothing lazy in the other tests.
      const [, view] = /(toolbar|palette)$/.exec(source) ?? [];
      return view && replacement.endsWith('lazy.js') ? `/dist/${view}.js` : replacement;
    },
  },
  esbuildPlugin({
    ts: true,
    jsx: true,
    jsxFactory: 'React.createElement',
    jsxFragment: 'React.Fragment',
    target: 'es2022',
    tsconfig: 'tsconfig.json',
  }),
];
