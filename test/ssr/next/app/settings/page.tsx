import type { ReactNode } from 'react';

export default function Settings(): ReactNode {
  return <h1>Settings</h1>;
}
