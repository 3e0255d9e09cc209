<script lang="ts">
  import { registry } from 'cm-menu';
  import { onMount } from 'svelte';
  import type { Mod } from './mods';

  interface Props {
    compact: boolean;
    onremove: (mods: readonly Mod[]) => void;
  }
  let { compact = $bindable(), onremove }: Props = $props();

  onMount(() =>
    registry.register('modlist', (mod, { selection }) => [
      { label: `Remove ${selection.length} from ${mod.name}`, onClick: () => onremove(selection) },
      {
        type: 'checkbox',
        label: 'Compact',
        keepOpen: true,
        checked: compact,
        onClick: (_, { checked }) => (compact = checked),
      },
    ]),
  );
</script>

<small>The plugin is loaded.</small>
