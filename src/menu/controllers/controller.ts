import type { LitElement, ReactiveController } from 'lit';
import type { Level } from '../level.js';
import type { Session } from '../session.js';

/** One behaviour of an open menu. */
export abstract class Controller implements ReactiveController {
  #stop?: () => void;

  constructor(
    protected readonly host: LitElement,
    protected readonly session: Session,
  ) {
    host.addController(this);
  }

  /** Subscribes to whatever the behaviour needs, and returns its clean-up. */
  protected start?(): () => void;

  hostConnected(): void {
    this.#stop = this.start?.();
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  protected get root(): ShadowRoot {
    return this.host.renderRoot as ShadowRoot;
  }

  /** The levels that are on screen: none while the menu waits for its first rows. */
  protected get shown(): Level[] {
    return this.session.isShown && this.session.isOpen ? this.session.levels.shown : [];
  }

  protected find(id: string): HTMLElement | null {
    return this.root.getElementById(id);
  }

  /** The level and line that a node is in. The index is -1 between lines. */
  protected locate(node: EventTarget | null): [level: Level, index: number] | undefined {
    // Custom content may have ids of its own, so only our own elements are asked.
    const id = (node as Element | null)?.closest('[part~=item],[part=menu]')?.id ?? '';
    const [depth = NaN, index = -1] = id.match(/\d+/g)?.map(Number) ?? [];
    const level = this.session.levels.open[depth];
    return level && [level, index];
  }
}
