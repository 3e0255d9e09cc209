const TICKS = 4;

/**
 * Barks when a guest has given no sign of life for `timeout` milliseconds. It counts ticks, not time,
 * so that a busy page or a sleeping laptop is not taken for a hung guest.
 */
export class Watchdog {
  #timer?: ReturnType<typeof setInterval>;

  constructor(
    readonly timeout: number,
    readonly onQuiet: () => void,
    readonly onHang: () => void,
  ) {}

  /** Starts counting, unless it is already. */
  watch(): void {
    let ticks = 0;
    this.#timer ??= setInterval(() => {
      ticks++;
      if (ticks === 1) this.onQuiet();
      if (ticks === TICKS) this.onHang();
    }, this.timeout / TICKS);
  }

  rest(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
