/** How deep submenus, sections and paths may nest. */
export const MAX_DEPTH = 32;
