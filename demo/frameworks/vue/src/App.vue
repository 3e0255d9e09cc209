<script setup lang="ts">
import 'cm-menu';
import type { RequestDetail } from 'cm-menu';
import { ref } from 'vue';
import Actions from './Actions.vue';
import ModPlugin from './ModPlugin.vue';
import { MODS, type Mod } from './mods';
import Notes from './Notes.vue';
import Profile from './Profile.vue';

const mods = ref(MODS);
const selected = ref<Mod[]>([]);
const compact = ref(false);
const pluginOn = ref(true);
const asked = ref('');

const modOf = (row: HTMLElement | SVGElement): Mod | undefined =>
  mods.value.find(({ id }) => id === row.dataset.id);

function onRequest(event: CustomEvent<RequestDetail<Mod>>): void {
  asked.value = event.detail.payload.name;
}

function remove(gone: readonly Mod[]): void {
  mods.value = mods.value.filter((mod) => !gone.includes(mod));
  selected.value = [];
}
</script>

<template>
  <cm-surface
    name="modlist"
    selector="li"
    :payload.prop="modOf"
    :selection="selected"
    @contextmenu-request="onRequest"
  >
    <ul>
      <li v-for="mod in mods" :key="mod.id" :data-id="mod.id">
        <label><input v-model="selected" type="checkbox" :value="mod" />{{ mod.name }}</label>
      </li>
    </ul>
  </cm-surface>
  <label><input id="plugin" v-model="pluginOn" type="checkbox" />Plugin</label>
  <ModPlugin v-if="pluginOn" v-model:compact="compact" @remove="remove" />
  <p>Asked: {{ asked }}. Compact: {{ compact }}.</p>
  <Profile />
  <Actions v-if="mods[0]" :mod="mods[0]" />
  <Notes />
</template>
