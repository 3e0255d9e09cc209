import { registry, type SelectDetail } from 'cm-menu';
import { html, nothing, svg } from 'lit';
import { customizeItem, done, type Scene } from '../app.js';
import { oneTabStop } from '../one-tab-stop.js';

interface Place {
  name: string;
  latitude: number;
  longitude: number;
}

declare module 'cm-menu/core' {
  interface Surfaces {
    spatial: Place | null;
  }
}

const PLACES: Place[] = [
  { name: 'Reykjavík', latitude: 64, longitude: -22 },
  { name: 'Vancouver', latitude: 49, longitude: -123 },
  { name: 'Cairo', latitude: 30, longitude: 31 },
  { name: 'Tokyo', latitude: 36, longitude: 140 },
  { name: 'Lima', latitude: -12, longitude: -77 },
  { name: 'Cape Town', latitude: -34, longitude: 18 },
  { name: 'Perth', latitude: -32, longitude: 116 },
];

const RADIANS = Math.PI / 180;
const PROJECTIONS = {
  Equirectangular: (latitude: number): number => -latitude,
  'Equal area': (latitude: number): number => -90 * Math.sin(latitude * RADIANS),
};

const layers = { Grid: true, Names: true };
let projection: keyof typeof PROJECTIONS = 'Equirectangular';

const tell =
  (label: string) =>
  (place: Place | null): void =>
    done(`${label} on ${place?.name ?? 'the map'}.`);

registry.plugin('tools', { label: 'Tools' }).add('spatial', {
  type: 'section',
  label: 'Tools',
  tooltip: 'Two plugins fill this section',
  items: [
    {
      label: 'One',
      items: [
        {
          label: 'Two',
          items: [
            { label: 'Item 1', order: 10, onClick: tell('Item 1') },
            {
              label: 'Item 2',
              order: 30,
              visible: (place, { selection }) =>
                selection.length === 1 && !!place && place.latitude < 0,
              onClick: tell('Item 2'),
            },
          ],
        },
      ],
    },
  ],
});
registry.plugin('extras', { label: 'Extras' }).add('spatial', {
  label: 'Extra',
  order: 20,
  path: ['Tools', 'One', 'Two'],
  onClick: tell('Extra'),
});

registry.add('spatial', [
  { id: 'coordinates', label: 'Show coordinates', visible: (place) => !!place },
  customizeItem,
]);
registry.register('spatial', () => [
  {
    type: 'section',
    label: 'Layers',
    items: (['Grid', 'Names'] as const).map((layer) => ({
      type: 'checkbox',
      label: layer,
      checked: layers[layer],
      keepOpen: true,
      onClick: (_, { checked }) => {
        layers[layer] = checked;
        done(`${layer} ${checked ? 'on' : 'off'}.`);
      },
    })),
  },
  {
    type: 'section',
    label: 'Projection',
    items: (['Equirectangular', 'Equal area'] as const).map((name) => ({
      type: 'radio',
      label: name,
      checked: projection === name,
      onClick: () => done(`${(projection = name)} projection.`),
    })),
  },
]);

/** "Show coordinates" has no `onClick`. */
function onSelect({ detail: { id, payload } }: CustomEvent<SelectDetail<Place>>): void {
  if (id === 'coordinates') done(`${payload.name}: ${payload.latitude}°, ${payload.longitude}°.`);
}

export const map: Scene = {
  id: 'map',
  chapter: 'hosting',
  files: ['scenes/map.ts', 'one-tab-stop.ts'],
  title: 'Map',
  hint: 'The places are SVG shapes. Tools › One › Two has Item 2 only south of the equator.',
  surfaces: ['spatial'],
  render() {
    const y = PROJECTIONS[projection];
    const parallels = [-60, -30, 0, 30, 60].map((latitude) => `M-180 ${y(latitude)}H180`);
    const meridians = Array.from({ length: 11 }, (_, index) => `M${index * 30 - 150} -90V90`);
    return html`<cm-surface
      id="spatial"
      selector="g, svg"
      .payload=${({ dataset }: SVGElement) => PLACES.find(({ name }) => name === dataset.name) ?? null}
      @cm-select=${onSelect}
    >
      <svg
        class="card map"
        viewBox="-180 -90 360 180"
        direction="ltr"
        role="group"
        aria-label="Map"
        ${oneTabStop('g')}
      >
        ${layers.Grid ? svg`<path d=${[...parallels, ...meridians].join('')} />` : nothing}
        ${PLACES.map(
          ({
            name,
            latitude,
            longitude,
          }) => svg`<g data-name=${name} role="img" aria-label=${name} transform="translate(${longitude} ${y(latitude)})">
            <circle r="3.5" />${layers.Names ? svg`<text x="6" y="2">${name}</text>` : nothing}
          </g>`,
        )}
      </svg>
    </cm-surface>`;
  },
};
