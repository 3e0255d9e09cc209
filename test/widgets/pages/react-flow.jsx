import { ReactFlow } from '@xyflow/react';
import '@xyflow/react/dist/style.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export { ReactFlow };
const root = createRoot(document.querySelector('#widget'));
const node = () => document.querySelector('.react-flow__node');

/** `Flow` is the recipe's. */
export function start({ Flow }) {
  const draw = (label) => {
    const nodes = [
      {
        id: 'a',
        position: { x: 100, y: 100 },
        width: 150,
        height: 40,
        data: { label: <b key={label}>{label}</b> },
      },
    ];
    flushSync(() => root.render(<Flow nodes={nodes} />));
  };
  draw('First');
  window.widget = {
    target: () => node()?.querySelector('b'),
    focus: () => node().focus(),
    hasFocus: () => document.activeElement === node(),
    nameOf: ({ id }) => id,
    update: () => draw('Second'),
    state: () => [
      document.querySelector('.react-flow__viewport').style.transform,
      node().style.transform,
    ],
  };
}
