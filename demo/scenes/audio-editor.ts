import { dotPath, registry } from 'cm-menu';
import { html, svg } from 'lit';
import { customizeItem, done, type Scene } from '../app.js';

const recording = (): number[] =>
  Array.from(
    { length: 160 },
    (_, index) => Math.sin(index / 2.2) * Math.sin(index / 17) * 0.5 + Math.sin(index * 2.1) * 0.1,
  );

let samples = recording();
let showsEditor = true;

const isClosed = (): boolean => !samples.length;
const apply = (status: string, effect: (sample: number, index: number) => number) => (): void => {
  samples = samples.map(effect);
  done(status);
};
const load = (status: string, source: () => number[]) => (): void => {
  samples = source();
  done(status);
};
const amplify = {
  disabled: isClosed,
  onClick: apply('Amplified.', (sample) => Math.tanh(sample * 1.5)),
};
const smooth = {
  disabled: isClosed,
  onClick: apply('Smoothed.', (sample, index) => (sample + (samples[index + 1] ?? 0)) / 2),
};

const effects = registry.plugin('effects', { label: 'Effects' });
effects.add('SampleEditor.Wave', [
  { ...dotPath('effectsgroup.Smooth'), order: 200, ...smooth },
  { ...dotPath('effectsgroup.Amplitude.Amplify'), order: 200, ...amplify },
]);
registry.define('SampleEditor.Wave', { groups: ['*', 'settings'] });
registry.add('SampleEditor.Wave', [
  {
    ...dotPath('editgroup.Paste'),
    order: 100,
    onClick: load('Pasted.', () => [...samples, ...recording().slice(0, 40)]),
  },
  customizeItem,
]);

const root = { root: true };
registry.define('audio-bar', { label: 'Audio editor' });
registry.add('audio-bar', [
  {
    ...dotPath('File.openclose.Open', root),
    order: 10,
    shortcut: 'Mod+O',
    onClick: load('Opened.', recording),
  },
  {
    ...dotPath('File.openclose.Close', root),
    order: 11,
    disabled: isClosed,
    onClick: load('Closed.', () => []),
  },
  {
    ...dotPath('View.pluginsgroup.Show Sample Editor', root),
    type: 'checkbox',
    order: 20,
    checked: () => showsEditor,
    onClick: (_, { checked }) => {
      showsEditor = checked;
      done(checked ? 'Showing the editor.' : 'Hid the editor.');
    },
  },
]);
effects.add('audio-bar', [
  {
    ...dotPath('Effects.100.Amplitude.Amplify', root),
    order: 30,
    shortcut: 'Mod+Shift+A',
    ...amplify,
  },
  { ...dotPath('Effects.200.Smooth', root), order: 31, ...smooth },
]);

export const audioEditor: Scene = {
  id: 'audio',
  chapter: 'ordering',
  files: ['scenes/audio-editor.ts'],
  title: 'Audio editor',
  hint: 'Dotted paths fill a menu bar and the waveform’s menu. Close the file, and the effects are disabled.',
  surfaces: ['audio-bar', 'SampleEditor.Wave'],
  render: () =>
    html`<div class="card">
      <cm-menubar name="audio-bar" shortcuts="global"></cm-menubar>
      <cm-surface name="SampleEditor.Wave" ?hidden=${!showsEditor}>
        <svg
          class="wave"
          viewBox="0 -1 ${samples.length || 1} 2"
          preserveAspectRatio="none"
          tabindex="0"
          role="img"
          aria-label="Waveform"
        >
          ${samples.map((sample, index) => svg`<rect x=${index} y=${-Math.abs(sample)} width="0.6" height=${Math.abs(sample) * 2} />`)}
        </svg>
      </cm-surface>
    </div>`,
};
