import { CommandRegistry } from '@lumino/commands';
import { CommandPalette, Widget } from '@lumino/widgets';
import '@lumino/default-theme/style/index.css';

export const rowSelector = '.lm-CommandPalette-itemLabel';

export function setUp(area, labels) {
  const commands = new CommandRegistry();
  const palette = new CommandPalette({ commands });
  for (const label of labels) commands.addCommand(label, { label, execute() {} });
  palette.addItems(labels.map((command) => ({ command, category: '' })));
  palette.node.style.cssText =
    'position: fixed; top: 100px; left: 360px; width: 560px; height: 450px';
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') Widget.detach(palette);
    if (key !== 'F2') return;
    palette.inputNode.value = '';
    palette.refresh();
    Widget.attach(palette, document.body);
    palette.activate();
  });
}
