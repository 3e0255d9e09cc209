// Which folder of src/ may import which. docs/architecture.md says what each is for.
const DATA = ['model', 'registry', 'storage', 'session'];
const MAY_IMPORT = {
  model: [],
  registry: ['model'],
  storage: ['model', 'registry'],
  session: ['model', 'registry', 'storage'],
  page: ['model'],
  menu: [...DATA, 'page'],
  surface: [...DATA, 'page', 'menu/draw-menu'],
  menubar: [...DATA, 'page', 'menu', 'surface'],
  toolbar: [...DATA, 'page', 'menu', 'surface', 'index'],
  palette: [...DATA, 'page', 'menu', 'surface', 'index'],
  markup: [...DATA, 'page', 'surface'],
  edit: [...DATA, 'page', 'menu', 'surface'],
  testing: [...DATA, 'page', 'surface'],
  customize: [...DATA, 'page', 'menu', 'surface'],
  lazy: [...DATA, 'page', 'surface', 'core', 'page-api', 'define-elements', 'machinery'],
  manifest: ['model', 'registry', 'core'],
  remote: ['model', 'registry', 'core'],
  guest: ['remote'],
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
