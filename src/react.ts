'use client';

export { Menubar, Surface, Toolbar } from './react/elements.js';
export { Items } from './react/items.js';
export type {
  ItemsProps,
  MenubarProps,
  ReactItem,
  SurfaceProps,
  ToolbarProps,
} from './react/props.js';
export { useWatch } from './react/use-watch.js';
