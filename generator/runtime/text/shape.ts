/** A pattern that a record is recognised by. Each group on the way to the record asks about the same text. */
export class Shape {
  private readonly pattern: RegExp;
  private lastMatch: string | undefined = undefined;

  constructor(pattern: RegExp) {
    this.pattern = pattern;
  }

  test(text: string): boolean {
    if (text !== this.lastMatch && !this.pattern.test(text)) return false;
    this.lastMatch = text;
    return true;
  }
}
