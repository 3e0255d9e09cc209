import { writable } from 'svelte/store';

// Stands in for the app's router.
export const route = writable('/');

export function navigate(href: string): void {
  history.pushState(null, '', href);
  route.set(href);
}
