import { matchAt } from "../../formats/reading.js";
import { blankLinesAt, closeGap } from "../text/blank-lines.js";
import { hasComment, isAboutNext, mayBeAboutNext } from "../text/comment-kinds.js";
import type { DraftText, Span, Tidy } from "../text/draft-text.js";
import { MovedItem, type ListChanges } from "../lists/list-changes.js";
import {
  deeperCommentEnd,
  hasHeaderApart,
  ownCommentsEnd,
  ownCommentsStart,
  YAML_COMMENTS,
} from "./comments.js";
import { indentOf, isBlockCollection, type Slot } from "./slots.js";

const STARTS_WITH_CODE = /^\s*(?:#.*)?(?:<%|\{[{%])/;

/** The entries of a mapping or the items of a list in block style. It finds the lines of each, and removes them. */
export class BlockEntries {
  constructor(
    private readonly draft: DraftText,
    private readonly slots: readonly Slot[],
    private readonly isTopLevel: boolean,
    /** With `true`, a removal leaves no lines that a `|` block above could take in, and takes none of its own. */
    private readonly isCautious = false,
  ) {}

  hasComments(index: number): boolean {
    const { start, end } = this.linesOf(index, isAboutNext);
    return hasComment(this.draft.text.slice(start, end), YAML_COMMENTS.commentStart);
  }

  /** An item with the changes that `edit` makes in it, and with its comments. */
  moved(index: number, edit: () => void): MovedItem {
    const slot = this.slots[index];
    const margin = this.startsLine(slot) ? "" : " ".repeat(indentOf(slot.parent));
    return new MovedItem(margin + this.draft.editedCopy(this.linesOf(index, mayBeAboutNext), edit));
  }

  /** The entries in `rewritten` are written again further down, so their comments stay. */
  remove(changes: ListChanges<unknown>, rewritten?: ReadonlySet<number>): void {
    const { draft, slots, isCautious } = this;
    const isEmptied = changes.lastKept() < 0 && changes.added.size === 0;
    let isAtTop = !isEmptied && !changes.added.has(-1);
    for (const [index, slot] of slots.entries()) {
      isAtTop &&= changes.removed.has(index) && !rewritten?.has(index);
      if (!changes.removed.has(index)) continue;
      const isOwn = changes.moved.has(index) ? mayBeAboutNext : isAboutNext;
      const lines = rewritten?.has(index) ? this.withoutComments(slot) : this.linesOf(index, isOwn);
      const { start, end } = lines;
      if (!draft.isLineStart(end)) {
        draft.remove(start, end);
        continue;
      }
      // An empty line that has parted the first entry from the next has no use any more.
      isAtTop &&= !this.startsLine(slot) || !/^\s*#/.test(draft.lineAbove(start));
      if (isCautious || isAtTop) draft.remove(end, end + blankLinesAt(draft, end).length);
      if (this.startsLine(slot)) draft.remove(start, end, isCautious ? undefined : closeGap);
      else draft.replace(draft.blanksStart(start), end, "\n", isEmptied ? undefined : this.pullUp(slot));
    }
  }

  /** The first entry can share its line with a dash. */
  private startsLine({ start }: Slot): boolean {
    return this.draft.marginAt(start) !== undefined;
  }

  /** The lines of an entry with those of its comments. `isOwn` judges the ones above it. */
  private linesOf(index: number, isOwn: (comment: string) => boolean): Span {
    const { draft } = this;
    const slot = this.slots[index];
    const end = this.endOf(slot, index === this.slots.length - 1);
    if (!this.startsLine(slot)) return { start: slot.start, end };
    const isBelowHeader = this.isTopLevel && index === 0 && !hasHeaderApart(draft, slot.start);
    return {
      start: isBelowHeader ? draft.blanksStart(slot.start) : ownCommentsStart(draft, slot.start, isOwn),
      end,
    };
  }

  /** A deeper comment after an empty line can be about the next entry, unless it is inside this one or there is no next. */
  private endOf({ node, end, parent }: Slot, isLast: boolean): number {
    const { draft } = this;
    if (isLast || isBlockCollection(node) || this.isCautious)
      return ownCommentsEnd(draft, end, indentOf(parent));
    let offset = draft.lineAfter(end);
    while (blankLinesAt(draft, offset) === "" && deeperCommentEnd(draft, offset, indentOf(parent)))
      offset += draft.restOfLine(offset).length;
    return offset;
  }

  private withoutComments(slot: Slot): Span {
    const { draft } = this;
    const gap = draft.isLineStart(slot.end) ? undefined : matchAt(/[ \t]+(?=#)/y, draft.text, slot.end);
    if (gap) return { start: slot.start, end: slot.end + gap.length };
    return {
      start: this.startsLine(slot) ? draft.blanksStart(slot.start) : slot.start,
      end: draft.lineAfter(slot.end),
    };
  }

  /** Moves what comes next up to the dash that a removed entry has left alone on its line. */
  private pullUp({ start, parent }: Slot): Tidy {
    const { text, newline } = this.draft;
    const gap = text.slice(this.draft.blanksStart(start), start);
    return (result, offset) => {
      const next = offset + blankLinesAt(result, offset).length;
      const line = result.restOfLine(next);
      if (line.search(/\S/) === indentOf(parent) && !STARTS_WITH_CODE.test(line))
        result.replace(offset - newline.length, next + indentOf(parent), gap);
    };
  }
}
