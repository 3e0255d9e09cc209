import { Component, CUSTOM_ELEMENTS_SCHEMA, DestroyRef, inject, signal } from '@angular/core';
import type { ItemList } from 'cm-menu';

/** A button that follows a timer, and a checkbox on state that is replaced and never changed. */
@Component({
  selector: 'app-notes',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <cm-surface live [payload]="notes()" [items]="items">
      <h3>Wraps: {{ notes().wraps }}</h3>
      <cm-toolbar name="notes" [items]="buttons" />
    </cm-surface>
  `,
})
export class Notes {
  protected readonly notes = signal({ wraps: false });
  private readonly seconds = signal(0);

  protected readonly items: ItemList<{ wraps: boolean }> = [
    {
      type: 'checkbox',
      label: 'Wrap',
      keepOpen: true,
      checked: ({ wraps }) => wraps,
      onClick: (before) => this.notes.set({ ...before, wraps: !before.wraps }),
    },
  ];
  protected readonly buttons: ItemList = [
    { label: () => `Save after ${this.seconds()} s`, onClick: () => this.seconds.set(0) },
  ];

  constructor() {
    const timer = setInterval(() => this.seconds.update((before) => before + 1), 1000);
    inject(DestroyRef).onDestroy(() => clearInterval(timer));
  }
}
