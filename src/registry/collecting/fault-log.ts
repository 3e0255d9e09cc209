/** The faults that a view has reported, by their messages. Each is reported once for as long as it lasts. */
export class FaultLog {
  readonly reported = new Set<string>();
  readonly #sinceRefresh = new Set<string>();

  note(message: string): void {
    this.#sinceRefresh.add(message);
  }

  /** Called at each refresh. A fault that has not happened since the last one is news if it comes back. */
  forgetMended(): void {
    for (const message of this.reported) {
      if (!this.#sinceRefresh.has(message)) this.reported.delete(message);
    }
    this.#sinceRefresh.clear();
  }

  forgetAll(): void {
    this.reported.clear();
  }
}
