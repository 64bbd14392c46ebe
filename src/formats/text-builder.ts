/** Code units are turned into a string this many at a time. */
const CHUNK = 4096;
/** A longer piece is kept as it is. */
const SHORT_PIECE = 64;

/**
 * Builds a long text from many tiny pieces. With `+=`, each piece would be an object that the engine has to
 * allocate, keep alive, and visit again when the text is first read.
 */
export class TextBuilder {
  private text = "";
  private readonly units: number[] = [];
  private count = 0;

  add(piece: string): void {
    if (piece.length > SHORT_PIECE) {
      this.flush();
      this.text += piece;
      return;
    }
    const { units } = this;
    let { count } = this;
    for (let i = 0; i < piece.length; i++) units[count++] = piece.charCodeAt(i);
    this.count = count;
    if (count >= CHUNK) this.flush();
  }

  addUnit(unit: number): void {
    this.units[this.count++] = unit;
    if (this.count >= CHUNK) this.flush();
  }

  /** Adds a short text between two `quote`s, unless `needsEscape` holds for one of its units. Tells whether it did. */
  addQuoted(text: string, quote: number, needsEscape: (unit: number) => boolean): boolean {
    if (text.length > SHORT_PIECE) return false;
    const { units } = this;
    let { count } = this;
    units[count++] = quote;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (needsEscape(unit)) return false;
      units[count++] = unit;
    }
    this.count = count;
    this.addUnit(quote);
    return true;
  }

  finish(): string {
    this.flush();
    return this.text;
  }

  private flush(): void {
    this.text += String.fromCharCode.apply(undefined, this.units.slice(0, this.count));
    this.count = 0;
  }
}
