// A file with ERB or {{ name }} is YAML only once the template has run, and we run nothing. So the parser gets a
// stand-in of the same length: in it a tag is plain text, and a line of template code is a comment.
import { contentStart, matchAt } from "../reading.js";

/** A line, or for one tag several lines, with template code and nothing else. */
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

/** In a tag these become Unicode's noncharacters, which are set aside for such use. */
const SPECIAL = "\"'\\:#,[]{}?%\r\n";
const FIRST_MASK = 0xfdd0;
const MASKS = /[\ufdd0-\ufdef]/;
/** Follows the `#` that stands in for the first character of a line of code. */
const OPENERS = new Map([
  ["<%", "#\ufded"],
  ["{{", "#\ufdee"],
  ["{%", "#\ufdef"],
]);

// A quote or a comma right after the opener shows that it is data, as in ["<%", "%>"].
const TAG =
  /<%(?!["',%])(?:(?!<%).)*?%>|\{\{\{[^{}\r\n]*\}\}\}|\{\{(?!["',])[^{}\r\n]*\}\}|\{%(?!["',])(?:(?!\{%).)*?%\}/g;
const LONG_STATEMENT = /<%(?![=%])(?:(?!<%|%>)[^])*%>[ \t]*(?![^\r\n])/y;
const PRINTS = /^(?:<%=|\{\{(?!-?\s*(?:(?:if|else|end|range|with|define|block)\b|\/\*|\$\w+ :?=|[#/^])))/;
const OPENS_BLOCK =
  /^<%-?\s*(?:if|unless|case|while|until|for|begin)\b|(?:\bdo|\{)\s*(?:\|[^|]*\|\s*)?-?%>$|^\{[{%]-?\s*(?:(?:if|range|with|define|block|for|macro)\b|[#^]\w)/;
const CLOSES_BLOCK = /^<%-?\s*(?:\}|end\b)|^\{[{%]-?\s*(?:end|\/\w)/;
const ENDS_OWN_BLOCK = /\bend\s*-?%>$/;

const LINE = /[^\r\n]*/y;
const BLOCK_HEADER = /(?:^|[-:?]) +(?:[!&]\S* +){0,2}[|>][-+\d]{0,2}(?:[ \t]+#.*|[ \t]*)$/;

function mask(char: string): string {
  return String.fromCharCode(FIRST_MASK + SPECIAL.indexOf(char));
}

/** YAML's own escapes stay, so a tag that was valid in its quotes is read as it always was. */
function maskTag(tag: string): string {
  return tag.replace(/\\["\\/0abefnrtvxuU]|''|(["'\\:#,[\]{}?\r\n])/g, (escape, char?: string) =>
    char ? mask(char) : escape,
  );
}

/** The text with each tag made plain. */
export function maskTags(text: string): string {
  return text.replace(TAG, maskTag);
}

/** The text of a scalar that was read from a stand-in. */
export function unmask(text: string): string {
  if (!MASKS.test(text)) return text;
  let restored = text;
  for (const [opener, comment] of OPENERS) restored = restored.replaceAll(comment, opener);
  return restored.replace(new RegExp(MASKS, "g"), (char) => SPECIAL[char.charCodeAt(0) - FIRST_MASK]);
}

export function hasTag(text: string): boolean {
  return text.search(TAG) >= 0;
}

/** The column of a line's key, or of its last dash if it has no key. */
function entryColumn(line: string): number | undefined {
  const dashes = matchAt(/ *(?:-(?: +|$))*/y, line, 0) ?? "";
  if (/:(?:\s|$)/.test(line)) return dashes.length;
  return dashes.includes("-") ? dashes.lastIndexOf("-") : undefined;
}

/** Whether a line of tags that print is a value, or part of one, and does not stand among entries. */
function isValue(indent: number, above: string, below: string): boolean {
  const isAboveEntry = below.search(/\S/) === indent && entryColumn(below) !== undefined;
  return above !== "" && indent > (entryColumn(above) ?? 0) && !isAboveEntry;
}

function depthChange(tag: string): number {
  if (OPENS_BLOCK.test(tag)) return ENDS_OWN_BLOCK.test(tag) || CLOSES_BLOCK.test(tag) ? 0 : 1;
  return CLOSES_BLOCK.test(tag) ? -1 : 0;
}

/** The template code that fills the line at `start`, if any does. `above` is the last line of YAML. */
function codeAt(text: string, start: number, line: string, above: string): string | undefined {
  const indent = line.search(/\S/);
  const content = line.slice(indent).trimEnd();
  if (!OPENERS.has(content.slice(0, 2))) return undefined;
  const tags = content.match(TAG);
  if (!tags) return matchAt(LONG_STATEMENT, text, start + indent)?.trimEnd();
  if (content.replace(TAG, "").replace(/\s#.*/, "").trim() !== "") return undefined;
  if (!tags.some((tag) => PRINTS.test(tag))) return content;
  const below = matchAt(/\s*[^\r\n]*/y, text, start + line.length) ?? "";
  return isValue(indent, above, below.split(/[\r\n]/).at(-1) ?? "") ? undefined : content;
}

/** The stand-in for a text, and its lines of template code. Comments and `|` blocks need no masks. */
export function maskTemplates(text: string, { findsLines = true } = {}): Masked {
  const lines: TemplateLine[] = [];
  if (!/<%|\{[{%]/.test(text) || MASKS.test(text)) return { standIn: text, lines };
  const parts = [text.slice(0, contentStart(text))];
  let above = "";
  let blockColumn = Infinity;
  let depth = 0;
  for (let start = contentStart(text); start < text.length;) {
    let line = matchAt(LINE, text, start) ?? "";
    const indent = line.search(/\S/);
    if (indent >= 0 && indent <= blockColumn && line[indent] !== "#") {
      const code = findsLines ? codeAt(text, start, line, above) : undefined;
      if (code) {
        const tags = (!/[\r\n]/.test(code) && code.match(TAG)) || [code];
        for (const tag of tags) depth = Math.max(0, depth + depthChange(tag));
        const prints = tags.some((tag) => PRINTS.test(tag));
        lines.push({ start, end: start + indent + code.length, depth, prints });
        line = line.slice(0, indent) + OPENERS.get(code.slice(0, 2)) + maskTag(code.slice(2));
      } else {
        line = maskTags(line);
        blockColumn = BLOCK_HEADER.test(line) ? (entryColumn(line) ?? entryColumn(above) ?? -1) : Infinity;
        above = line;
      }
    }
    const rest = matchAt(/[ \t]*[\r\n]*/y, text, start + line.length) ?? "";
    parts.push(line, rest);
    start += line.length + rest.length;
  }
  return { standIn: parts.join(""), lines };
}
