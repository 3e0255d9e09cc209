import { afterNextRender, Component, DestroyRef, inject, model, output } from '@angular/core';
import { registry } from 'cm-menu';
import type { Mod } from './mods';

@Component({ selector: 'app-mod-plugin', template: '<small>The plugin is loaded.</small>' })
export class ModPlugin {
  readonly compact = model.required<boolean>();
  readonly remove = output<readonly Mod[]>();

  constructor() {
    const destroyRef = inject(DestroyRef);
    // Only in the browser: on a server, every request would share the global registry.
    afterNextRender(() => {
      const unregister = registry.register('modlist', (mod, { selection }) => [
        {
          label: `Remove ${selection.length} from ${mod.name}`,
          onClick: () => this.remove.emit(selection),
        },
        {
          type: 'checkbox',
          label: 'Compact',
          keepOpen: true,
          checked: this.compact(),
          onClick: (_, { checked }) => this.compact.set(checked),
        },
      ]);
      destroyRef.onDestroy(unregister);
    });
  }
}
