/** Keeps the icons that need the page's style sheets or sprites among an element's own children. */
export class PageIcons {
  #shown = new Set<Element>();

  constructor(readonly host: Element) {}

  show(views: readonly { pageIcon?: Element }[]): void {
    const icons = new Set(views.flatMap(({ pageIcon }) => pageIcon ?? []));
    for (const icon of this.#shown) if (!icons.has(icon)) icon.remove();
    for (const icon of icons) if (icon.parentNode !== this.host) this.host.append(icon);
    this.#shown = icons;
  }
}

/** Removes those that have come with a snapshot of the page. */
export function removeDeadIcons(host: Element): void {
  for (const child of [...host.children]) if (/^icon-\d+$/.test(child.slot)) child.remove();
}
