<script lang="ts">
  import type { ItemList } from 'cm-menu';
  import { getAllContexts, mount, setContext, unmount } from 'svelte';
  import { route } from './router';
  import Stepper from './Stepper.svelte';

  setContext('unit', 'backups');
  const context = getAllContexts();
  let backups = $state(0);
  let syncs = $state(false);

  const items: ItemList = [
    {
      type: 'custom',
      label: 'Backups',
      mount(target) {
        const onsave = (count: number) => (backups = count);
        const stepper = mount(Stepper, { target, context, props: { onsave } });
        return () => unmount(stepper);
      },
    },
  ];
</script>

<cm-surface name="profile" {items}>
  <cm-items hidden>
    <cm-item label="Settings" href="/settings"></cm-item>
    <cm-item
      type="checkbox"
      item-id="sync"
      keep-open
      checked={syncs}
      oncm-run={({ detail }) => (syncs = !!detail.checked)}>Sync {backups}</cm-item
    >
    {#if syncs}<cm-item label={() => 'Sync now'} color={() => 'teal'}></cm-item>{/if}
  </cm-items>
  <h2>Keeps {backups}, at {$route}</h2>
</cm-surface>
