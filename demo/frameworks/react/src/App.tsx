import { Surface } from 'cm-menu/react';
import { useState, type ReactNode } from 'react';
import { Actions } from './Actions';
import { ModPlugin } from './ModPlugin';
import { MODS, type Mod } from './mods';
import { Notes } from './Notes';
import { Profile } from './Profile';

export function App(): ReactNode {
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
      <Surface
        name="modlist"
        selector="li"
        payload={(row) => mods.find(({ id }) => id === row.dataset.id)}
        selection={selected}
        onRequest={(event) => setAsked(event.detail.payload.name)}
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
      </Surface>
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
      <Profile />
      {mods[0] && <Actions mod={mods[0]} />}
      <Notes />
    </>
  );
}
