import 'cm-menu/toolbar';
import type { ReactNode } from 'react';
import type { Mod } from './mods';
import { useItems } from './use-items';

/** A mod's items outside a menu: as a toolbar, and as a list of the app's own. */
export function Actions({ mod, isHydrated }: { mod: Mod; isHydrated: boolean }): ReactNode {
  const items = useItems('modlist', mod);
  return (
    <section>
      <cm-toolbar key={String(isHydrated)} name="modlist" label="First mod" payload={mod} />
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
