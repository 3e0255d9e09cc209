<script setup lang="ts">
import { registry } from 'cm-menu';
import { onMounted, onUnmounted } from 'vue';
import type { Mod } from './mods';

const compact = defineModel<boolean>('compact', { required: true });
const emit = defineEmits<{ remove: [mods: readonly Mod[]] }>();

let unregister: (() => void) | undefined;
onMounted(() => {
  unregister = registry.register('modlist', (mod, { selection }) => [
    {
      label: `Remove ${selection.length} from ${mod.name}`,
      onClick: () => emit('remove', selection),
    },
    {
      type: 'checkbox',
      label: 'Compact',
      keepOpen: true,
      checked: compact.value,
      onClick: (_, { checked }) => (compact.value = checked),
    },
  ]);
});
onUnmounted(() => unregister?.());
</script>

<template>
  <small>The plugin is loaded.</small>
</template>
