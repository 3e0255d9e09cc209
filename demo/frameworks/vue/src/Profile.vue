<script setup lang="ts">
import type { ItemList } from 'cm-menu';
import { provide, ref, shallowRef } from 'vue';
import { route } from './router';
import Stepper from './Stepper.vue';

provide('unit', 'backups');
const container = shallowRef<HTMLElement>();
const backups = ref(0);
const syncs = ref(false);

const items: ItemList = [
  {
    type: 'custom',
    label: 'Backups',
    mount(given) {
      container.value = given;
      return () => (container.value = undefined);
    },
  },
];
</script>

<template>
  <cm-surface name="profile" :items.prop="items">
    <cm-items hidden>
      <cm-item label="Settings" href="/settings" />
      <cm-item
        type="checkbox"
        item-id="sync"
        keep-open
        :checked="syncs"
        @cm-run="syncs = !!$event.detail.checked"
        >Sync {{ backups }}</cm-item
      >
      <cm-item v-if="syncs" :label="() => 'Sync now'" :color="() => 'teal'" />
    </cm-items>
    <h2 tabindex="0">Keeps {{ backups }}, at {{ route }}</h2>
    <button data-cm-trigger data-cm-placement="bottom-start" aria-haspopup="menu">Profile</button>
  </cm-surface>
  <Teleport v-if="container" :to="container"><Stepper @save="backups = $event" /></Teleport>
</template>
