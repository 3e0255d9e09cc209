import 'cm-menu/toolbar';
import {
  afterNextRender,
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  DestroyRef,
  inject,
  signal,
  type ApplicationConfig,
} from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import type { ItemList } from 'cm-menu';
import { Files } from './files';
import { provideMenus } from './menus';

@Component({
  selector: 'app-home',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <main>
      <cm-menubar [items]="roots" />
      <cm-toolbar name="tools" [items]="buttons" />
      <div style="display: grid; grid-template-columns: 1fr 1fr">
        <cm-surface selector="p" [items]="links">
          <p>First</p>
          <input aria-label="Name" />
        </cm-surface>
      </div>
      <footer>End</footer>
    </main>
  `,
})
export class Home {
  private readonly ticks = signal(0);
  protected readonly roots: ItemList = [{ label: 'File', items: [{ label: 'New' }] }];
  protected readonly buttons: ItemList = [{ label: () => `Save ${this.ticks()}` }];
  protected readonly links: ItemList = [{ type: 'link', label: 'Settings', href: '/settings' }];

  constructor() {
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => {
      const timer = setInterval(() => this.ticks.update((before) => Math.min(before + 1, 3)), 100);
      destroyRef.onDestroy(() => clearInterval(timer));
    });
  }
}

@Component({ selector: 'app-settings', template: '<h1>{{ title }}</h1>' })
export class Settings {
  protected readonly title = 'Settings';
}

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
export class App {} // eslint-disable-line @typescript-eslint/no-extraneous-class -- it only has a template

export const config: ApplicationConfig = {
  providers: [
    provideRouter([
      { path: '', component: Home },
      { path: 'files', component: Files },
      { path: 'settings', component: Settings },
    ]),
    provideClientHydration(),
    provideMenus(),
  ],
};
