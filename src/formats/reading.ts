import { ArgumentError, NestingError } from "../errors.js";
import { ParseError } from "./parse-error.js";
import { inspect } from "../values/printing/inspect.js";
import { MAX_NESTING } from "../values/nesting/trail.js";

/** What every reader takes. */
export interface ReadOptions {
  /** With `true`, `2.0` is read as `float(2)`, not as `2`. */
  keepFloats?: boolean;
  /** The deepest nesting that is read: 100 unless given, and at most 1,000. */
  maxNesting?: number;
}

export interface Position {
  line: number;
  column: number;
}

export function checkText(text: unknown): void {
  if (typeof text !== "string") throw new TypeError(`the text must be a string, not ${typeof text}`);
}

export function nestingLimit({ maxNesting = 100 }: ReadOptions): number {
  if (Number.isInteger(maxNesting) && maxNesting >= 1 && maxNesting <= MAX_NESTING) return maxNesting;
  throw new ArgumentError(`invalid maxNesting: ${inspect(maxNesting)}. Valid values are 1 to ${MAX_NESTING}`);
}

/** Where the content starts: after the byte-order mark, if there is one. */
export function contentStart(text: string): number {
  return text.startsWith("\ufeff") ? 1 : 0;
}

/** Columns count characters, as an editor does, and not UTF-16 units. */
export function positionAt(text: string, offset: number): Position {
  let line = 1;
  let column = 1;
  for (let i = contentStart(text); i < offset && i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 10 || (code === 13 && text.charCodeAt(i + 1) !== 10)) {
      line++;
      column = 1;
    } else if (code < 0xdc00 || code > 0xdfff) column++;
  }
  return { line, column };
}

/** How a reader's message ends. */
export function describePosition({ line, column }: Position): string {
  return ` at line ${line}, column ${column}`;
}

/** Text that is copied from a web page has no-break spaces, which look like blanks and are none. */
function noBreakSpaceHint(text: string, offset: number): string {
  const name = "a no-break space, U+00A0,";
  if (text[offset] === "\xa0") return ` (${name} stands here)`;
  // In YAML the error can show a line late.
  const start = text.lastIndexOf("\n", text.lastIndexOf("\n", offset - 1) - 1) + 1;
  const end = text.indexOf("\n", offset);
  const found = /(?:^|[-:,>{[]) *\xa0/m.exec(text.slice(start, end < 0 ? undefined : end));
  if (!found) return "";
  const { line, column } = positionAt(text, start + found.index + found[0].length - 1);
  return ` (${name} stands in column ${column} of line ${line})`;
}

export function parseError(cause: string, text: string, offset: number): ParseError {
  const position = positionAt(text, offset);
  return new ParseError(cause + noBreakSpaceHint(text, offset) + describePosition(position), position);
}

export function nestingError(limit: number, text: string, offset: number): NestingError {
  const position = positionAt(text, offset);
  const message = `nesting is deeper than ${limit} levels${describePosition(position)}`;
  return Object.assign(new NestingError(message), position);
}

export function unexpected(expected: string, text: string, offset: number): ParseError {
  const [token] = /^(?:\w+|.)/su.exec(text.slice(offset, offset + 30)) ?? [];
  const found = token === undefined ? "the end of the text" : inspect(token);
  return parseError(`expected ${expected} but found ${found}`, text, offset);
}

/** What a sticky pattern matches at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** The text that bytes spell in UTF-8, or `undefined` if they spell none. */
export function decodeUtf8(bytes: ArrayLike<number>): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(bytes));
  } catch {
    return undefined;
  }
}
