<script setup lang="ts">
// A button that follows a timer, and a checkbox on state that is replaced and never changed.
import type { ItemList } from 'cm-menu';
import { onMounted, onUnmounted, ref, shallowRef } from 'vue';

const notes = shallowRef({ wraps: false });
const seconds = ref(0);

let timer: number | undefined;
onMounted(() => (timer = setInterval(() => seconds.value++, 1000)));
onUnmounted(() => clearInterval(timer));

const items: ItemList<{ wraps: boolean }> = [
  {
    type: 'checkbox',
    label: 'Wrap',
    keepOpen: true,
    checked: ({ wraps }) => wraps,
    onClick: (before) => (notes.value = { ...before, wraps: !before.wraps }),
  },
];
const buttons: ItemList = [
  { label: () => `Save after ${seconds.value} s`, onClick: () => (seconds.value = 0) },
];
</script>

<template>
  <cm-surface live :payload.prop="notes" :items.prop="items">
    <h3>Wraps: {{ notes.wraps }}</h3>
    <cm-toolbar name="notes" :items.prop="buttons" />
  </cm-surface>
</template>
