import { isCollection, type ParsedNode } from "yaml";
import { RubyHash } from "../../hash/index.js";
import { insideTag } from "../data/source-data.js";
import { SourceScalar } from "../data/source-scalar.js";
import { saysTheSame } from "../proving/difference.js";
import { slotsOf } from "./slots.js";
import type { SourceReader } from "./source-reader.js";
import type { TemplateGuard } from "./template-guard.js";

/** Refuses to write an inherited value out in its heir where the copy would lack the entries that a template prints. */
export class PrintedCopies {
  /** The values that lines of code print into, at any depth and through aliases too. */
  private readonly incomplete = new Set<unknown>();

  constructor(
    private readonly reader: SourceReader,
    private readonly guard: TemplateGuard,
    private readonly joinsLists: boolean,
  ) {
    if (reader.targets.size > 0 && reader.templates.all.length > 0) this.collect(reader.root);
  }

  /** For an `old` value that came through an alias, in whose place `wanted` is about to be written. */
  check(old: unknown, wanted: unknown, ...below: unknown[]): void {
    if (!this.losesEntries(old, wanted)) return;
    const advice = "change the anchor itself, with --aliases follow";
    this.guard.refuse(`it inherits what a tag prints, which cannot be copied; ${advice}`, ...below);
  }

  private collect(node: ParsedNode | null): void {
    const { reader, incomplete } = this;
    for (const slot of isCollection(node) ? slotsOf(node) : []) {
      this.collect(slot.node);
      const value = reader.valueAt(slot.node);
      if (this.guard.printing.into(slot)) incomplete.add(value);
      if (incomplete.has(value)) incomplete.add(reader.valueAt(node));
    }
  }

  private losesEntries(old: unknown, wanted: unknown): boolean {
    const [before, after] = insideTag(old, wanted);
    const isIncomplete = this.incomplete.has(old);
    if (before instanceof RubyHash) {
      if (!(after instanceof RubyHash)) return false;
      return isIncomplete || before.keys().some((key) => this.losesEntries(before.get(key), after.get(key)));
    }
    const isAddedTo = after instanceof RubyHash || (this.joinsLists && Array.isArray(after));
    if (isIncomplete) return isAddedTo || saysTheSame(old, wanted);
    return isAddedTo && old instanceof SourceScalar && old.written?.isPrinted === true;
  }
}
