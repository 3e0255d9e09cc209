import { routeLinks } from 'cm-menu/core';
import { Surface } from 'cm-menu/react';
import { useEffect, useState, type ReactNode } from 'react';
import { useRouter } from './router';
import { Stepper, UnitContext } from './Stepper';

export function Profile(): ReactNode {
  const [backups, setBackups] = useState(0);
  const [syncs, setSyncs] = useState(false);
  const { route, navigate } = useRouter();
  useEffect(() => routeLinks(navigate), [navigate]);

  return (
    <UnitContext value="backups">
      <Surface
        name="profile"
        items={[
          { type: 'custom', label: 'Backups', content: <Stepper onSave={setBackups} /> },
          { type: 'link', label: 'Settings', href: '/settings' },
          {
            type: 'checkbox',
            id: 'sync',
            label: `Sync ${backups}`,
            keepOpen: true,
            checked: syncs,
            onClick: (_, { checked }) => setSyncs(checked),
          },
          syncs && { label: 'Sync now', icon: <b>↻</b>, color: 'teal' },
        ]}
      >
        <h2 tabIndex={0}>
          Keeps {backups}, at {route}
        </h2>
      </Surface>
    </UnitContext>
  );
}
