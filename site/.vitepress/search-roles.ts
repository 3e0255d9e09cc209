import type { Plugin } from 'vitepress';

const CORRECTIONS: [wrong: RegExp, right: string][] = [
  // A button hides what is inside it from screen readers, and here that is the whole search.
  [/role="button"[^]*?aria-haspopup="listbox"/, 'role="dialog" aria-modal="true"'],
  // An option may hold no link, so the link becomes the option.
  [/(:id="'localsearch-item-[^]*?role="option")\s*>\s*<a/, 'role="presentation"><a $1'],
  [/:aria-label="\[\.\.\.p\.titles.*/, ''],
  [/<kbd :aria-label/g, '<kbd role="img" :aria-label'],
];

/** Corrects the roles in the template of VitePress's search, which has no options for them. */
export const searchRoles: Plugin = {
  name: 'search-roles',
  enforce: 'pre',
  transform: (code, file) =>
    file.endsWith('/VPLocalSearchBox.vue')
      ? CORRECTIONS.reduce((text, [wrong, right]) => text.replace(wrong, right), code)
      : undefined,
};
