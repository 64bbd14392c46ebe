import { isAlias, isMap, type ParsedNode } from "yaml";
import { YamlWriter } from "../../formats/yaml/generate.js";
import type { Place, ScalarForm } from "../../formats/yaml/scalar-form.js";
import { childrenOf } from "../../formats/yaml/syntax.js";
import { breaksInQuotes, hasTag } from "../../formats/yaml/tags.js";
import { RubyHash } from "../../hash/index.js";
import { isNil } from "../../values/scalars/nil.js";
import { BracketedList } from "../text/bracketed-list.js";
import { BracketEditor } from "../text/brackets.js";
import { hasComment } from "../text/comment-kinds.js";
import type { DraftText } from "../text/draft-text.js";
import type { ListChanges } from "../lists/list-changes.js";
import { Refusal } from "../proving/proof.js";
import { sourceForm, SourceScalar } from "../data/source-scalar.js";
import { YAML_COMMENTS } from "./comments.js";
import { isEmptyScalar, propOf, tokenEnd, type Collection, type Slot } from "./slots.js";

/** Of a scalar that can stand inside brackets neither as it is nor in quotes. */
export class NeedsBlockStyle extends Refusal {
  constructor({ text }: SourceScalar) {
    super(`${text.slice(0, 60)} would mean something else inside brackets; write them in block style`);
  }
}

/** Quotes would make text of `0,1` and `:a` for Ruby, and of what a template prints. Escapes would break its code. */
function changesInQuotes({ value, written }: SourceScalar): boolean {
  if (!written || written.unknownTag || isNil(value)) return false;
  if (typeof value !== "string") return written.isPlain;
  return value.includes("<%") || (value.startsWith("{") && hasTag(value)) || breaksInQuotes(value);
}

function formInBrackets(value: unknown, place: Place): ScalarForm {
  const form = sourceForm(value, place);
  if (value instanceof SourceScalar && (form.lines || (!value.fitsInBrackets && changesInQuotes(value))))
    throw new NeedsBlockStyle(value);
  return form;
}

function hasAnchorsInside(node: ParsedNode): boolean {
  return childrenOf(node).some(
    (child) => child && (isAlias(child) || child.anchor || hasAnchorsInside(child)),
  );
}

/** Makes the changes that lie inside `[...]` and `{...}`. */
export class FlowLayout {
  private readonly writer = new YamlWriter(formInBrackets);

  constructor(
    private readonly draft: DraftText,
    private readonly step: string,
  ) {}

  /** Whether brackets hold no comment, anchor or alias, which writing their value anew would lose. */
  holdOnlyData(node: Collection): boolean {
    const text = this.draft.text.slice(node.range[0], node.range[1]);
    return !hasComment(text, YAML_COMMENTS.commentStart) && !hasAnchorsInside(node);
  }

  entriesOf({ range }: Collection, slots: readonly Slot[]): BracketedList {
    return new BracketedList(this.draft, YAML_COMMENTS, range[0], range[1] - 1, slots);
  }

  replace(slot: Slot, value: unknown): void {
    this.replaceWith(slot, this.writer.flow(value));
  }

  /** Puts one line of text in place of a value and its tag. The anchor and the comments around it stay. */
  replaceWith(slot: Slot, text: string): void {
    const { draft } = this;
    const { node, end } = slot;
    if (!node) return draft.insert(end, `: ${text}`);
    const tag = propOf(slot, "tag");
    if (tag) draft.remove(tag.offset, tokenEnd(tag) + Number(draft.text[tokenEnd(tag)] === " "));
    const [start] = node.range;
    const before = /\S/.test(draft.text[start - 1]) && isEmptyScalar(node) ? " " : "";
    draft.replace(start, end, before + text + (draft.text[end] === "#" ? " " : ""));
  }

  /** Makes an alias the merge key of a new mapping with these entries. */
  extendAlias({ node, end }: Slot, entries: RubyHash): void {
    this.draft.insert(node?.range[0] ?? end, "{<<: ");
    this.draft.insert(end, `, ${this.writer.flow(entries).slice(1)}`);
  }

  /** For a mapping, each addition is a hash of entries. */
  change(parent: Collection, slots: readonly Slot[], changes: ListChanges<unknown>): void {
    const write = (item: unknown): string =>
      isMap(parent) && item instanceof RubyHash
        ? this.writer.flow(item).slice(1, -1)
        : this.writer.flow(item);
    new BracketEditor(this.entriesOf(parent, slots), { gap: " ", step: this.step }, write).apply(changes);
  }
}
