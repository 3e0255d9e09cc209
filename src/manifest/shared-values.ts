/** Values by name that several authors may set. The last one set counts, and undoing it brings back the one before. */
export class SharedValues<T> {
  readonly #byName = new Map<string, Map<unknown, T>>();
  readonly #current = new Map<string, T | undefined>();

  get(name: string): T | undefined {
    return this.#current.get(name);
  }

  /** Returns false if that changes nothing. */
  set(author: unknown, name: string, value: T): boolean {
    const values = this.#byName.get(name) ?? new Map<unknown, T>();
    values.delete(author);
    this.#byName.set(name, values.set(author, value));
    // An object may have been changed in place.
    const isSame = Object.is(this.get(name), value) && Object(value) !== value;
    this.#current.set(name, value);
    return !isSame;
  }

  /** Undoes what an author has set: under one name, or under all. */
  undo(author: unknown, names: Iterable<string> = this.#byName.keys()): void {
    for (const name of names) {
      const values = this.#byName.get(name);
      if (values?.delete(author)) this.#current.set(name, [...values.values()].at(-1));
    }
  }
}
