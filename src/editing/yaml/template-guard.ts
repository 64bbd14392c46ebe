import { positionAt } from "../../formats/reading.js";
import { blankLinesAt } from "../text/blank-lines.js";
import type { DraftText } from "../text/draft-text.js";
import { Refusal } from "../proving/proof.js";
import { dotted, firstConditional } from "../data/source-data.js";
import { ownCommentsEnd } from "./comments.js";
import { indentOf, isEmptyScalar, type Slot } from "./slots.js";
import { TemplateBlocks } from "./template-blocks.js";
import type { TemplateLines } from "./template-lines.js";

/** Refuses the edits whose meaning would depend on how a template runs. */
export class TemplateGuard {
  private readonly blocks: TemplateBlocks;

  /** `path` is the editor's, and leads to the value that is being edited. */
  constructor(
    private readonly draft: DraftText,
    private readonly lines: TemplateLines,
    private readonly path: readonly unknown[],
  ) {
    this.blocks = new TemplateBlocks(draft.text);
  }

  refuse(cause: string, ...below: unknown[]): never {
    throw new Refusal(`a template makes ${dotted([...this.path, ...below])} ambiguous: ${cause}`);
  }

  /** Whether an entry is there only if a condition holds. */
  isConditional({ start }: Slot): boolean {
    return this.lines.depthAt(start) > 0;
  }

  areDivided(first: Slot, last: Slot): boolean {
    return this.lines.hasAnyBetween(first.start, last.start);
  }

  /** Whether lines of code stand among the items of a list, and not just inside them. */
  dividesItems(owner: Slot, items: readonly Slot[]): boolean {
    return items.some((item, i) => this.lines.hasAnyBetween(items[i - 1]?.end ?? owner.start, item.start));
  }

  /** For an entry whose value is about to be written at the end of its mapping. */
  checkMovable(slot: Slot): void {
    if (this.isConditional(slot)) this.refuse("an entry of it would have to leave its condition");
    this.checkWhole(slot);
  }

  /** For a value that is about to be written. */
  checkNew(value: unknown): void {
    const path = firstConditional(value);
    if (path) this.refuse("it is set under a condition, which cannot be copied", ...path);
  }

  /** For new text at an offset, which must be in no block but those that its `owner` is in. */
  checkPlace(owner: Slot | undefined, offset: number): void {
    const lineOf = (tag: number): number => positionAt(this.draft.text, tag).line;
    const end = this.blocks.unpairedEndAfter(offset);
    if (end !== undefined)
      this.refuse(`it is not clear where the block starts that ends on line ${lineOf(end)}`);
    const start = this.blocks.startAround(offset);
    if (start !== undefined && start >= (owner?.start ?? 0))
      this.refuse(`what is added to it would be inside the block that starts on line ${lineOf(start)}`);
  }

  /** For a value that is about to go, or whose items are about to change. */
  checkWhole(slot: Slot, ...below: unknown[]): void {
    if (this.lines.hasAnyBetween(slot.start, slot.end) || this.isPrintedBelow(slot)) {
      this.refuse("its value has lines of template code", ...below);
    }
  }

  /** For the finished edit. A deletion takes comments along, and a comment can hold code. */
  checkCodeStays(): void {
    const { text, changed } = this.draft;
    const loss = changed.find(({ start, end }) => this.lines.hasAnyBetween(start, end));
    if (!loss) return;
    const { line } = positionAt(text, loss.start);
    throw new Refusal(`the change at line ${line} would take along a comment that has template code`);
  }

  /** From the line after an entry, goes past the code that still belongs to it, such as `<% end %>`. */
  pastBlocks(owner: Slot | undefined, last: Slot, after: number): number {
    const { draft, lines } = this;
    const depth = owner ? lines.depthAt(owner.start) : 0;
    const indent = indentOf(last.parent);
    for (let offset = after; ;) {
      const isInBlock = lines.depthAt(offset) > depth;
      const start = offset + blankLinesAt(draft, offset).length;
      const text = draft.restOfLine(start);
      const code = lines.startingAt(start);
      const printsHere =
        code?.prints && (text.search(/\S/) >= indent || (offset === after && this.isPrintedBelow(last)));
      if (code && (isInBlock || printsHere)) offset = ownCommentsEnd(draft, code.end, indent);
      else if (!isInBlock) {
        this.checkPlace(owner, offset);
        return offset;
      } else if (/^\s*#/.test(text)) offset = start + text.length;
      else this.refuse("its last entry is in a block that goes on past it");
    }
  }

  /** Whether a key with nothing after it gets its value from the line of code below. */
  private isPrintedBelow({ node, end }: Slot): boolean {
    if (this.lines.all.length === 0 || !node || !isEmptyScalar(node)) return false;
    return this.lines.startingAt(this.draft.lineAfter(end))?.prints ?? false;
  }
}
