import { measureApp } from '../scripts/sizes.mjs';

/** The gzipped bytes that load with the page of an app that has one menu with one item. */
export const smallestApps = async () => ({
  lazy: await measureApp('bench/apps/lazy.js'),
  vaadin: await measureApp('bench/apps/vaadin.js'),
});
