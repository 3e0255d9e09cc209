import { AllCommunityModule, createGrid, ModuleRegistry } from 'ag-grid-community';

ModuleRegistry.registerModules([AllCommunityModule]);
const rowData = Array.from({ length: 200 }, (_, id) => ({
  id: `${id}`,
  name: `Stock ${id}`,
  price: id,
}));
export const grid = createGrid(document.querySelector('#widget'), {
  rowData,
  getRowId: ({ data }) => data.id,
  columnDefs: [
    { field: 'name' },
    { field: 'price', cellRenderer: ({ value }) => `<b>${value}</b>` },
  ],
});
const cell = () => document.querySelector('[row-id="2"] [col-id=price]');

window.widget = {
  target: () => cell()?.querySelector('b'),
  focus: () => grid.setFocusedCell(2, 'price'),
  hasFocus: () => document.activeElement === cell(),
  nameOf: ({ name }) => name,
  update() {
    grid.getRowNode('2').setDataValue('price', 99);
    grid.redrawRows();
  },
  addButtons() {
    const buttons = { width: 260, cellRenderer: () => '<cm-toolbar reveal></cm-toolbar>' };
    grid.setGridOption('columnDefs', [...grid.getColumnDefs(), buttons]);
  },
  state: () => [
    grid.getFocusedCell()?.rowIndex,
    grid.getVerticalPixelRange(),
    grid.getEditingCells(),
  ],
};
