import { Feature, Map, View } from 'ol';
import { Point } from 'ol/geom.js';
import { Vector as VectorLayer } from 'ol/layer.js';
import 'ol/ol.css';
import { Vector as VectorSource } from 'ol/source.js';

const layer = () =>
  new VectorLayer({ source: new VectorSource({ features: [new Feature(new Point([1e6, 2e6]))] }) });
const view = new View({ center: [1e6, 2e6], zoom: 6 });
const holder = document.querySelector('#widget');
holder.tabIndex = 0;
export const map = new Map({ target: holder, view, layers: [layer()] });

window.widget = {
  target: () => holder.querySelector('canvas') && holder,
  focus: () => holder.focus(),
  hasFocus: () => document.activeElement === holder,
  nameOf: (point) => point.map((metres) => Math.round(metres / 1e5)).join(' '),
  update() {
    map.setLayers([layer()]);
    map.renderSync();
  },
  state: () => [view.getCenter(), view.getZoom()],
};
