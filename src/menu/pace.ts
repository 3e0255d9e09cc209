/** After this many milliseconds of waiting, a level says that more is coming. */
const LOADING_DELAY = 150;

/** The timing of late answers: when they are shown, and when the wait for them is. */
export class Pace {
  /** Whether the wait for a provider has become long enough to show. */
  isSlow = false;
  /** True while answers can still make the first paint. Until then, nobody has aimed at anything. */
  isUnseen = true;
  #hasHadFrame = false;
  #frame = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly update: () => void) {}

  /** Updates in the next frame, so that a burst of answers costs one arranging. */
  updateSoon(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#hasHadFrame = true;
      this.update();
    });
  }

  /** Told after each update whether any provider is pending. */
  follow(isWaiting: boolean): void {
    this.isUnseen &&= isWaiting && !this.#hasHadFrame;
    if (this.isUnseen) this.updateSoon();
    if (isWaiting) {
      this.#timer ??= setTimeout(() => {
        this.isSlow = true;
        this.update();
      }, LOADING_DELAY);
    } else if (this.#timer) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.isSlow = false;
    }
  }

  stop(): void {
    if (this.#frame) cancelAnimationFrame(this.#frame);
    this.follow(false);
  }
}
