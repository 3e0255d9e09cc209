<script lang="ts">
  // A button that follows a timer, and a checkbox on state that is replaced and never changed.
  import type { ItemList } from 'cm-menu';
  import { onMount } from 'svelte';

  let notes = $state.raw({ wraps: false });
  let seconds = $state(0);

  onMount(() => {
    const timer = setInterval(() => seconds++, 1000);
    return () => clearInterval(timer);
  });

  const items: ItemList<{ wraps: boolean }> = [
    {
      type: 'checkbox',
      label: 'Wrap',
      keepOpen: true,
      checked: ({ wraps }) => wraps,
      onClick: (before) => (notes = { ...before, wraps: !before.wraps }),
    },
  ];
  const buttons: ItemList = [
    { label: () => `Save after ${seconds} s`, onClick: () => (seconds = 0) },
  ];
</script>

<cm-surface live payload={notes} {items}>
  <h3>Wraps: {notes.wraps}</h3>
  <cm-toolbar name="notes" items={buttons}></cm-toolbar>
</cm-surface>
