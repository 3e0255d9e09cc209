import { Items } from 'cm-menu/react';
import type { ReactNode } from 'react';
import type { Mod } from './mods';

interface Props {
  compact: boolean;
  onCompact: (compact: boolean) => void;
  onRemove: (mods: readonly Mod[]) => void;
}

export function ModPlugin({ compact, onCompact, onRemove }: Props): ReactNode {
  return (
    <>
      <Items
        surface="modlist"
        items={(mod, { selection }) => [
          {
            label: `Remove ${selection.length} from ${mod.name}`,
            onClick: () => onRemove(selection),
          },
          {
            type: 'checkbox',
            label: 'Compact',
            keepOpen: true,
            checked: compact,
            onClick: (_, { checked }) => onCompact(checked),
          },
        ]}
      />
      <small>The plugin is loaded.</small>
    </>
  );
}
