import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  Injector,
  signal,
  ViewContainerRef,
} from '@angular/core';
import type { ItemList } from 'cm-menu';
import { route } from './router';
import { Stepper, UNIT } from './stepper';

@Component({
  selector: 'app-profile',
  providers: [{ provide: UNIT, useValue: 'backups' }],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <cm-surface name="profile" [items]="items">
      <cm-items hidden>
        <cm-item label="Settings" href="/settings" />
        <cm-item
          type="checkbox"
          item-id="sync"
          keep-open
          [checked]="syncs()"
          (cm-run)="syncs.set(!!$event.detail.checked)"
          >Sync {{ backups() }}</cm-item
        >
        @if (syncs()) {
          <cm-item label="Sync now" />
        }
      </cm-items>
      <h2 tabindex="0">Keeps {{ backups() }}, at {{ route() }}</h2>
    </cm-surface>
  `,
})
export class Profile {
  private readonly views = inject(ViewContainerRef);
  private readonly injector = inject(Injector);
  protected readonly backups = signal(0);
  protected readonly route = route;
  protected readonly syncs = signal(false);

  protected readonly items: ItemList = [
    {
      type: 'custom',
      label: 'Backups',
      mount: (container) => {
        const stepper = this.views.createComponent(Stepper, { injector: this.injector });
        stepper.instance.save.subscribe((count) => this.backups.set(count));
        container.append(stepper.location.nativeElement);
        return () => stepper.destroy();
      },
    },
  ];
}
