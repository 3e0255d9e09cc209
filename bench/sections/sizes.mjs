// The smallest app with each library, and each of our own files.
import { measureApp, measureSizes } from '../../scripts/sizes.mjs';
import { fixed, printHeadings, printRow } from '../print.mjs';

/** The files in `apps/`. */
const APPS = {
  'cm-menu': 'A menu, with `cm-menu`',
  lumino: 'A menu, with Lumino and no theme',
  vaadin: 'A menu, with Vaadin',
  'jquery-contextmenu': 'A menu, with jQuery-contextMenu and jQuery',
  lazy: 'A menu that loads later, with `cm-menu/lazy`',
  'vaadin-lazy': 'A menu that loads later, with Vaadin behind `import()`',
  react: 'A menu and a palette, with `cm-menu/react`',
  radix: 'A menu and a palette, with Radix and cmdk',
  'radix-lazy': 'The same behind `React.lazy`',
};

const FILES = {
  bundle: '`cm-menu.min.js`',
  all: '`cm-all.min.js`',
  lazy: 'All of `cm-menu/lazy`’s exports, with the page',
  react: 'All of `cm-menu/react`’s exports, with the page',
  core: '`cm-menu/core`',
  plugin: '`cm-menu/plugin`',
  toolbar: '`cm-toolbar.min.js`',
  palette: '`cm-palette.min.js`',
  customize: '`cm-customize.min.js`',
  manifest: '`cm-manifest.min.js`',
  remote: '`cm-remote.min.js`',
  guest: '`cm-guest.min.js`',
};

const kB = (bytes) => bytes / 1000;

export async function report() {
  const firstLoads = {};
  printHeadings('the smallest app, in kB gzipped', 'with the page', 'in all');
  for (const [name, title] of Object.entries(APPS)) {
    const file = `bench/apps/${name}.js`;
    firstLoads[name] = kB(await measureApp(file));
    printRow(title, fixed(firstLoads[name]), fixed(kB(await measureApp(file, true))));
  }

  const sizes = await measureSizes();
  printHeadings('what you load', 'kB gzipped');
  for (const [name, title] of Object.entries(FILES)) printRow(title, fixed(kB(sizes[name])));
  return [
    ['`cm-menu/plugin`, in kB', kB(sizes.plugin), 6],
    ['A React app’s first load, in kB', firstLoads.react, 12],
    ['`cm-all.min.js`, in kB', kB(sizes.all), 105],
  ];
}
