'use client';

import { Menubar, Surface, Toolbar } from 'cm-menu/react';
import { Save, Settings } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';

export default function Home(): ReactNode {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((before) => Math.min(before + 1, 3)), 100);
    return () => clearInterval(timer);
  }, []);

  return (
    <main>
      <Menubar items={[{ label: 'File', items: [{ label: 'New' }] }]} />
      <Toolbar name="tools" items={[{ id: 'save', label: `Save ${ticks}`, icon: <Save /> }]} />
      <div className="grid grid-cols-2">
        <Surface
          selector="p"
          items={[
            { type: 'link', label: 'Settings', href: '/settings', icon: <Settings /> },
            { label: 'Delete', part: 'danger' },
          ]}
        >
          <p>First</p>
          <input aria-label="Name" />
        </Surface>
      </div>
      <footer>End</footer>
    </main>
  );
}
