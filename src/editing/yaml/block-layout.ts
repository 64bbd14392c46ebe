import { isCollection, isMap, isScalar } from "yaml";
import { matchAt } from "../../formats/reading.js";
import { YamlWriter, type Indentation } from "../../formats/yaml/generate.js";
import type { Place, ScalarForm } from "../../formats/yaml/scalar-form.js";
import { isBlockScalar } from "../../formats/yaml/scalar-text.js";
import { breaksInQuotes } from "../../formats/yaml/tags.js";
import type { RubyHash } from "../../hash/index.js";
import { blankLinesAt, standApart } from "../text/blank-lines.js";
import { mayBeAboutNext } from "../text/comment-kinds.js";
import type { DraftText } from "../text/draft-text.js";
import { MovedItem, type ListChanges } from "../lists/list-changes.js";
import { sourceForm, SourceScalar } from "../data/source-scalar.js";
import { BlockEntries } from "./block-entries.js";
import { deeperCommentEnd, ownCommentsEnd, ownCommentsStart } from "./comments.js";
import type { FlowLayout } from "./flow-layout.js";
import {
  indentOf,
  isBlockCollection,
  isEmptyScalar,
  propOf,
  propsEnd,
  tokenEnd,
  type Collection,
  type Slot,
} from "./slots.js";
import type { TemplateGuard } from "./template-guard.js";

export interface BlockOptions {
  readonly indentation: Indentation;
  /** The offset after which the text must have no line end, if the file had none. */
  readonly openEnd: number | undefined;
  /** With `true`, no `|` block gets lines after it that it could take into its text. */
  readonly isCautious?: boolean;
}

const BLOCK_HEADER = /(?:^| )[|>][-+\d]*$/;

/** Of what follows a dash: whether its first line can end in the middle of a scalar, where no comment may stand. */
function firstScalarGoesOn(yaml: string, margin: string): boolean {
  const [first, second] = yaml.split("\n", 2);
  return !first.endsWith(":") && yaml.length > first.length + 1 && second.search(/\S/) !== margin.length + 2;
}

/** Makes the changes to mappings and lists that have an entry on each line. The text ends in a line end. */
export class BlockLayout {
  constructor(
    private readonly draft: DraftText,
    private readonly flow: FlowLayout,
    private readonly guard: TemplateGuard,
    private readonly options: BlockOptions,
  ) {}

  /** Replaces a value and its tag. The key, the anchor and the comment on the key's line stay. */
  replace(slot: Slot, value: unknown): void {
    const { node, indicator, parent } = slot;
    const indent = indentOf(parent);
    const margin = " ".repeat(indent);
    const end = this.draft.lineAfter(slot.end);
    const writer = this.writerAt(end, indent);
    if (!node || !indicator) return this.draft.insert(end, `${margin}:${writer.afterKey(value, margin)}`);

    const anchor = propOf(slot, "anchor")?.source;
    const comment = this.commentOf(slot);
    let yaml = isMap(parent)
      ? writer.afterKey(value, margin)
      : writer.afterDash(value, margin, Boolean(anchor));
    if (comment && !isMap(parent) && firstScalarGoesOn(yaml, margin))
      yaml = writer.afterDash(value, margin, true);
    const lineEnd = yaml.indexOf("\n");
    const [head, body] = [yaml.slice(0, lineEnd), yaml.slice(lineEnd + 1)];
    const wasInline = !isBlockCollection(node) && !(isScalar(node) && isBlockScalar(node));
    const isScalarText = value instanceof SourceScalar && !BLOCK_HEADER.test(head);
    if (wasInline && head !== "" && (body === "" || isScalarText) && !isEmptyScalar(node)) {
      return this.flow.replaceWith(slot, yaml.slice(1, -1));
    }
    // A comment cannot stand inside a scalar that goes on below.
    const lines = isScalarText ? `${yaml.slice(0, -1)}${comment}\n` : `${head}${comment}\n${body}`;
    const between = wasInline ? this.commentsAboveValue(slot) : "";
    this.draft.replace(tokenEnd(indicator), end, (anchor ? ` ${anchor}` : "") + lines + between);
  }

