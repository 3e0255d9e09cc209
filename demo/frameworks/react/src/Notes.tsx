import { Surface, Toolbar } from 'cm-menu/react';
import { useEffect, useState, type ReactNode } from 'react';

/** A button that follows a timer, and a checkbox on state that is replaced and never changed. */
export function Notes(): ReactNode {
  const [notes, setNotes] = useState({ wraps: false });
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);

  return (
    <Surface
      payload={notes}
      items={[
        {
          type: 'checkbox',
          label: 'Wrap',
          keepOpen: true,
          checked: ({ wraps }) => wraps,
          onClick: (before) => setNotes({ ...before, wraps: !before.wraps }),
        },
      ]}
    >
      <h3>Wraps: {String(notes.wraps)}</h3>
      <Toolbar
        name="notes"
        items={[{ id: 'save', label: `Save after ${seconds} s`, onClick: () => setSeconds(0) }]}
      />
    </Surface>
  );
}
