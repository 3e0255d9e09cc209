/** What a picker's provider or a `search` provider is asked, and how far its rows lag behind that. */
export class Question {
  /** The text that the provider has been called with. */
  readonly asked: string;
  /** The text that the rows are for. While the call is pending, that is an earlier text, or none. */
  shown: string | undefined;
  /** Set once a keystroke has made the call useless. The next call comes when typing pauses. */
  isPostponed = false;
  /** Whether the provider has returned a promise since the list opened. */
  hasBeenLate: boolean;
  /** Aborts when the rows have gone. */
  readonly ending = new AbortController();

  constructor(
    /** The key of the search field that the provider listens to. */
    readonly field: string,
    /** What that field holds now. */
    public typed: string,
    /** False for a `search` provider, whose answer to an empty field is a part of the menu. */
    readonly isOfPicker: boolean,
    earlier?: Question,
  ) {
    this.asked = typed;
    this.shown = earlier?.shown;
    this.hasBeenLate = !!earlier?.hasBeenLate;
  }

  /** Whether the answer is shown as given, apart from the arranged menu. */
  get givesResults(): boolean {
    return this.isOfPicker || !!this.typed;
  }

  /** False once a search field has been emptied, since its results must not stand in among the menu's own items. */
  get takesStandIns(): boolean {
    return this.givesResults || !this.shown;
  }

  /** Whether the provider has to be called again for what is typed now. */
  get isOvertaken(): boolean {
    return this.isPostponed || this.typed !== this.asked;
  }
}
