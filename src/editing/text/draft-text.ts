import { contentStart, matchAt } from "../../formats/reading.js";

/** A stretch of a text, from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Makes a change that depends on what has come to stand around an offset, once all the others are made. */
export type Tidy = (result: DraftText, offset: number) => void;

interface Splice extends Span {
  readonly text: string;
  readonly tidy?: Tidy;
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

  /** In `text` each line ends in "\n". `tidy` gets the offset after it. */
  replace(start: number, end: number, text: string, tidy?: Tidy): void {
    this.splices.push({ start, end, text: text.replaceAll("\n", this.newline), tidy });
  }

  /** Insertions at one offset keep the order of the calls. */
  insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  remove(start: number, end: number, tidy?: Tidy): void {
    this.replace(start, end, "", tidy);
  }

  /** The stretches that are replaced or removed, and the empty ones where something is inserted. */
  get changed(): readonly Span[] {
    return this.splices;
  }

  isChangedAt(offset: number): boolean {
    return this.splices.some(({ start, end }) => start <= offset && offset < end);
  }

  hasInsertionAt(offset: number): boolean {
    return this.splices.some(({ start, end }) => start === offset && end === offset);
  }

  result(): string {
    return this.render({ start: 0, end: this.text.length }, this.splices);
  }

  /** A stretch with the changes that `edit` makes in it, to be inserted elsewhere. The draft stays without them. */
  editedCopy(span: Span, edit: () => void): string {
    const count = this.splices.length;
    edit();
    return this.render(span, this.splices.splice(count)).replace(/\r\n?/g, "\n");
  }

  /** A change inside a stretch that is removed goes with it. */
  private render(span: Span, splices: readonly Splice[]): string {
    const seams: [number, Tidy][] = [];
    let result = "";
    let copied = span.start;
    for (const { start, end, text, tidy } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (start >= copied) {
        result += this.text.slice(copied, start) + text;
        if (tidy) seams.push([result.length, tidy]);
      }
      copied = Math.max(copied, end);
    }
    result += this.text.slice(copied, span.end);
    if (seams.length === 0) return result;
    const tidied = new DraftText(result);
    let done = -1;
    for (const [offset, tidy] of seams) {
      if (offset > done) tidy(tidied, offset);
      done = Math.max(offset, tidied.splices.at(-1)?.end ?? 0);
    }
    return tidied.result();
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

  /** Blanks that reach from the start of a line to an offset in it. */
  blanksUpTo(offset: number): string {
    let start = offset;
    while (!this.isLineStart(start)) start--;
    return this.text.slice(start, offset).replace(/[^\t]/g, " ");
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
