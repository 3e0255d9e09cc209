import { TabulatorFull } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.css';

export const table = new TabulatorFull('#widget', {
  height: 400,
  selectableRange: true,
  data: Array.from({ length: 200 }, (_, id) => ({ id, name: `Stock ${id}`, price: id })),
  columns: [
    { title: 'Name', field: 'name', width: 200 },
    {
      title: 'Price',
      field: 'price',
      width: 200,
      formatter: (cell) => `<b>${cell.getValue()}</b>`,
    },
  ],
});
const holder = () => document.querySelector('.tabulator-tableholder');
const cell = () => table.getRow(2).getCell('price');

window.widget = {
  target: () => document.querySelector('.tabulator-row:nth-child(3) b'),
  hasFocus: () => holder().contains(document.activeElement),
  nameOf: ({ name }) => name,
  update: () => void cell().setValue(99),
  state: () => [table.getRanges().map((range) => range.getTopEdge()), holder().scrollTop],
};
