import { matchAt } from "../../formats/reading.js";
import { closeGap, standApart } from "./blank-lines.js";
import type { BracketedList } from "./bracketed-list.js";
import { isAboutNext, mayBeAboutNext } from "./comment-kinds.js";
import type { DraftText } from "./draft-text.js";
import { MovedItem, type ListChanges } from "../lists/list-changes.js";

export interface BracketStyle {
  /** What follows a comma within a line. */
  readonly gap: string;
  /** The indentation of one level. */
  readonly step: string;
}

/** An item's text. It gets the margin of its line if it starts one. */
export type WriteItem<Added> = (item: Added, margin: string | undefined) => string;

type Additions<Added> = readonly (Added | MovedItem)[];

function needsOwnLine(item: unknown): boolean {
  return item instanceof MovedItem && item.above + item.beside !== "";
}

/** Removes and adds the items between two brackets, and sets the commas right. */
export class BracketEditor<Added> {
  private readonly draft: DraftText;
  /** The empty line that parts the items, if one does. */
  private readonly spacing: string;

  constructor(
    private readonly list: BracketedList,
    private readonly style: BracketStyle,
    private readonly writeNew: WriteItem<Added>,
  ) {
    this.draft = list.draft;
    this.spacing = standApart(list.draft, list.items) ? "\n" : "";
  }

  apply(changes: ListChanges<Added | MovedItem>): void {
    const { items } = this.list;
    const first = changes.added.get(-1) ?? [];
    if (items.length === 0) return this.fill(first);
    const lastKept = changes.lastKept();
    if (lastKept < 0 && first.length === 0 && this.hasOnlyItems()) {
      return this.draft.remove(this.list.open + 1, this.list.close);
    }
    const hasLastComma = this.list.commaAfter(items.length - 1) !== undefined;
    if (first.length > 0) this.addFirst(first, lastKept >= 0, hasLastComma);
    items.forEach((_, i) => {
      if (changes.removed.has(i)) this.remove(i, i > lastKept, changes.moved.has(i));
      else this.keep(i, changes.added.get(i) ?? [], i < lastKept || hasLastComma);
    });
  }

  /** Whether the brackets would be empty without their items. */
  private hasOnlyItems(): boolean {
    const { open, close, items } = this.list;
    const spans = items.map((item, i) => this.list.ownLines(i) ?? item);
    return [...spans, { start: close }].every(({ start }, i) =>
      /^[\s,]*$/.test(this.draft.text.slice(spans[i - 1]?.end ?? open + 1, start)),
    );
  }

  private remove(index: number, isAtEnd: boolean, isMoved: boolean): void {
    const { draft, list } = this;
    const item = list.items[index];
    const comma = list.commaAfter(index);
    const isOwn = isMoved ? mayBeAboutNext : isAboutNext;
    const lines = list.ownLines(index, isOwn);
    if (lines) {
      draft.remove(lines.start, lines.end, closeGap);
      if (comma !== undefined && comma >= lines.end) draft.remove(comma, comma + 1);
      return;
    }
    for (const comments of [list.above(index, isOwn), list.beside(index)])
      if (comments) draft.remove(comments.start, comments.end);
    const end = comma !== undefined && comma === list.skip(item.end, true) ? comma + 1 : item.end;
    if (comma !== undefined && comma >= end) draft.remove(comma, comma + 1);
    // The blanks on one side go too: those before an item that ends its line or its list, or else those after.
    const isLast = isAtEnd || list.lineAfter(index) !== undefined;
    const sharesLine = index > 0 && draft.marginAt(item.start) === undefined;
    const blanks = isLast || comma === undefined ? "" : (matchAt(/[ \t]*/y, draft.text, end) ?? "");
    draft.remove(isLast && sharesLine ? draft.blanksStart(item.start) : item.start, end + blanks.length);
  }

  /** Adds after an item that stays. `needsComma` tells whether one must follow the last of them. */
  private keep(index: number, added: Additions<Added>, needsComma: boolean): void {
    const { draft, list } = this;
    const item = list.items[index];
    const comma = list.commaAfter(index);
    const breaksLine = added.some(needsOwnLine);
    const isOnLines =
      added.length > 0 && (breaksLine || draft.marginAt(item.start) !== undefined || list.beside(index));
    const margin = isOnLines ? draft.blanksUpTo(item.start) : undefined;
    const nextLine = list.lineAfter(index);
    if (margin !== undefined && nextLine !== undefined && (comma ?? 0) < nextLine) {
      if (comma === undefined) draft.insert(item.end, ",");
      return draft.insert(nextLine, this.spacing + this.asLines(added, margin, needsComma));
    }
    if (margin !== undefined && breaksLine) {
      // The comma that follows would come after a comment, so it is written anew.
      draft.insert(item.end, `,\n${this.asLines(added, margin, needsComma)}${margin}`);
    } else {
      const separator = margin === undefined ? `,${this.style.gap}` : `,\n${margin}`;
      for (const one of added) draft.insert(item.end, separator + this.write(one, margin));
    }
    if (comma !== undefined && (breaksLine || !needsComma)) draft.remove(comma, comma + 1);
  }

  private addFirst(added: Additions<Added>, isFollowed: boolean, hasLastComma: boolean): void {
    const { draft, list } = this;
    const { start } = list.items[0];
    const lines = list.ownLines(0, mayBeAboutNext) ?? list.above(0, mayBeAboutNext);
    if (lines || list.beside(0) || added.some(needsOwnLine)) {
      const margin = draft.blanksUpTo(start);
      const text = this.asLines(added, margin, isFollowed || hasLastComma);
      if (lines) return draft.insert(lines.start, text + this.spacing);
      const hasAbove = added[0] instanceof MovedItem && added[0].above !== "";
      return draft.insert(start, (hasAbove ? `\n${text}` : text.trimStart()) + margin);
    }
    const separator = `,${this.style.gap}`;
    const text = added.map((one) => this.write(one, undefined)).join(separator);
    draft.insert(start, isFollowed ? text + separator : text);
  }

  /** Adds to brackets that have no item. */
  private fill(added: Additions<Added>): void {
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

  private asLines(added: Additions<Added>, margin: string, hasLastComma: boolean): string {
    const lines = added.map((one, i) => {
      const { above = "", beside = "" } = one instanceof MovedItem ? one : {};
      const comma = hasLastComma || i < added.length - 1 ? "," : "";
      return `${above}${margin}${this.write(one, margin)}${comma}${beside}\n`;
    });
    return lines.join(this.spacing);
  }

  private write(item: Added | MovedItem, margin: string | undefined): string {
    return item instanceof MovedItem ? item.text : this.writeNew(item, margin);
  }
}
