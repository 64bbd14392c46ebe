import { matchAt } from "../../formats/reading.js";
import { countOwn, hasComment, isAboutNext, mayBeAboutNext } from "./comment-kinds.js";
import type { DraftText, Span } from "./draft-text.js";
import { MovedItem } from "../lists/list-changes.js";

export interface CommentSyntax {
  /** One whole comment. The pattern is sticky. */
  readonly comment: RegExp;
  readonly commentStart: RegExp;
}

/** A JSON array or object, or a YAML collection in flow style. It finds the commas and comments of each item. */
export class BracketedList {
  /** With the comments that stand between an item and its commas on one line. */
  readonly items: readonly Span[];

  /** `open` and `close` are the offsets of the two brackets. */
  constructor(
    readonly draft: DraftText,
    private readonly syntax: CommentSyntax,
    readonly open: number,
    readonly close: number,
    bareItems: readonly Span[],
  ) {
    this.items = bareItems.map((item, i) => this.withInlineComments(item, bareItems[i - 1]?.end ?? open + 1));
  }

  /** Past blanks and comments, which with `withinLine` must start on the same line. */
  skip(offset: number, withinLine = false): number {
    const { text } = this.draft;
    for (let at = offset; ;) {
      const blanks = matchAt(withinLine ? /[ \t]+/y : /\s+/y, text, at);
      const skipped = blanks ?? matchAt(this.syntax.comment, text, at);
      if (!skipped) return at;
      at += skipped.length;
    }
  }

  commaAfter(index: number): number | undefined {
    const offset = this.skip(this.items[index].end);
    return this.draft.text[offset] === "," ? offset : undefined;
  }

  /** The start of the next line, if only a comma and comments follow an item on its own. */
  lineAfter(index: number): number | undefined {
    const end = this.skip(this.pastComma(index), true);
    const lineEnd = matchAt(/\r\n?|\n/y, this.draft.text, end);
    return lineEnd ? end + lineEnd.length : undefined;
  }

  /** The lines of comments right above an item that starts its line, and shares it with no other. */
  above(index: number, isOwn = isAboutNext): Span | undefined {
    const { draft, items } = this;
    const { start } = items[index];
    if (draft.marginAt(start) === undefined || this.sharesLine(index)) return undefined;
    // In a file that starts with its bracket, the first comments are its header.
    if (index === 0 && draft.text.search(/\S/) === this.open) return undefined;
    let comments: { at: number; token: string }[] = [];
    for (const { at, token, isComment } of this.tokens(items[index - 1]?.end ?? this.open + 1, start)) {
      if (!isComment && /\S|\n\s*\n|\r[ \t]*\r/.test(token)) comments = [];
      else if (isComment && (comments.length > 0 || draft.marginAt(at) !== undefined))
        comments.push({ at, token });
    }
    const texts = comments.map(({ token }) => token);
    const first = comments
      .slice(comments.length - countOwn(texts, draft.restOfLine(start), isOwn))
      .find(({ at }) => draft.marginAt(at) !== undefined);
    return first && { start: draft.blanksStart(first.at), end: draft.blanksStart(start) };
  }

  /** The comments that end the line of an item which shares it with no other, with the blanks before them. */
  beside(index: number): Span | undefined {
    if (this.lineAfter(index) === undefined || this.sharesLine(index - 1)) return undefined;
    const start = this.pastComma(index);
    const end = this.skip(start, true);
    return this.draft.blanksStart(end) > start ? { start, end } : undefined;
  }

  /** The whole lines of an item that shares them with nothing else, with the comments right above it. */
  ownLines(index: number, isOwn = isAboutNext): Span | undefined {
    const { start } = this.items[index];
    const end = this.lineAfter(index);
    if (end === undefined || this.draft.marginAt(start) === undefined) return undefined;
    return { start: this.above(index, isOwn)?.start ?? this.draft.blanksStart(start), end };
  }

  hasComments(index: number): boolean {
    const isInside = hasComment(this.textOf(this.items[index]), this.syntax.commentStart);
    return isInside || Boolean(this.above(index) ?? this.beside(index));
  }

  /** An item with the changes that `edit` makes in it, and with its comments. */
  moved(index: number, edit: () => void): MovedItem {
    const comments = [this.above(index, mayBeAboutNext), this.beside(index)];
    const [above, beside] = comments.map((span) => span && this.textOf(span).replace(/\r\n?/g, "\n"));
    return new MovedItem(this.draft.editedCopy(this.items[index], edit), above, beside);
  }

  private textOf({ start, end }: Span): string {
    return this.draft.text.slice(start, end);
  }

  /** Whether the next item starts on the line on which this one ends. */
  private sharesLine(index: number): boolean {
    const [item, next] = [this.items[index], this.items[index + 1]];
    return Boolean(item && next) && !/[\r\n]/.test(this.textOf({ start: item.end, end: next.start }));
  }

  private pastComma(index: number): number {
    const { end } = this.items[index];
    const next = this.skip(end, true);
    return this.draft.text[next] === "," ? next + 1 : end;
  }

  /** What stands between two items. */
  private *tokens(start: number, end: number): Generator<{ at: number; token: string; isComment: boolean }> {
    for (let at = start; at < end;) {
      const comment = matchAt(this.syntax.comment, this.draft.text, at);
      const token = comment ?? matchAt(/\s+|[^]/y, this.draft.text, at) ?? "";
      yield { at, token, isComment: comment !== undefined };
      at += token.length;
    }
  }

  private withInlineComments({ start, end }: Span, previousEnd: number): Span {
    let first: number | undefined;
    for (const { at, token, isComment } of this.tokens(previousEnd, start)) {
      if (isComment ? !isAboutNext(token) : /[^ \t]/.test(token)) first = undefined;
      else if (isComment) first ??= at;
    }
    const next = this.skip(end, true);
    const endsInLine = next === this.close || this.draft.text[next] === ",";
    return { start: first ?? start, end: endsInLine ? Math.max(end, this.draft.blanksStart(next)) : end };
  }
}
