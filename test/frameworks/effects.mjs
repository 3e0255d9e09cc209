// The ready-made forms of `followState`, on each framework's own state.
import assert from 'node:assert/strict';
import { build } from 'esbuild';

/** Each sets `follow()`, `cell(value)` with `get` and `set`, and `inEffect(work)`, which runs `work` in an effect that then ends. */
const FRAMEWORKS = {
  vue: `import { followVue } from 'cm-menu/vue';
    import { effectScope, ref, watchSyncEffect } from 'vue';
    const follow = followVue;
    const cell = (value, state = ref(value)) => ({ get: () => state.value, set: (next) => (state.value = next) });
    async function inEffect(work) {
      const scope = effectScope();
      scope.run(() => watchSyncEffect(work));
      scope.stop();
    }`,
  svelte: `import { followSvelte } from 'cm-menu/svelte';
    import { effect_root, get, render_effect, set, state } from 'svelte/internal/client';
    const follow = followSvelte;
    const cell = (value, source = state(value)) => ({ get: () => get(source), set: (next) => set(source, next) });
    const inEffect = async (work) => effect_root(() => void render_effect(work))();`,
  angular: `import '@angular/compiler';
    import { followAngular } from 'cm-menu/angular';
    import { effect, signal, untracked } from '@angular/core';
    import { createApplication } from '@angular/platform-browser';
    const { injector } = await createApplication();
    const follow = () => followAngular(injector);
    const cell = (value, state = signal(value)) => ({ get: state, set: (next) => untracked(() => state.set(next)) });
    const inEffect = (work) => new Promise((done) => {
      const watcher = effect(() => { work(); queueMicrotask(() => done(watcher.destroy())) }, { injector });
    });
    try { followAngular() } catch (error) { window.refusal = String(error) }`,
};

const PAGE = `<!doctype html><script>
    warnings = []; console.warn = (format, text) => warnings.push(text);
  </script><script type="module" src="/main.js"></script>`;

export async function checkEffect(name, folder, show) {
  const contents = `import { registry, showMenu } from 'cm-menu'; ${FRAMEWORKS[name]}
    Object.assign(window, { registry, showMenu, follow, cell, inEffect });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const page = await show({ '/': PAGE, '/main.js': outputFiles[0].text });
  await page.waitForFunction(() => window.follow);
  if (name === 'angular') {
    assert.match(await page.evaluate('refusal'), /TypeError.*needs an injector/);
  }

  // The menu opens inside an effect of the app's, which then ends.
  await page.evaluate(`undo = follow(); count = cell(0); calls = 0;
    registry.register('s', () => (calls++, [{ id: 'n', label: 'N ' + count.get() }]));
    inEffect(() => void showMenu({ surface: 's', x: 9, y: 9 }))`);
  for (const count of [1, 2]) {
    await page.evaluate(`count.set(${count})`);
    await page.menu.row(`N ${count}`);
  }
  assert.equal(await page.evaluate('calls'), 3);

  const LOOPS = {
    late: 'async () => { const seen = own.get(); await new Promise((done) => setTimeout(done, 5)); own.set(seen + 1) }',
    prompt: '() => void own.set(own.get() + 1)',
  };
  const rest = () =>
    page.evaluate('new Promise((done) => setTimeout(requestAnimationFrame, 100, done))');
  for (const [id, provider] of Object.entries(LOOPS)) {
    await page.evaluate(
      `own = cell(0); undoLoop = registry.plugin('${id}').register('s', ${provider})`,
    );
    // Only Svelte runs an effect again for a write of its own.
    if (id === 'late' || name === 'svelte') {
      await page.waitForFunction(`warnings.some((text) => text.includes('"${id}" keeps causing'))`);
    }
    await page.waitForFunction('own.get()');
    const rounds = await page.evaluate('own.get()');
    await rest();
    assert.equal(await page.evaluate('undoLoop(), own.get()'), rounds);
  }
  await page.evaluate('count.set(3)');
  await page.menu.row('N 3');

  await page.evaluate('undo(), count.set(4)');
  await rest();
  assert.deepEqual(await page.menu.labels(), ['N 3']);
}
