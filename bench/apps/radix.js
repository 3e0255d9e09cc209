import { Content, Item, Portal, Root, Trigger } from '@radix-ui/react-context-menu';
import { Command } from 'cmdk';
import { createElement as h } from 'react';

export const App = ({ open }) => [
  h(Root, null, h(Trigger, null, 'File'), h(Portal, null, h(Content, null, h(Item, null, 'Open')))),
  h(
    Command.Dialog,
    { open },
    h(Command.Input),
    h(Command.List, null, h(Command.Item, null, 'Open')),
  ),
];
