import { registry, type ItemList, type MenuContext } from 'cm-menu';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import type { Mod } from './mods';

interface Props {
  compact: boolean;
  onCompact: (compact: boolean) => void;
  onRemove: (mods: readonly Mod[]) => void;
}

export function ModPlugin({ compact, onCompact, onRemove }: Props): ReactNode {
  // An effect event sees the latest props, so the provider is registered only once.
  const provide = useEffectEvent((mod: Mod, { selection }: MenuContext<Mod>): ItemList<Mod> => [
    { label: `Remove ${selection.length} from ${mod.name}`, onClick: () => onRemove(selection) },
    {
      type: 'checkbox',
      label: 'Compact',
      keepOpen: true,
      checked: compact,
      onClick: (_, { checked }) => onCompact(checked),
    },
  ]);
  useEffect(() => registry.register('modlist', (mod, context) => provide(mod, context)), []);

  return <small>The plugin is loaded.</small>;
}
