import { contentStart, matchAt } from "../formats/reading.js";

/** A stretch of a text, from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Splice extends Span {
  readonly text: string;
}

const LINE = /[^\r\n]*(?:\r\n?|\n)?/y;

/** A text and the changes to it. Every offset is one of the original, and the changes are made in one pass. */
export class DraftText {
  /** The line end that the text uses. */
  readonly newline: string;
  private readonly splices: Splice[] = [];

  constructor(readonly text: string) {
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  }

  /** In `text` each line ends in "\n". */
  replace(start: number, end: number, text: string): void {
    this.splices.push({ start, end, text: text.replaceAll("\n", this.newline) });
  }

  /** Insertions at one offset keep the order of the calls. */
  insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  remove(start: number, end: number): void {
    this.replace(start, end, "");
  }

  isChangedAt(offset: number): boolean {
    return this.splices.some(({ start, end }) => start <= offset && offset < end);
  }

  hasInsertionAt(offset: number): boolean {
    return this.splices.some(({ start, end }) => start === offset && end === offset);
  }

  /** A change inside a stretch that is removed goes with it. */
  result(): string {
    const parts: string[] = [];
    let copied = 0;
    for (const { start, end, text } of this.splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (start >= copied) parts.push(this.text.slice(copied, start), text);
      copied = Math.max(copied, end);
    }
    return parts.join("") + this.text.slice(copied);
  }

  isLineStart(offset: number): boolean {
    return offset <= contentStart(this.text) || /[\r\n]/.test(this.text[offset - 1]);
  }

  /** Where the spaces and tabs before an offset begin. */
  blanksStart(offset: number): number {
    let start = offset;
    while (this.text[start - 1] === " " || this.text[start - 1] === "\t") start--;
    return start;
  }

  /** The indentation before an offset, or `undefined` if something else stands before it on its line. */
  marginAt(offset: number): string | undefined {
    const start = this.blanksStart(offset);
    return this.isLineStart(start) ? this.text.slice(start, offset) : undefined;
  }

  /** From an offset to the end of its line, with the line end. */
  restOfLine(offset: number): string {
    return matchAt(LINE, this.text, offset) ?? "";
  }

  /** The start of the line after content that ends at an offset. */
  lineAfter(end: number): number {
    return this.isLineStart(end) ? end : end + this.restOfLine(end).length;
  }

  /** The whole line above the one that begins at `start`. */
  lineAbove(start: number): string {
    if (start <= contentStart(this.text)) return "";
    let above = start - (this.text.startsWith("\r\n", start - 2) ? 2 : 1);
    while (!this.isLineStart(above)) above--;
    return this.text.slice(above, start);
  }
}
