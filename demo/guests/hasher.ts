// A plugin in a worker. It sees a file's name, and the demo's switch.
import { connectHost } from 'cm-menu/guest';

const plugin = await connectHost<{ name: string; shouldHang: boolean }>();

async function hashOf(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return new DataView(digest).getUint32(0).toString(16).padStart(8, '0');
}

plugin.register('isolated', async ({ name, shouldHang }) => {
  while (shouldHang);
  const hash = await hashOf(name);
  return [
    {
      label: 'Show name’s hash',
      description: 'Computed in a worker',
      icon: 'hash',
      group: 'plugins',
      onClick: () => postMessage(`${name} hashes to ${hash}.`),
    },
  ];
});
