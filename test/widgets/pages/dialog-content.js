/** What every dialog holds: the recipe's surface, or a list for the recipe's listener. */
export function fill(holder, { html, onContextMenu }, isOpen) {
  holder.innerHTML = html ?? '<ul><li tabindex="0">notes.md</li></ul>';
  const row = holder.querySelector('li');
  if (onContextMenu) row.addEventListener('contextmenu', onContextMenu);
  window.widget = {
    target: () => !document.getAnimations().length && row,
    focus: () => row.focus(),
    hasFocus: () => document.activeElement === row,
    nameOf: () => 'notes.md',
    update: () => void (row.textContent = 'notes.md (saved)'),
    state: () => isOpen(),
  };
}
