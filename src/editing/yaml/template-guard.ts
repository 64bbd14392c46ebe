import { isMap } from "yaml";
import { positionAt } from "../../formats/reading.js";
import type { TemplateLine } from "../../formats/yaml/templates.js";
import { blankLinesAt } from "../text/blank-lines.js";
import type { DraftText, Span } from "../text/draft-text.js";
import { Refusal } from "../proving/proof.js";
import { dotted, firstConditional } from "../data/source-data.js";
import { ownCommentsEnd } from "./comments.js";
import { PrintingLines } from "./printing-lines.js";
import { indentOf, isEmptyScalar, type Slot } from "./slots.js";
import { TemplateBlocks } from "./template-blocks.js";
import type { TemplateLines } from "./template-lines.js";

const HAS_CODE = "its value has lines of template code";

/** Refuses the edits whose meaning would depend on how a template runs. */
export class TemplateGuard {
  readonly printing: PrintingLines;
  private readonly blocks: TemplateBlocks;
  /** The lines of code that go or move with an entry. */
  private readonly taken = new Set<TemplateLine>();

  /** `path` is the editor's, and leads to the value that is being edited. */
  constructor(
    private readonly draft: DraftText,
    private readonly lines: TemplateLines,
    private readonly path: readonly unknown[],
  ) {
    this.printing = new PrintingLines(draft, lines);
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
    const endOf = (item: Slot): number => (this.printing.around(item) ?? item).end;
    return items.some(({ start }, i) =>
      this.lines.hasAnyBetween(i > 0 ? endOf(items[i - 1]) : owner.start, start),
    );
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

  /** For a value that is about to be rewritten, or whose items are about to change. */
  checkWhole(slot: Slot): void {
    if (this.lines.hasAnyBetween(slot.start, slot.end) || this.printing.below(slot).length > 0)
      this.refuse(HAS_CODE);
  }

  /** For an entry that is about to move. Gives it with the lines that print into it. */
  take(slot: Slot, ...below: unknown[]): Slot {
    const whole = this.printing.around(slot) ?? this.refuse(HAS_CODE, ...below);
    for (const line of this.lines.between(whole.start, whole.end)) this.taken.add(line);
    return whole;
  }

  /** The same for one that is about to be replaced or deleted. */
  drop(slot: Slot, ...below: unknown[]): Slot {
    const whole = this.take(slot, ...below);
    for (const line of this.lines.between(whole.start, whole.end)) this.printing.dropped.add(line);
    return whole;
  }

  /** For the finished edit. A deletion takes comments along, and a comment can hold code. */
  checkCodeStays(): void {
    const { text, changed } = this.draft;
    const loss = changed.find(({ start, end }) =>
      this.lines.between(start, end).some((line) => !this.taken.has(line)),
    );
    if (!loss) return;
    const { line } = positionAt(text, loss.start);
    throw new Refusal(`the change at line ${line} would take along a comment that has template code`);
  }

  /** From the line after an entry, goes past the code that still belongs to it, such as `<% end %>`. */
  pastBlocks(owner: Slot | undefined, last: Slot, after: number): number {
    const { draft, lines } = this;
    const depth = owner ? lines.depthAt(owner.start) : 0;
    const indent = indentOf(last.parent);
    const isIndented = owner !== undefined && indent > indentOf(owner.parent);
    const endOfValue = this.printing.below(last).at(-1)?.end;
    for (let offset = endOfValue ? ownCommentsEnd(draft, endOfValue, indent) : after; ;) {
      const isInBlock = lines.depthAt(offset) > depth;
      const start = offset + blankLinesAt(draft, offset).length;
      const text = draft.restOfLine(start);
      const code = lines.startingAt(start);
      const end = code && (isInBlock ? code.end : this.printing.endOf(code, indent, isIndented));
      if (end) offset = ownCommentsEnd(draft, end, indent);
      else if (!isInBlock) {
        this.checkPlace(owner, offset);
        return offset;
      } else if (/^\s*#/.test(text)) offset = start + text.length;
      else this.refuse("its last entry is in a block that goes on past it");
    }
  }

  /** Where entries or items go that follow those which the tags of a value print. */
  placeBelowTags(owner: Slot, isList: boolean): { offset: number; indent: number } {
    const { draft, lines } = this;
    const { node, parent } = owner;
    const own = node && !isEmptyScalar(node) ? [{ start: node.range[0], end: owner.end }] : [];
    const tags: Span[] = [...own, ...this.printing.below(owner)];
    const indent = this.printing.columnOf(tags[0]);
    const isUnderKey = isList && isMap(parent) ? indent >= indentOf(parent) : indent > indentOf(parent);
    if (!isUnderKey) this.refuse("it is not clear how far the lines that it prints are indented");
    let offset = draft.lineAfter(tags[tags.length - 1].end);
    const isInBlock = (): boolean => lines.depthAt(offset) > lines.depthAt(owner.start);
    for (const code of this.printing.codeFrom(offset)) if (isInBlock()) offset = draft.lineAfter(code.end);
    if (isInBlock()) this.refuse("its last line is in a block that goes on past it");
    this.checkPlace(owner, offset);
    return { offset, indent };
  }
}
