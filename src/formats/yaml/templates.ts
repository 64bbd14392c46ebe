// A file with ERB or {{ name }} is YAML only once the template has run, and we run nothing. So the parser gets a
// stand-in of the same length: in it a tag is plain text, and a line of template code is a comment.
import { contentStart, matchAt } from "../reading.js";
import { rubyBlockSteps } from "./ruby-blocks.js";
import { commentColumn, entryColumn, LINE, Surroundings, withoutComment } from "./surroundings.js";
import {
  asComment,
  hasOnlyTags,
  hasTag,
  MASKS,
  maskTag,
  maskTags,
  opensTag,
  startsWithTag,
  statedColumn,
  tagsIn,
  withoutTags,
} from "./tags.js";

/** A line, or for one tag several lines, with template code and nothing else. Or a comment that has code. */
export interface TemplateLine {
  readonly start: number;
  /** Before the line end. */
  readonly end: number;
  /** How many blocks, such as `if` and `each`, are open after it. */
  readonly depth: number;
  /** Whether it writes YAML of its own, as `<%= more_keys %>` does. */
  readonly prints: boolean;
}

export interface Masked {
  readonly standIn: string;
  readonly lines: readonly TemplateLine[];
}

const LONG_STATEMENT = /<%(?![=%])(?:(?!<%|%>)[^])*%>[ \t]*(?![^\r\n])/y;
const PRINTS = /^(?:<%=|\{\{(?!-?\s*(?:(?:if|else|end|range|with|define|block)\b|\/\*|\$\w+ :?=|[#/^])))/;
const OPENS_BLOCK = /^\{[{%]-?\s*(?:(?:if|range|with|define|block|for|macro)\b|[#^]\w)/;
const CLOSES_BLOCK = /^\{[{%]-?\s*(?:end|\/\w)/;

const BLOCK_HEADER = /(?:^|[-:?]) +(?:[!&]\S* +){0,2}[|>][-+\d]{0,2}(?:[ \t]+#.*|[ \t]*)$/;

function blockSteps(tag: string): number[] {
  if (tag.startsWith("<%")) return rubyBlockSteps(tag);
  if (OPENS_BLOCK.test(tag)) return [1];
  return CLOSES_BLOCK.test(tag) ? [-1] : [];
}

/** A tag that prints can open a block too, as `<%= form do %>` does. */
function isStatement(tag: string): boolean {
  if (!PRINTS.test(tag)) return !tag.startsWith("<%#");
  return tag.startsWith("<%") && blockSteps(tag).reduce((sum, step) => sum + step, 0) !== 0;
}

/** The template code that fills the line at `start`, if any does. */
function codeAt(text: string, start: number, line: string, around: Surroundings): string | undefined {
  const indent = line.search(/\S/);
  const content = line.slice(indent).trimEnd();
  if (!startsWithTag(content)) return undefined;
  const tags = tagsIn(content);
  if (tags.length === 0) return matchAt(LONG_STATEMENT, text, start + indent)?.trimEnd();
  if (withoutTags(content).replace(/\s#.*/, "").trim() !== "") return undefined;
  if (!tags.some((tag) => PRINTS.test(tag))) return content;
  return around.isValue(content, indent, start + line.length) ? undefined : content;
}

/** Where the code starts in Helm's `labels: {{- include "x" . | nindent 4 }}`, if more entries follow. Or else -1. */
function codeColumn(line: string, start: number, around: Surroundings): number {
  const column = line.indexOf(": {{") + 2;
  if (column < 2 || statedColumn(line) === undefined || !hasOnlyTags(withoutComment(line).slice(column)))
    return -1;
  return around.hasEntriesBelow(maskTags(line), start + line.length) ? column : -1;
}

function tagsOf(code: string): string[] {
  return !/[\r\n]/.test(code) && hasTag(code) ? tagsIn(code) : [code.slice(code.indexOf("<%"))];
}

/** Collects the lines of code of a text, from the top down. */
class CodeFinder {
  readonly lines: TemplateLine[] = [];
  /** Whether the outermost block that is open began in a comment. */
  isOpenedInComment = false;
  /** How many lines are code for certain. */
  private certain = 0;

  get depth(): number {
    return this.lines.at(-1)?.depth ?? 0;
  }

  addLine(start: number, end: number, code: string): void {
    const tags = tagsOf(code);
    if (this.depth === 0) this.isOpenedInComment = false;
    this.add({ start, end, prints: tags.some((tag) => PRINTS.test(tag)) }, tags);
    this.certain = this.lines.length;
  }

  /** A template runs in a comment too. What it prints there stays a comment, but a statement acts on the file. */
  addComment(start: number, end: number, comment: string): void {
    const statements = tagsOf(comment).filter(isStatement);
    if (statements.length === 0) return;
    if (this.depth === 0) this.isOpenedInComment = true;
    this.add({ start, end, prints: false }, statements);
    if (statements.some((tag) => tag.startsWith("<%"))) this.certain = this.lines.length;
  }

  /** At a line of YAML. Comments with `{{ }}` that enclose none are an example, as in a chart's values.yaml. */
  dropExample(): void {
    if (this.depth === 0 && !this.lines[this.certain - 1]?.depth) this.lines.length = this.certain;
    this.certain = this.lines.length;
  }

  private add(line: Omit<TemplateLine, "depth">, tags: readonly string[]): void {
    const depth = tags.flatMap(blockSteps).reduce((open, step) => Math.max(0, open + step), this.depth);
    this.lines.push({ ...line, depth });
  }
}

/** The comment that starts at an offset, if it has a tag. That can go on over the lines below. */
function commentWithTag(text: string, start: number): string | undefined {
  const comment = matchAt(LINE, text, start) ?? "";
  const opener = comment.lastIndexOf("<%");
  const statement = opener > comment.lastIndexOf("%>") && matchAt(LONG_STATEMENT, text, start + opener);
  if (statement) return comment.slice(0, opener) + statement.trimEnd();
  return hasTag(comment) ? comment.trimEnd() : undefined;
}

/** The stand-in for a text, and its lines of template code. `|` blocks need no masks. */
export function maskTemplates(text: string, { findsLines = true, readsComments = true } = {}): Masked {
  if (!opensTag(text) || MASKS.test(text)) return { standIn: text, lines: [] };
  const found = new CodeFinder();
  const parts = [text.slice(0, contentStart(text))];
  const around = new Surroundings(text);
  let blockColumn = Infinity;
  for (let start = contentStart(text); start < text.length;) {
    let line = matchAt(LINE, text, start) ?? "";
    const indent = line.search(/\S/);
    let column = indent <= blockColumn && line[indent] === "#" ? indent : -1;
    if (indent > blockColumn) found.dropExample();
    else if (indent >= 0 && column < 0) {
      const code = findsLines ? codeAt(text, start, line, around) : undefined;
      const afterKey = findsLines && !code ? codeColumn(line, start, around) : -1;
      if (code) {
        found.addLine(start, start + indent + code.length, code);
        around.isAfterCode = true;
        line = line.slice(0, indent) + asComment(code);
      } else if (afterKey >= 0) {
        found.dropExample();
        found.addLine(start + afterKey, start + line.length, line.slice(afterKey));
        [around.above, around.isAfterCode] = [maskTags(line), true];
        line = line.slice(0, afterKey) + asComment(line.slice(afterKey));
        blockColumn = Infinity;
      } else {
        found.dropExample();
        const isTags = hasOnlyTags(withoutComment(line));
        line = maskTags(line);
        const keyColumn = entryColumn(line) ?? entryColumn(around.above) ?? -1;
        blockColumn = BLOCK_HEADER.test(line) ? keyColumn : Infinity;
        if (!isTags) [around.above, around.isAfterCode] = [line, false];
        column = commentColumn(line);
      }
    }
    const comment = findsLines && readsComments && column >= 0 && commentWithTag(text, start + column);
    if (comment) {
      found.addComment(column === indent ? start : start + column, start + column + comment.length, comment);
      // One line needs no masks, and may yet turn out to be the end of a string in quotes.
      if (/[\r\n]/.test(comment)) line = line.slice(0, column + 1) + maskTag(comment.slice(1));
    }
    const rest = matchAt(/[ \t]*[\r\n]*/y, text, start + line.length) ?? "";
    parts.push(line, rest);
    start += line.length + rest.length;
  }
  found.dropExample();
  // No template could run with a block that never ends, so that comment only speaks of one.
  if (found.depth > 0 && found.isOpenedInComment) return maskTemplates(text, { readsComments: false });
  return { standIn: parts.join(""), lines: found.lines };
}
