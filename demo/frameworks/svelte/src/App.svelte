<script lang="ts">
  import 'cm-menu';
  import 'cm-menu/toolbar';
  import ModPlugin from './ModPlugin.svelte';
  import { MODS, type Mod } from './mods';
  import Notes from './Notes.svelte';
  import Profile from './Profile.svelte';

  let mods = $state(MODS);
  let selected = $state<Mod[]>([]);
  let compact = $state(false);
  let pluginOn = $state(true);
  let asked = $state('');

  function remove(gone: readonly Mod[]): void {
    mods = mods.filter((mod) => !gone.includes(mod));
    selected = [];
  }
</script>

<cm-surface
  name="modlist"
  selector="li"
  payload={(row: HTMLElement) => mods.find(({ id }) => id === row.dataset.id)}
  selection={selected}
  oncontextmenu-request={(event) => (asked = event.detail.payload.name)}
>
  <ul>
    {#each mods as mod (mod.id)}
      <li data-id={mod.id}>
        <label><input type="checkbox" value={mod} bind:group={selected} />{mod.name}</label>
      </li>
    {/each}
  </ul>
</cm-surface>
<label><input id="plugin" type="checkbox" bind:checked={pluginOn} />Plugin</label>
{#if pluginOn}
  <ModPlugin bind:compact onremove={remove} />
{/if}
<p>Asked: {asked}. Compact: {compact}.</p>
<Profile />
{#if mods[0]}
  <cm-toolbar name="modlist" label="First mod" payload={mods[0]}></cm-toolbar>
{/if}
<Notes />
