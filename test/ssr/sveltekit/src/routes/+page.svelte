<script lang="ts">
  import 'cm-menu/toolbar';
  import type { ItemList } from 'cm-menu';
  import { onMount } from 'svelte';

  let ticks = $state(0);
  onMount(() => {
    const timer = setInterval(() => (ticks = Math.min(ticks + 1, 3)), 100);
    return () => clearInterval(timer);
  });

  const roots: ItemList = [{ label: 'File', items: [{ label: 'New' }] }];
  const buttons: ItemList = [{ label: () => `Save ${ticks}` }];
  const links: ItemList = [{ type: 'link', label: 'Settings', href: '/settings' }];
</script>

<main>
  <cm-menubar items={roots}></cm-menubar>
  <cm-toolbar name="tools" items={buttons}></cm-toolbar>
  <div style="display: grid; grid-template-columns: 1fr 1fr">
    <cm-surface selector="p" items={links}>
      <p>First</p>
      <input aria-label="Name" />
    </cm-surface>
  </div>
  <footer>End</footer>
</main>
