import * as L from 'leaflet';
import 'leaflet/dist/leaflet.css';

export const map = L.map('widget').setView([10, 20], 6);
const icon = (text) => L.divIcon({ html: `<b>${text}</b>`, iconSize: [30, 30] });
export const marker = L.marker([10, 20], { icon: icon('A') }).addTo(map);

window.widget = {
  target: () => marker.getElement(),
  focus: () => marker.getElement().focus(),
  hasFocus: () => map.getContainer().contains(document.activeElement),
  nameOf: ({ lat, lng }) => `${Math.round(lat)} ${Math.round(lng)}`,
  update: () => void marker.setIcon(icon('B')),
  state: () => [map.getCenter(), map.getZoom()],
};
