<script setup lang="ts">
import { useData, withBase } from 'vitepress';
import { onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { ConsoleLine } from '../../examples/frame.js';
import type { Editor } from './editor.js';
import { examplePage } from './example-page.js';

const TYPING_PAUSE = 600;
const MOST_LINES = 20;

const { language, source } = defineProps<{ language: string; source: string; isTall?: boolean }>();
const { isDark } = useData();
const frame = useTemplateRef('frame');
const editorBox = useTemplateRef('editorBox');

const original = source.trimEnd();
const hasSurface = /^\s*<(cm-surface|Surface)/m.test(source);
const hint = hasSurface ? 'Try it: right-click, or touch and hold' : 'Try it';
const text = ref(original);
const editor = shallowRef<Editor>();
/** Each run has a new frame: loading a page into the old one would add to the browser's history. */
const page = shallowRef<{ id: number; html: string }>();
const lines = ref<ConsoleLine[]>([]);
const isCopied = ref(false);
let latestRun = 0;
let pause: ReturnType<typeof setTimeout> | undefined;

async function run(): Promise<void> {
  clearTimeout(pause);
  const id = ++latestRun;
  const root = new URL(withBase('/'), location.href).href;
  const code = editor.value?.textToRun() ?? original;
  const html = await examplePage(code, language, root, isDark.value);
  if (id !== latestRun) return;
  lines.value = [];
  page.value = { id, html };
}

function onEdit(edited: string): void {
  text.value = edited;
  isCopied.value = false;
  clearTimeout(pause);
  pause = setTimeout(run, TYPING_PAUSE);
}

function reset(): void {
  editor.value?.setText(original);
  void run();
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(`${text.value}\n`);
    isCopied.value = true;
  } catch {
    addLine({
      level: 'warn',
      text: 'The browser refused to copy. Select the code, and copy it by key.',
    });
  }
}

function addLine(line: ConsoleLine): void {
  lines.value = [...lines.value, line].slice(-MOST_LINES);
}

function onMessage({ source: sender, data }: MessageEvent<{ line?: ConsoleLine } | null>): void {
  if (sender === frame.value?.contentWindow && data?.line) addLine(data.line);
}

watch(isDark, run);
onMounted(async () => {
  addEventListener('message', onMessage);
  void run();
  const { createEditor } = await import('./editor.js');
  if (editorBox.value) editor.value = createEditor(editorBox.value, original, language, onEdit);
});
onUnmounted(() => {
  removeEventListener('message', onMessage);
  clearTimeout(pause);
  editor.value?.destroy();
});
</script>

<template>
  <div class="live-example" :class="{ tall: isTall }">
    <div class="result">
      <div class="bar">
        <span>{{ hint }}</span>
      </div>
      <!-- With no origin, the example cannot reach this page or its storage. -->
      <iframe
        v-if="page"
        ref="frame"
        :key="page.id"
        title="The example’s result"
        sandbox="allow-scripts allow-forms allow-modals allow-popups allow-popups-to-escape-sandbox"
        allow="clipboard-read *; clipboard-write *"
        :srcdoc="page.html"
      />
      <div
        class="console"
        role="log"
        aria-label="The example’s console"
        :tabindex="lines.length ? 0 : -1"
      >
        <div>
          <p v-for="(line, index) in lines" :key="index" :class="line.level">{{ line.text }}</p>
        </div>
      </div>
    </div>
    <div class="code">
      <div class="bar">
        <span>Edit the code</span>
        <button type="button" @click="reset">Reset</button>
        <button type="button" aria-live="polite" @click="copy">
          {{ isCopied ? 'Copied' : 'Copy' }}
        </button>
      </div>
      <div ref="editorBox" />
      <slot v-if="!editor" />
    </div>
  </div>
</template>

<style src="./live-example.css"></style>
