import { Wunderbaum } from 'wunderbaum';
import 'wunderbaum/dist/wunderbaum.css';

const element = document.querySelector('#widget');
export const tree = new Wunderbaum({
  element,
  debugLevel: 0,
  source: Array.from({ length: 100 }, (_, index) => ({ key: `${index}`, title: `File ${index}` })),
});
export { Wunderbaum };

window.widget = {
  target: () =>
    [...element.querySelectorAll('.wb-title')].find((title) => title.textContent === 'File 2'),
  async focus() {
    await tree.findKey('2').setActive();
    element.focus();
  },
  hasFocus: () => element.contains(document.activeElement),
  nameOf: ({ key }) => `File ${key}`,
  update: () => tree.update('structure', { immediate: true }),
  state: () => [tree.getActiveNode()?.key, element.scrollTop],
};
