import { Command } from 'cmdk';
import { createElement as h, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const rowSelector = '[cmdk-item]';

function Palette({ labels }) {
  const [open, onOpenChange] = useState(false);
  useEffect(() => addEventListener('keydown', ({ key }) => key === 'F2' && onOpenChange(true)), []);
  const items = labels.map((label) => h(Command.Item, { key: label }, label));
  const style = { position: 'fixed', top: 100, left: 360, width: 560, background: 'white' };
  const list = h(Command.List, { style: { maxHeight: 400, overflow: 'auto' } }, items);
  return h(Command.Dialog, { open, onOpenChange, style }, h(Command.Input), list);
}

export function setUp(area, labels) {
  flushSync(() => createRoot(area).render(h(Palette, { labels })));
}
