import { signal } from '@angular/core';

// Stands in for the app's router.
export const route = signal('/');

export function navigate(href: string): void {
  history.pushState(null, '', href);
  route.set(href);
}
