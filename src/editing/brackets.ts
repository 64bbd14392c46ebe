import { matchAt } from "../formats/reading.js";
import type { DraftText, Span } from "./draft-text.js";
import type { ListChanges } from "./list-changes.js";

/** A JSON array or object, or a YAML collection in flow style. */
export interface Bracketed {
  /** The offsets of the two brackets. */
  readonly open: number;
  readonly close: number;
  readonly items: readonly Span[];
}

export interface BracketStyle {
  /** One comment. The pattern is sticky. */
  readonly comment: RegExp;
  /** Whether a comment that stands right above an item is about it. */
  isAboutNext(comment: string): boolean;
  /** What follows a comma within a line. */
  readonly gap: string;
  /** The indentation of one level. */
  readonly step: string;
}

/** An item's text. It gets the margin of its line if it starts one. */
export type WriteItem<Added> = (item: Added, margin: string | undefined) => string;

/** Removes and adds the items between two brackets, and sets the commas right. */
export class BracketEditor<Added> {
  constructor(
    private readonly draft: DraftText,
    private readonly style: BracketStyle,
    private readonly list: Bracketed,
    private readonly write: WriteItem<Added>,
  ) {}

  apply(changes: ListChanges<Added>): void {
    const { items } = this.list;
    const first = changes.added.get(-1) ?? [];
    if (items.length === 0) return this.fill(first);
    const lastKept = changes.lastKept();
    if (lastKept < 0 && first.length === 0 && this.hasOnlyItems()) {
      return this.draft.remove(this.list.open + 1, this.list.close);
    }
    const hasLastComma = this.commaAfter(items.length - 1) !== undefined;
    if (first.length > 0) this.addFirst(first, lastKept >= 0, hasLastComma);
    items.forEach((_, i) => {
      if (changes.removed.has(i)) this.remove(i, i > lastKept);
      else this.keep(i, changes.added.get(i) ?? [], i < lastKept || hasLastComma);
    });
  }

  /** Past blanks and comments, which with `withinLine` must start on the same line. */
  private skip(offset: number, withinLine = false): number {
    const { text } = this.draft;
    for (let at = offset; ;) {
      const blanks = matchAt(withinLine ? /[ \t]+/y : /\s+/y, text, at);
      const skipped = blanks ?? matchAt(this.style.comment, text, at);
      if (!skipped) return at;
      at += skipped.length;
    }
  }

  private commaAfter(index: number): number | undefined {
    const offset = this.skip(this.list.items[index].end);
    return this.draft.text[offset] === "," ? offset : undefined;
  }

  /** The start of the next line, if only a comma and comments follow an offset on its own. */
  private nextLine(offset: number): number | undefined {
    const { text } = this.draft;
    let end = this.skip(offset, true);
    if (text[end] === ",") end = this.skip(end + 1, true);
    const lineEnd = matchAt(/\r\n?|\n/y, text, end);
    return lineEnd ? end + lineEnd.length : undefined;
  }

  /** The whole lines of an item that shares them with no other, with the comments right above it. */
  private ownLines(index: number): Span | undefined {
    const { draft, list, style } = this;
    const item = list.items[index];
    const end = this.nextLine(item.end);
    if (end === undefined || draft.marginAt(item.start) === undefined) return undefined;
    let start: number | undefined;
    for (let at = index > 0 ? list.items[index - 1].end : list.open + 1; at < item.start;) {
      const comment = matchAt(style.comment, draft.text, at);
      const token = comment ?? matchAt(/\s+|[^]/y, draft.text, at) ?? "";
      if (comment ? !style.isAboutNext(comment) : /\S|\n\s*\n|\r[ \t]*\r/.test(token)) start = undefined;
      else if (comment && draft.marginAt(at) !== undefined) start ??= at;
      at += token.length;
    }
    return { start: draft.blanksStart(start ?? item.start), end };
  }

  /** Whether the brackets would be empty without their items. */
  private hasOnlyItems(): boolean {
    const { open, close, items } = this.list;
    const spans = items.map((item, i) => this.ownLines(i) ?? item);
    return [...spans, { start: close }].every(({ start }, i) =>
      /^[\s,]*$/.test(this.draft.text.slice(spans[i - 1]?.end ?? open + 1, start)),
    );
  }

  private remove(index: number, isAtEnd: boolean): void {
    const { draft } = this;
    const item = this.list.items[index];
    const comma = this.commaAfter(index);
    const lines = this.ownLines(index);
    if (lines) {
      draft.remove(lines.start, lines.end);
      if (comma !== undefined && comma >= lines.end) draft.remove(comma, comma + 1);
      return;
    }
    const end = comma !== undefined && comma === this.skip(item.end, true) ? comma + 1 : item.end;
    if (comma !== undefined && comma >= end) draft.remove(comma, comma + 1);
    // The blanks on one side go too: those before an item that ends its line or its list, or else those after.
    const isLast = isAtEnd || this.nextLine(item.end) !== undefined;
    const sharesLine = index > 0 && draft.marginAt(item.start) === undefined;
    const blanks = isLast || comma === undefined ? "" : (matchAt(/[ \t]*/y, draft.text, end) ?? "");
    draft.remove(isLast && sharesLine ? draft.blanksStart(item.start) : item.start, end + blanks.length);
  }

  /** Adds after an item that stays. `needsComma` tells whether one must follow the last of them. */
  private keep(index: number, added: readonly Added[], needsComma: boolean): void {
    const { draft } = this;
    const item = this.list.items[index];
    const comma = this.commaAfter(index);
    const margin = added.length > 0 ? draft.marginAt(item.start) : undefined;
    const nextLine = margin === undefined ? undefined : this.nextLine(item.end);
    if (margin !== undefined && nextLine !== undefined && (comma ?? 0) < nextLine) {
      if (comma === undefined) draft.insert(item.end, ",");
      return draft.insert(nextLine, this.asLines(added, margin, needsComma));
    }
    const separator = margin === undefined ? `,${this.style.gap}` : `,\n${margin}`;
    for (const one of added) draft.insert(item.end, separator + this.write(one, margin));
    if (comma !== undefined && !needsComma) draft.remove(comma, comma + 1);
  }

  private addFirst(added: readonly Added[], isFollowed: boolean, hasLastComma: boolean): void {
    const { draft } = this;
    const { start } = this.list.items[0];
    const lines = this.ownLines(0);
    if (lines) {
      return draft.insert(
        lines.start,
        this.asLines(added, draft.marginAt(start) ?? "", isFollowed || hasLastComma),
      );
    }
    const separator = `,${this.style.gap}`;
    const text = added.map((one) => this.write(one, undefined)).join(separator);
    draft.insert(start, isFollowed ? text + separator : text);
  }

  /** Adds to brackets that have no item. */
  private fill(added: readonly Added[]): void {
    const { draft, style, list } = this;
    const margin = draft.marginAt(list.close);
    if (margin !== undefined) {
      return draft.insert(list.close - margin.length, this.asLines(added, margin + style.step, false));
    }
    const padding = draft.text.slice(list.open + 1, list.close) === " " ? " " : "";
    draft.insert(
      list.open + 1,
      padding + added.map((one) => this.write(one, undefined)).join(`,${style.gap}`),
    );
  }

  private asLines(added: readonly Added[], margin: string, hasLastComma: boolean): string {
    return `${added.map((one) => margin + this.write(one, margin)).join(",\n")}${hasLastComma ? "," : ""}\n`;
  }
}