  /** Makes an alias the merge key of a new mapping with these entries. */
  extendAlias(slot: Slot, entries: RubyHash): void {
    const { draft } = this;
    const start = slot.node?.range[0] ?? slot.end;
    let indent = draft.marginAt(start)?.length;
    if (indent === undefined && isMap(slot.parent)) {
      indent = indentOf(slot.parent) + this.options.indentation.step.length;
      draft.insert(draft.blanksStart(start), `\n${" ".repeat(indent)}<<:`);
    } else draft.insert(start, "<<: ");
    indent ??= indentOf(slot.parent) + start - slot.start;
    this.addBelow(slot, indent, entries);
  }

  /** Puts entries under a key that has nothing after it. */
  fill(slot: Slot, entries: RubyHash): void {
    const indent = indentOf(slot.parent) + this.options.indentation.step.length;
    this.addBelow(slot, indent, entries);
  }

  /** Puts entries or items below the tags that print a value. */
  addBelowTags(slot: Slot, added: RubyHash | unknown[]): void {
    const { offset, indent } = this.guard.placeBelowTags(slot, Array.isArray(added));
    this.addLines(offset, indent, added);
  }

  /** For a file that has no mapping yet. */
  fillFile(entries: RubyHash): void {
    const { text } = this.draft;
    const end = /^\.\.\.(?!\S)/m.exec(text)?.index ?? text.length;
    this.guard.checkPlace(undefined, end);
    this.addLines(end, 0, entries);
  }

  /** For a file whose mapping is `{}`. */
  fillBraces({ range: [start, end] }: Collection, entries: RubyHash): void {
    const { draft } = this;
    this.guard.checkPlace(undefined, draft.lineAfter(end));
    const isAlone = draft.marginAt(start) !== undefined && draft.restOfLine(end).trim() === "";
    draft.remove(draft.blanksStart(start), isAlone ? draft.lineAfter(end) : end);
    this.addLines(draft.lineAfter(end), 0, entries);
  }

  entriesOf(slots: readonly Slot[], owner: Slot | undefined): BlockEntries {
    return new BlockEntries(this.draft, slots, owner === undefined, this.options.isCautious);
  }

  /**
   * Removes and adds entries or items. For a mapping, each addition is a hash of entries. The entries in `rewritten`
   * are written again further down, so their comments stay.
   */
  change(
    owner: Slot | undefined,
    slots: readonly Slot[],
    changes: ListChanges<unknown>,
    rewritten?: ReadonlySet<number>,
  ): void {
    const { draft } = this;
    const [first] = slots;
    const { parent } = first;
    const indent = indentOf(parent);
    const gap = changes.added.size > 0 && !this.options.isCautious && standApart(draft, slots) ? "\n" : "";
    for (const [index, added] of changes.added) {
      // New keys go after the last entry, and so after the comments that stay of it.
      const previous = isMap(parent) ? slots.length - 1 : changes.removed.has(index + 1) ? index + 1 : index;
      const lines = (offset?: number): string => this.entryLines(offset, parent, added).join(gap);
      if (previous >= 0) {
        const offset = this.placeAfter(owner, slots, previous);
        draft.insert(offset, (index >= 0 ? gap : "") + lines(offset));
      } else if (draft.marginAt(first.start) !== undefined) {
        const offset = ownCommentsStart(draft, first.start, mayBeAboutNext);
        draft.insert(offset, lines(offset) + gap);
      }
      // The first item shares its line with another dash.
      else draft.insert(first.start, lines().trimStart() + gap + " ".repeat(indent));
    }
    this.entriesOf(slots, owner).remove(changes, rewritten);
    if (changes.added.size === 0 && changes.lastKept() < 0) this.markEmpty(owner, slots[slots.length - 1]);
  }

