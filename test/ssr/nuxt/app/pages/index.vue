<script setup lang="ts">
import 'cm-menu/toolbar';
import type { ItemList } from 'cm-menu';
import { onMounted, onUnmounted, ref } from 'vue';

const ticks = ref(0);
let timer: number | undefined;
onMounted(
  () => (timer = window.setInterval(() => (ticks.value = Math.min(ticks.value + 1, 3)), 100)),
);
onUnmounted(() => clearInterval(timer));

const roots: ItemList = [{ label: 'File', items: [{ label: 'New' }] }];
const buttons: ItemList = [{ label: () => `Save ${ticks.value}` }];
const links: ItemList = [{ type: 'link', label: 'Settings', href: '/settings' }];
</script>

<template>
  <main>
    <cm-menubar :items.prop="roots" />
    <cm-toolbar name="tools" :items.prop="buttons" />
    <div style="display: grid; grid-template-columns: 1fr 1fr">
      <cm-surface selector="p" :items.prop="links">
        <p>First</p>
        <input aria-label="Name" />
      </cm-surface>
    </div>
    <footer>End</footer>
  </main>
</template>
