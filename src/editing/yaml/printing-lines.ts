import { statedColumn } from "../../formats/yaml/tags.js";
import type { TemplateLine } from "../../formats/yaml/templates.js";
import type { DraftText, Span } from "../text/draft-text.js";
import { indentOf, isEmptyScalar, type Slot } from "./slots.js";
import type { TemplateLines } from "./template-lines.js";

/** Tells which value the lines of code print into, by the column in which they print. */
export class PrintingLines {
  /** The lines that go with a value which is replaced or deleted. */
  readonly dropped = new Set<TemplateLine>();

  constructor(
    private readonly draft: DraftText,
    private readonly lines: TemplateLines,
  ) {}

  /** Whether a template prints some of the entries or items of a value, or without an `owner` of the file. */
  into(owner: Slot | undefined): boolean {
    const lines = owner
      ? [...this.lines.between(owner.start, owner.end), ...this.below(owner)]
      : this.lines.all;
    return lines.some((line) => line.prints && !this.dropped.has(line));
  }

  /** The lines of code after an entry that print more of its value. */
  below({ node, end, parent }: Slot): TemplateLine[] {
    const { draft, lines } = this;
    if (lines.all.length === 0) return [];
    const indent = indentOf(parent);
    const isEmpty = node !== null && isEmptyScalar(node) && node.range[1] === end;
    const printing: TemplateLine[] = [];
    const next = draft.lineAfter(end);
    for (const code of this.codeFrom(next)) {
      if (!code.prints) continue;
      // Right below a key that has no value, a tag gives it one wherever it stands.
      if (this.columnOf(code) <= indent && !(isEmpty && code.start === next)) break;
      printing.push(code);
    }
    return printing;
  }

  /** An entry with the lines that print into it, or `undefined` if it has code that is not clearly its own. */
  around(slot: Slot): Slot | undefined {
    const { lines } = this;
    let end = slot.start;
    for (const code of lines.between(slot.start, this.below(slot).at(-1)?.end ?? slot.end)) {
      if (code.start < end) continue;
      const next = this.endOf(code, indentOf(slot.parent) + 1, true);
      if (next === undefined || slot.parent.flow || lines.depthAt(next) !== lines.depthAt(slot.start))
        return undefined;
      end = next;
    }
    return end > slot.end ? { ...slot, end } : slot;
  }

  /** The end of a line that prints entries at an indentation, or of a block of code alone that does. */
  endOf(first: TemplateLine, indent: number, takesBlocks: boolean): number | undefined {
    const depth = this.lines.depthAt(first.start);
    let prints = false;
    for (const code of this.codeFrom(first.start)) {
      if (code.prints && this.columnOf(code) < indent) return undefined;
      prints ||= code.prints;
      if (code.depth <= depth || !takesBlocks) return prints ? code.end : undefined;
    }
    return undefined;
  }

  /** The lines of code from the start of a line up to the next line of YAML. */
  *codeFrom(start: number): Generator<TemplateLine> {
    const { draft, lines } = this;
    for (let offset = start; offset < draft.text.length;) {
      const code = lines.startingAt(offset);
      const line = draft.restOfLine(offset);
      if (code) yield code;
      else if (!/^\s*(?:#|$)/.test(line)) return;
      offset = code ? draft.lineAfter(code.end) : offset + line.length;
    }
  }

  /** The column in which tags print their lines. */
  columnOf({ start, end }: Span): number {
    const code = this.draft.text.slice(start, end);
    return statedColumn(code) ?? this.draft.blanksUpTo(start + code.search(/\S/)).length;
  }
}
