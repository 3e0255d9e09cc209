import { ref } from 'vue';

// Stands in for the app's router.
export const route = ref('/');

export function navigate(href: string): void {
  history.pushState(null, '', href);
  route.value = href;
}
