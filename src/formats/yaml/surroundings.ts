// Reads lines of YAML by their look, before the parser does.
import { matchAt } from "../reading.js";
import { hasOnlyTags, maskTags, statedColumn, unmask, withoutTags } from "./tags.js";

export const LINE = /[^\r\n]*/y;
const QUOTED = /(?<![^\s[{,])(?:"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*(?:''[^']*)*')/g;

/** The column of a line's key, or of its last dash if it has no key. */
export function entryColumn(line: string): number | undefined {
  const dashes = matchAt(/ *(?:-(?: +|$))*/y, line, 0) ?? "";
  if (/:(?:\s|$)/.test(line)) return dashes.length;
  return dashes.includes("-") ? dashes.lastIndexOf("-") : undefined;
}

/** Where the comment of a line of YAML starts, or -1. Its tags are masked. */
export function commentColumn(line: string): number {
  return line.replace(QUOTED, (quoted) => "x".repeat(quoted.length)).search(/(?<=[ \t])#/);
}

export function withoutComment(line: string): string {
  const column = commentColumn(maskTags(line));
  return column < 0 ? line : line.slice(0, column);
}

/** Tells whether tags that print are a value, or stand among entries. It is asked from the top of a text down. */
export class Surroundings {
  /** The last line of YAML that has more than tags, with its tags masked. */
  above = "";
  /** Whether a line of code has come after it. */
  isAfterCode = false;
  /** The next such line. It is kept, so that a long run of tags is gone through once. */
  private below = { start: -1, line: "" };

  constructor(private readonly text: string) {}

  /** For a line of tags that ends at `end`. */
  isValue(tags: string, indent: number, end: number): boolean {
    const above = withoutComment(unmask(this.above));
    if (above === "" || indent <= (entryColumn(this.above) ?? 0)) return false;
    const hasValue = !/[-:](?: +[!&]\S*)*\s*$/.test(withoutTags(above));
    if (hasValue ? statedColumn(tags) !== undefined : this.isAfterCode) return false;
    const below = this.lineBelow(end);
    const isAboveEntry = below.search(/\S/) === indent && entryColumn(below) !== undefined;
    return !isAboveEntry && (hasValue || !this.hasEntriesBelow(this.above, end));
  }

  /** Whether the next line of YAML after `end` is an entry or an item under the key or dash of a line. */
  hasEntriesBelow(line: string, end: number): boolean {
    const below = this.lineBelow(end);
    const depth = below.search(/\S/) - (entryColumn(line) ?? Infinity);
    const isItemOfKey = depth === 0 && /^ *-(?:\s|$)/.test(below) && /:(?:\s|$)/.test(line);
    return entryColumn(below) !== undefined && (depth > 0 || isItemOfKey);
  }

  private lineBelow(end: number): string {
    for (let start = end; this.below.start < end;) {
      start += matchAt(/[\r\n]*/y, this.text, start)?.length ?? 0;
      const line = matchAt(LINE, this.text, start) ?? "";
      const isYaml = !/^\s*(?:#|$)/.test(line) && !hasOnlyTags(withoutComment(line));
      if (isYaml || start >= this.text.length) this.below = { start, line: maskTags(line) };
      start += line.length;
    }
    return this.below.line;
  }
}
