import { CommandRegistry } from '@lumino/commands';
import { ContextMenu } from '@lumino/widgets';
import '@lumino/widgets/style/index.css';

export const rowSelector = '.lm-Menu-item';

export function setUp(area, labels) {
  const commands = new CommandRegistry();
  const menu = new ContextMenu({ commands });
  for (const label of labels) {
    commands.addCommand(label, { label, execute() {} });
    menu.addItem({ command: label, selector: '#area' });
  }
  area.addEventListener('contextmenu', (event) => menu.open(event) && event.preventDefault());
}
