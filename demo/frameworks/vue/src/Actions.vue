<script setup lang="ts">
// A mod's items outside a menu: as a toolbar, and as a list of the app's own.
import 'cm-menu/toolbar';
import { registry, type WatchedItem } from 'cm-menu';
import { shallowRef, watchPostEffect } from 'vue';
import type { Mod } from './mods';

const { mod } = defineProps<{ mod: Mod }>();
const items = shallowRef<readonly WatchedItem[]>([]);

watchPostEffect((onCleanup) => {
  const watch = registry.watch('modlist', (fresh) => (items.value = fresh), { payload: mod });
  onCleanup(watch.dispose);
});
</script>

<template>
  <section>
    <cm-toolbar name="modlist" label="First mod" :payload.prop="mod" />
    <menu>
      <li v-for="{ key, label, checked, disabled, run } in items" :key="key">
        <button :aria-pressed="checked" :disabled="disabled" @click="run">{{ label }}</button>
      </li>
    </menu>
  </section>
</template>
