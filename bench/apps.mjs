import { measureApp } from '../scripts/sizes.mjs';

const APPS = {
  lazy: 'A menu, with cm-menu/lazy',
  vaadin: 'A menu, with Vaadin',
  react: 'A menu and a palette, with cm-menu/react',
  radix: 'A menu and a palette, with Radix and cmdk',
};

/** For the smallest apps, the gzipped bytes that load with the page, and those that load in all. */
export async function smallestApps() {
  const apps = {};
  for (const [name, title] of Object.entries(APPS)) {
    const file = `bench/apps/${name}.js`;
    apps[name] = { title, first: await measureApp(file), all: await measureApp(file, true) };
  }
  return apps;
}
