import { decodeUtf8, matchAt, parseError } from "../reading.js";

/** A piece of text that was read, and the offset after it. */
export interface Scanned<T = string> {
  value: T;
  end: number;
}

const LETTER_ESCAPES: Partial<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  v: "\v",
  "\n": "",
};
const CLOSERS: Partial<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

const BYTE = /\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3}|(?:c|C-)[ -[\]-~])/y;
const UNICODE = /\\u(?:[\da-fA-F]{4}|\{[\da-fA-F \t]*\})/y;
const INTERPOLATION =
  /#(?:\{|@@?[A-Za-z_\x80-\u{10ffff}]|\$(?:-?[\w\x80-\u{10ffff}]|[~*$?!@/\\;,.=:<>"&`'+]))/uy;

function byteOf(escape: string): number {
  if (escape[1] === "x") return parseInt(escape.slice(2), 16);
  if (escape[1] !== "c" && escape[1] !== "C") return parseInt(escape.slice(1), 8) & 0xff;
  return escape.endsWith("?") ? 0x7f : escape.charCodeAt(escape.length - 1) & 0x1f;
}

/** Byte escapes in a row spell characters together: `"\xC3\xA9"` is `"é"`. */
function scanBytes(text: string, start: number): Scanned {
  const bytes: number[] = [];
  let end = start;
  for (let escape; (escape = matchAt(BYTE, text, end)); end += escape.length) bytes.push(byteOf(escape));
  if (end === start) throw parseError("invalid or unsupported escape in a string", text, start);
  const value = decodeUtf8(bytes);
  if (value === undefined) throw parseError("the escaped bytes are not valid UTF-8", text, start);
  return { value, end };
}

function scanUnicode(text: string, start: number): Scanned {
  const escape = matchAt(UNICODE, text, start);
  const codes = (escape?.match(/[\da-f]+/gi) ?? []).map((digits) => parseInt(digits, 16));
  if (escape === undefined || codes.some((code) => code > 0x10ffff)) {
    throw parseError("invalid Unicode escape in a string", text, start);
  }
  return { value: codes.map((code) => String.fromCodePoint(code)).join(""), end: start + escape.length };
}

function scanEscape(text: string, start: number): Scanned {
  const char = text.charAt(start + 1);
  if (char === "u") return scanUnicode(text, start);
  if (/[x0-7cCM]/.test(char)) return scanBytes(text, start);
  if (text.startsWith("\r\n", start + 1)) return { value: "", end: start + 3 };
  return { value: LETTER_ESCAPES[char] ?? char, end: start + 2 };
}

/**
 * Reads from the delimiter at `start` to its partner. `double` is for the rules of double quotes, and `list`
 * splits at blanks, as `%w` does. Without `list` there is exactly one word.
 */
export function scanQuoted(text: string, start: number, double: boolean, list = false): Scanned<string[]> {
  const opener = text[start];
  const closer = CLOSERS[opener] ?? opener;
  const words: string[] = [];
  let word = "";
  let depth = 0;
  let copied = start + 1;
  for (let at = copied; at < text.length;) {
    const char = text[at];
    const isLast = char === closer && depth-- === 0;
    if (isLast || (list && isBlank(char))) {
      word += text.slice(copied, at);
      if (word !== "" || !list) words.push(word);
      if (isLast) return { value: words, end: at + 1 };
      word = "";
      copied = ++at;
    } else if (char === "\\") {
      const isCrlf = text.startsWith("\r\n", at + 1);
      const next = isCrlf ? "\n" : text.charAt(at + 1);
      const isLiteral = next === "\\" || next === opener || next === closer || (list && isBlank(next));
      if (isLiteral || double) {
        const escape = isLiteral ? { value: next, end: at + (isCrlf ? 3 : 2) } : scanEscape(text, at);
        word += text.slice(copied, at) + escape.value;
        copied = at = escape.end;
      } else at++;
    } else if (char === "\r" && text[at + 1] === "\n") {
      word += text.slice(copied, at);
      copied = ++at;
    } else if (char === "#" && double && matchAt(INTERPOLATION, text, at)) {
      throw parseError("interpolation is not a literal, and nothing is evaluated", text, at);
    } else {
      if (char === opener) depth++;
      at++;
    }
  }
  throw parseError("the string is never closed", text, start);
}

function isBlank(char: string): boolean {
  return char === " " || (char >= "\t" && char <= "\r");
}
