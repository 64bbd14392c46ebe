import { isMap } from "yaml";
import { YamlWriter } from "../../formats/yaml/generate.js";
import { RubyHash } from "../../hash/index.js";
import { BracketEditor, type BracketStyle } from "../brackets.js";
import type { DraftText } from "../draft-text.js";
import type { ListChanges } from "../list-changes.js";
import { sourceForm } from "../source-scalar.js";
import { isAboutNext } from "./comments.js";
import { isEmptyScalar, propOf, tokenEnd, type Collection, type Slot } from "./slots.js";

/** Makes the changes that lie inside `[...]` and `{...}`. */
export class FlowLayout {
  private readonly writer = new YamlWriter(sourceForm);
  private readonly style: BracketStyle;

  constructor(
    private readonly draft: DraftText,
    step: string,
  ) {
    this.style = { comment: /#[^\r\n]*/y, isAboutNext, gap: " ", step };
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
    const list = { open: parent.range[0], close: parent.range[1] - 1, items: slots };
    const write = (item: unknown): string =>
      isMap(parent) && item instanceof RubyHash
        ? this.writer.flow(item).slice(1, -1)
        : this.writer.flow(item);
    new BracketEditor(this.draft, this.style, list, write).apply(changes);
  }
}
