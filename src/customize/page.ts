/** What one of the dialogs puts into the frame that they share. */
export interface Page {
  readonly title: string;
  /** What the last edit has done. A `note` is shown, and an `announcement` is only spoken. */
  readonly note: string;
  readonly announcement: string;
  readonly canResetAll: boolean;
  /** Reads the registry as it is now. */
  sync(): void;
  /** `matches` tells whether some text has all the words of the search. */
  render(matches: (text: string) => boolean, query: string): unknown;
  resetAll(): void;
  /** Hears each key first. Returns true if it has taken the key. */
  takeKey?(event: KeyboardEvent): boolean;
  end(): void;
}

/** A person's edit must show at once, since their next one goes by what shows. */
export type OnChange = (isEdit: boolean) => void;