  private markEmpty(owner: Slot | undefined, last: Slot): void {
    const { parent } = last;
    const brackets = isMap(parent) ? "{}" : "[]";
    // No entry that a template prints could follow the brackets.
    if (this.guard.printing.into(owner)) return;
    if (owner) return this.draft.insert(propsEnd(owner), ` ${brackets}`);
    const offset = this.guard.pastBlocks(owner, last, this.draft.lineAfter(parent.range[1]));
    this.draft.insert(offset, `${brackets}\n`);
  }

  private placeAfter(owner: Slot | undefined, slots: readonly Slot[], index: number): number {
    const { parent, end } = slots[index];
    const indent = indentOf(parent);
    return this.guard.pastBlocks(owner, slots[index], ownCommentsEnd(this.draft, end, indent));
  }

  private addBelow(owner: Slot, indent: number, entries: RubyHash): void {
    const offset = ownCommentsEnd(this.draft, owner.end, indent);
    this.guard.checkPlace(owner, offset);
    this.addLines(offset, indent, entries);
  }

  /** The lines of each new entry or item. */
  private entryLines(offset: number | undefined, parent: Collection, added: readonly unknown[]): string[] {
    const writer = this.writerAt(offset, indentOf(parent));
    const margin = " ".repeat(indentOf(parent));
    return added.map((one) =>
      one instanceof MovedItem ? one.text : writer.block(isMap(parent) ? one : [one], margin),
    );
  }

  private addLines(offset: number, indent: number, collection: unknown): void {
    this.draft.insert(offset, this.writerAt(offset, indent).block(collection, " ".repeat(indent)));
  }

  /** A writer for text that ends at an offset. Where a `|` block would take in what follows, it uses quotes. */
  private writerAt(offset: number | undefined, indent: number): YamlWriter {
    const { draft, options } = this;
    const blanks = offset === undefined ? "" : blankLinesAt(draft, offset);
    const isCrowded =
      options.isCautious ||
      /[ \t]/.test(blanks) ||
      (offset !== undefined && deeperCommentEnd(draft, offset, indent) !== undefined);
    const isAtOpenEnd = offset !== undefined && offset === options.openEnd;
    const safeForm = (value: unknown, place: Place): ScalarForm => {
      const form = sourceForm(value, place);
      if (!form.lines || !BLOCK_HEADER.test(form.head) || !(value instanceof SourceScalar)) return form;
      const header = form.head.split(" ").at(-1) ?? "";
      const isAtRisk =
        isCrowded || (blanks !== "" && header.includes("+")) || (isAtOpenEnd && !header.includes("-"));
      return isAtRisk && !breaksInQuotes(value.text) ? value.newForm("key") : form;
    };
    return new YamlWriter(safeForm, options.indentation);
  }

  /** The comment on the line of the key or dash, with the blanks before it. */
  private commentOf(slot: Slot): string {
    const { node, props } = slot;
    const { text } = this.draft;
    const lineEnd = props.find(({ type }) => type === "newline" || type === "comment");
    let offset = slot.end;
    if (lineEnd) offset = this.draft.blanksStart(lineEnd.offset);
    else if (!node || isEmptyScalar(node)) offset = propsEnd(slot);
    else if (isScalar(node) && isBlockScalar(node))
      offset = node.range[0] + (matchAt(/\S+/y, text, node.range[0])?.length ?? 0);
    else if (isCollection(node) && !node.flow) return "";
    return matchAt(/[ \t]+#[^\r\n]*/y, text, offset) ?? "";
  }

  /** The comment lines between a key and a scalar that stands below it. */
  private commentsAboveValue({ node, props, parent }: Slot): string {
    if (!node || isEmptyScalar(node)) return "";
    const comments = props.filter(
      ({ type, offset }) => type === "comment" && this.draft.marginAt(offset) !== undefined,
    );
    return comments.map(({ source }) => `${" ".repeat(indentOf(parent))}${source}\n`).join("");
  }
}
