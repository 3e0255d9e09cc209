import { Toolbar, useWatch } from 'cm-menu/react';
import type { ReactNode } from 'react';
import type { Mod } from './mods';

/** A mod's items outside a menu: as a toolbar, and as a list of the app's own. */
export function Actions({ mod }: { mod: Mod }): ReactNode {
  const items = useWatch('modlist', { payload: mod });
  return (
    <section>
      <Toolbar name="modlist" label="First mod" payload={mod} />
      <menu>
        {items.map(({ key, label, checked, disabled, run }) => (
          <li key={key}>
            <button aria-pressed={checked} disabled={disabled} onClick={run}>
              {label}
            </button>
          </li>
        ))}
      </menu>
    </section>
  );
}
