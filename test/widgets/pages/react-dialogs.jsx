import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { fill } from './dialog-content.js';

/** Shows a React library's dialog, which closes when the library says so. */
export function startDialog(recipe, Frame) {
  let isOpen = true;
  const onHolder = (holder) => void (holder && fill(holder, recipe, () => isOpen));
  function App() {
    const [open, setOpen] = useState(true);
    isOpen = open;
    return (
      <Frame open={open} onClose={() => setOpen(false)}>
        <div ref={onHolder} style={{ width: 300, height: 120 }} />
        <button>Save</button>
      </Frame>
    );
  }
  createRoot(document.querySelector('#widget')).render(<App />);
}
