import cytoscape from 'cytoscape';

const container = document.querySelector('#widget');
export const cy = cytoscape({
  container,
  layout: { name: 'preset', fit: false },
  elements: [{ data: { id: 'a' }, position: { x: 200, y: 150 } }],
});

window.widget = {
  point() {
    const { left, top } = container.getBoundingClientRect();
    return [left + 200, top + 150];
  },
  focus() {
    cy.$('#a').select();
    container.focus();
  },
  nameOf: ({ id }) => id,
  update: () => void cy.add({ data: { id: 'b' }, position: { x: 50, y: 50 } }),
  state: () => [cy.zoom(), cy.pan(), cy.$('#a').position()],
};
