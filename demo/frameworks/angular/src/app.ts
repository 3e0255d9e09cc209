import 'cm-menu';
import 'cm-menu/toolbar';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { ModPlugin } from './mod-plugin';
import { MODS, type Mod } from './mods';
import { Notes } from './notes';
import { Profile } from './profile';

@Component({
  selector: 'app-root',
  imports: [ModPlugin, Notes, Profile],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <cm-surface
      name="modlist"
      selector="li"
      [payload]="modOf"
      [selection]="selected()"
      (contextmenu-request)="asked.set($event.detail.payload.name)"
    >
      <ul>
        @for (mod of mods(); track mod.id) {
          <li [attr.data-id]="mod.id">
            <label
              ><input
                type="checkbox"
                [checked]="selected().includes(mod)"
                (change)="toggle(mod)"
              />{{ mod.name }}</label
            >
          </li>
        }
      </ul>
    </cm-surface>
    <label
      ><input
        id="plugin"
        type="checkbox"
        [checked]="pluginOn()"
        (change)="pluginOn.set(!pluginOn())"
      />Plugin</label
    >
    @if (pluginOn()) {
      <app-mod-plugin [(compact)]="compact" (remove)="remove($event)" />
    }
    <p>Asked: {{ asked() }}. Compact: {{ compact() }}.</p>
    <app-profile />
    @if (mods()[0]; as mod) {
      <cm-toolbar name="modlist" label="First mod" [payload]="mod" />
    }
    <app-notes />
  `,
})
export class App {
  protected readonly mods = signal(MODS);
  protected readonly selected = signal<Mod[]>([]);
  protected readonly compact = signal(false);
  protected readonly pluginOn = signal(true);
  protected readonly asked = signal('');

  protected readonly modOf = (row: HTMLElement): Mod | undefined =>
    this.mods().find(({ id }) => id === row.dataset['id']);

  protected toggle(mod: Mod): void {
    this.selected.update((mods) =>
      mods.includes(mod) ? mods.filter((other) => other !== mod) : [...mods, mod],
    );
  }

  protected remove(gone: readonly Mod[]): void {
    this.mods.update((mods) => mods.filter((mod) => !gone.includes(mod)));
    this.selected.set([]);
  }
}
