import { Content, Item, Portal, Root, Trigger } from '@radix-ui/react-context-menu';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export const rowSelector = '[role=menuitem]';

export function setUp(area, labels) {
  const items = labels.map((label) => h(Item, { key: label }, label));
  const trigger = h(Trigger, { style: { display: 'block', minHeight: '100vh' } });
  const style = { background: 'white', maxHeight: '90vh', overflow: 'auto' };
  flushSync(() =>
    createRoot(area).render(h(Root, null, trigger, h(Portal, null, h(Content, { style }, items)))),
  );
}
