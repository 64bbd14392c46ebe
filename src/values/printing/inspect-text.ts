import { lazyRegExp } from "../scalars/lazy-regexp.js";
import { symbolName } from "../scalars/symbol.js";

const UNPRINTABLE_SET = "\\p{Cc}\\p{Cs}\\p{Cn}\\u2028\\u2029";
const needsEscape = lazyRegExp(`["\\\\${UNPRINTABLE_SET}]|#(?=[{$@])`, "gu");
/** Printable, and with nothing that could need an escape. Most strings are. */
const PLAIN_ASCII = /^[ !$-[\]-~]*$/;
// Ruby escapes U+0085 in a string, but takes it for a letter in a symbol.
const unprintable = lazyRegExp(`(?!\\x85)[${UNPRINTABLE_SET}]`);
const SHORT_ESCAPES: Partial<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "#": "\\#",
  "\x07": "\\a",
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\v": "\\v",
  "\f": "\\f",
  "\r": "\\r",
  "\x1b": "\\e",
};

function hex(code: number, width: number): string {
  return code.toString(16).toUpperCase().padStart(width, "0");
}

function unicodeEscape(code: number): string {
  return code > 0xffff ? `\\u{${hex(code, 1)}}` : `\\u${hex(code, 4)}`;
}

function quote(text: string, escape: (code: number) => string): string {
  return `"${text.replace(needsEscape(), (char) => SHORT_ESCAPES[char] ?? escape(char.codePointAt(0) ?? 0))}"`;
}

export function inspectString(text: string): string {
  return PLAIN_ASCII.test(text) ? `"${text}"` : quote(text, unicodeEscape);
}

const NAME = "[A-Za-z_\\P{ASCII}][\\w\\P{ASCII}]*";
const OPERATOR = "\\[\\]=?|[+-]@?|\\*\\*?|<=>|<<|>>|[<>]=?|===?|=~|![=~]?|[/%&|^~`]";
const GLOBAL = "\\$(?:[~*$?!@/\\\\;,.=:<>\"&`'+0]|[1-9]\\d*|-[\\w\\P{ASCII}])";
const bareSymbol = lazyRegExp(`^(?:${NAME}[?!=]?|(?:@@?|\\$)${NAME}|${OPERATOR}|${GLOBAL})$`);
const bareLabel = lazyRegExp(`^${NAME}[?!]?$`);

function quoteName(name: string): string {
  // Ruby holds an all-ASCII symbol as bytes, and escapes it as bytes.
  return /[\x80-\uffff]/.test(name) ? inspectString(name) : quote(name, (code) => `\\x${hex(code, 2)}`);
}

function bareOrQuoted(name: string, bare: RegExp): string {
  return bare.test(name) && !unprintable().test(name) ? name : quoteName(name);
}

export function inspectSymbol(symbol: symbol): string {
  const name = Symbol.keyFor(symbol);
  return name === undefined ? `#<Symbol ${symbolName(symbol)}>` : `:${bareOrQuoted(name, bareSymbol())}`;
}

/** A key in the `name:` form, or `undefined` for a key that is written before `=>`. */
export function inspectLabel(key: unknown): string | undefined {
  const name = typeof key === "symbol" ? Symbol.keyFor(key) : undefined;
  return name === undefined ? undefined : `${bareOrQuoted(name, bareLabel())}:`;
}
