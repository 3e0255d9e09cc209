import 'cm-menu';
import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { Actions } from './Actions';
import { ModPlugin } from './ModPlugin';
import { MODS, type Mod } from './mods';
import { Profile } from './Profile';

const subscribeToNothing = () => () => undefined;

export function App(): ReactNode {
  // Hydration sets no properties or listeners on a custom element. A new `key` makes React do it.
  const isHydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  const [mods, setMods] = useState(MODS);
  const [selected, setSelected] = useState<Mod[]>([]);
  const [compact, setCompact] = useState(false);
  const [pluginOn, setPluginOn] = useState(true);
  const [asked, setAsked] = useState('');

  function toggle(mod: Mod): void {
    setSelected(
      selected.includes(mod) ? selected.filter((other) => other !== mod) : [...selected, mod],
    );
  }

  function remove(gone: readonly Mod[]): void {
    setMods(mods.filter((mod) => !gone.includes(mod)));
    setSelected([]);
  }

  return (
    <>
      <cm-surface
        key={String(isHydrated)}
        name="modlist"
        selector="li"
        payload={(row: HTMLElement) => mods.find(({ id }) => id === row.dataset.id)}
        selection={selected}
        oncontextmenu-request={(event) => setAsked(event.detail.payload.name)}
      >
        <ul>
          {mods.map((mod) => (
            <li key={mod.id} data-id={mod.id}>
              <label>
                <input
                  type="checkbox"
                  checked={selected.includes(mod)}
                  onChange={() => toggle(mod)}
                />
                {mod.name}
              </label>
            </li>
          ))}
        </ul>
      </cm-surface>
      <label>
        <input
          id="plugin"
          type="checkbox"
          checked={pluginOn}
          onChange={() => setPluginOn(!pluginOn)}
        />
        Plugin
      </label>
      {pluginOn && <ModPlugin compact={compact} onCompact={setCompact} onRemove={remove} />}
      <p>
        Asked: {asked}. Compact: {String(compact)}.
      </p>
      <Profile isHydrated={isHydrated} />
      {mods[0] && <Actions mod={mods[0]} isHydrated={isHydrated} />}
    </>
  );
}
