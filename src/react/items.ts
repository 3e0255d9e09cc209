import { useEffect, useInsertionEffect, type ReactNode } from 'react';
import { checkName, refuse } from '../model/expect.js';
import { addAs } from '../registry/contributing/add-as.js';
import { globalRegistry } from '../registry/contributing/global-registry.js';
import { markSearching } from '../registry/contributing/searching.js';
import { tellViews } from '../registry/following/news.js';
import { announceChange } from '../registry/parents.js';
import { hasOlderViews } from '../registry/revision.js';
import { checkRegistry } from '../registry/store.js';
import { copySurfaces } from '../registry/contributing/contributor.js';
import type { SurfaceName } from '../registry/types.js';
import type { ItemsProps } from './props.js';
import { useAfterRender } from './use-after-render.js';
import { useOwnItems } from './use-own-items.js';

/**
 * Adds a list or a provider to a surface for as long as it is mounted. It draws nothing.
 *
 * @example
 * <Items surface="files" items={[{ label: 'Star', onClick: (file) => star(file) }]} />
 */
export function Items<S extends SurfaceName>(props: ItemsProps<S>): ReactNode {
  const { items, search, plugin, registry = globalRegistry() } = props;
  const surfaces = copySurfaces(props.surface);
  refuse(checkRegistry('registry', registry));
  refuse(plugin !== undefined && checkName('plugin', plugin));
  const { list, portals } = useOwnItems(items);

  useEffect(() => addAs(registry, plugin, surfaces, list), [registry, plugin, surfaces.join('\n')]);
  useInsertionEffect(() => markSearching(list, !!search));
  useInsertionEffect(() => tellViews({ kind: 'render', registry, surfaces }));
  useAfterRender(() => {
    if (hasOlderViews(registry)) announceChange(registry);
  });
  return portals;
}
