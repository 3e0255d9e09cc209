// Renders into the test's page, in strict mode. Whatever React logs fails the test.
import { expect } from '@open-wc/testing';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { afterTest, page } from './page.js';

let logged;

beforeEach(() => {
  const { error } = console;
  logged = [];
  console.error = (...words) => logged.push(words.join(' '));
  afterTest(() => {
    console.error = error;
    expect(logged).to.eql([]);
  });
});

/** For a test in which a component throws. React logs that, and version 18 throws it at the window too. */
export function tolerateRenderErrors() {
  const { onerror } = window;
  window.onerror = () => true;
  afterTest(() => {
    window.onerror = onerror;
    logged = [];
  });
}

const strictly = (tree) => <React.StrictMode>{tree}</React.StrictMode>;

function handleOn(root) {
  afterTest(() => root.unmount());
  return (tree) => flushSync(() => root.render(strictly(tree)));
}

/** Returns a function that renders again. */
export function render(tree) {
  const rerender = handleOn(createRoot(page.root));
  rerender(tree);
  return rerender;
}

export const hydrate = (tree) => handleOn(hydrateRoot(page.root, strictly(tree)));

export const Box = () => (
  <div id="box" tabIndex={0} className="box" data-id="a">
    Box
  </div>
);
