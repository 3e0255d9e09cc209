// Which folder of src/ may import which. docs/architecture.md says what each is for.
const DATA = ['model', 'press', 'registry', 'storage', 'session'];
const MAY_IMPORT = {
  model: [],
  press: ['model'],
  registry: ['model', 'press'],
  storage: ['model', 'registry'],
  session: ['model', 'press', 'registry', 'storage'],
  page: ['model', 'press'],
  view: [...DATA, 'page'],
  menu: [...DATA, 'page', 'view'],
  surface: [...DATA, 'page', 'menu/draw-menu'],
  strip: [...DATA, 'page', 'view', 'menu', 'surface'],
  menubar: [...DATA, 'page', 'view', 'menu', 'surface', 'strip'],
  toolbar: [...DATA, 'page', 'view', 'menu', 'surface', 'strip', 'index'],
  palette: [...DATA, 'page', 'view', 'menu', 'surface', 'index'],
  markup: [...DATA, 'page', 'surface'],
  edit: [...DATA, 'page', 'view', 'menu', 'surface'],
  testing: [...DATA, 'page', 'surface'],
  customize: [...DATA, 'page', 'view', 'menu', 'surface'],
  lazy: [...DATA, 'page', 'surface', 'core', 'page-api', 'define-elements', 'machinery'],
  react: [
    ...DATA,
    'page',
    'surface',
    'menu/before-load',
    'lazy/code-loader',
    'core',
    'index',
    'toolbar',
  ],
  manifest: ['model', 'registry', 'core'],
  remote: ['model', 'registry', 'core'],
  guest: ['remote'],
  locales: ['index'],
};

const within = (names) => `^src/(${names.join('|')})[/.]`;

export default {
  forbidden: [
    { name: 'no-circle', from: {}, to: { circular: true } },
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: 'no-upward-import',
      from: { path: within([folder]) },
      to: { path: '^src/', pathNot: within([folder, ...allowed]) },
    })),
    {
      name: 'no-unlisted-folder',
      from: { path: '^src/[^/]+/', pathNot: within(Object.keys(MAY_IMPORT)) },
      to: { path: '^src/' },
    },
    { name: 'no-package-in-data', from: { path: within(DATA) }, to: { pathNot: '^src/' } },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, doNotFollow: 'node_modules' },
};
