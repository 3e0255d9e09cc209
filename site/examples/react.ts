import * as components from 'cm-menu/react';
import * as icons from 'lucide-react';
import * as react from 'react';
import { createRoot } from 'react-dom/client';
import * as jsxRuntime from 'react/jsx-runtime';
import { evaluate, newRoot } from './evaluate.js';

export async function mount(source: string): Promise<void> {
  const modules = {
    react,
    'react/jsx-runtime': jsxRuntime,
    'cm-menu/react': components,
    'lucide-react': icons,
  };
  const { default: component } = await evaluate<{ default: react.FC }>(source, modules, ['jsx']);
  createRoot(newRoot(), { onUncaughtError: (error) => console.error(error) }).render(
    react.createElement(component),
  );
}
