// A line of text that stands where the menu stood. It takes no focus, so that the keys which it names work at once.
import type { CmMenu } from '../menu/cm-menu.js';
import { css } from '../menu/css.js';
import { clamp, MARGIN } from '../menu/placement.js';
import { hostStyles, theme } from '../menu/theme.js';
import { all, capture, onEach, type Stop } from '../page/events/listen.js';
import { spotOutside } from '../page/place/spot.js';
import { stand } from '../page/place/stand.js';
import { showOnTop } from '../page/windows/simulated-dom.js';
import { visibleArea } from '../page/windows/viewport.js';
import { windowOf } from '../page/windows/windows.js';
import { notices } from '../surface/opening/current-menu.js';
import { create } from '../view/patch.js';
import type { Point } from '../view/real-moves.js';

/** For how many milliseconds it stays, unless the person does something. */
const SHOWN_FOR = 6000;
/** How many pixels below its point it stands, clear of the line of text there. */
const BELOW = 16;
/** Screen readers speak only what changes in an alert that they know of already. */
const SPEAKING_DELAY = 100;

const styles = css`
  ${theme}
  ${hostStyles}
  :host {
    pointer-events: none;
  }
  [part='status'] {
    width: max-content;
    max-width: min(24rem, 100vw - 3em);
    padding: 0.55em 0.9em;
    border: 1px solid var(--_border-color);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: var(--_shadow);
    color: var(--_text-color);
    font: var(--_font);
  }
  [role='alert'] {
    position: absolute;
    clip-path: inset(50%);
  }
`;

export function showNotice(text: string, near: Element, point: Point): void {
  notices.dismiss?.();
  const view = windowOf(near);
  const host: CmMenu = near.ownerDocument.adoptNode(document.createElement('cm-menu'));
  const line = create('div', { part: 'status', dir: 'auto', 'aria-hidden': true }, text);
  const alert = create('div', { role: 'alert' });
  const timers = [
    view.setTimeout(() => alert.append(text), SPEAKING_DELAY),
    view.setTimeout(() => dismiss(), SHOWN_FOR),
  ];

  const dismiss: Stop = all(
    () => (notices.dismiss = undefined),
    () => timers.forEach((timer) => view.clearTimeout(timer)),
    capture(
      view,
      onEach(['keydown', 'pointerdown', 'contextmenu', 'wheel'], () => dismiss()),
    ),
    host.show(styles, (root) => {
      root.append(line, alert);
      return { update: () => place(host, point), stop: all() };
    }),
    stand(host, spotOutside(near), near, () => dismiss()),
  );
  notices.dismiss = dismiss;
}

function place(host: HTMLElement, { x, y }: Point): void {
  if (!host.isConnected) return;
  showOnTop(host);
  const area = visibleArea(windowOf(host));
  const { width, height } = host.getBoundingClientRect();
  host.style.left = `${clamp(x, area.x + MARGIN, area.x + area.width - width - MARGIN)}px`;
  host.style.top = `${clamp(y + BELOW, area.y + MARGIN, area.y + area.height - height - MARGIN)}px`;
}
