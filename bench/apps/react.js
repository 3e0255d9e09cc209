import { createElement, useEffect } from 'react';
import { Surface } from '../../dist/react.js';

export function App() {
  useEffect(() => {
    void import('../../dist/palette.js').then(({ bindPalette }) => bindPalette('Mod+K'));
  }, []);
  return createElement(Surface, { items: [{ label: 'Open' }] }, 'File');
}
