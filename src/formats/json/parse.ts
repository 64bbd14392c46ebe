import { RubyHash } from "../../hash/index.js";
import { Table } from "../../table/table.js";
import { floatFrom, integerFrom } from "../numbers.js";
import { checkOptions } from "../../values/calling/options.js";
import {
  checkText,
  contentStart,
  matchAt,
  nestingError,
  nestingLimit,
  parseError,
  unexpected,
  type ReadOptions,
} from "../reading.js";

/** The options of `parseJson`. */
export interface ParseJsonOptions extends ReadOptions {
  /** With `true`, keys are symbols. */
  symbolizeNames?: boolean;
  /** With `true`, a comma may follow the last item of an array or object. */
  allowTrailingComma?: boolean;
}

const NEWLINE = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** Up to this many digits, and the powers of ten that go with them, are exact in a double. */
const EXACT_DIGITS = 15;
/** Past this many keys, an index finds a repeated one sooner than a scan. */
const SCANNED_KEYS = 24;
const KEY_CACHE_SIZE = 512;

const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const COMMENT = /\/\/[^\n\r]*|\/\*[^]*?\*\//y;

class JsonParser {
  private at: number;
  private readonly maxNesting: number;
  // The arrays start out as arrays of objects: a change of kind would discard the optimized code.

  /** The items of all open containers. Each is cut out at its close, and so has its exact size. */
  private readonly stack: unknown[] = [undefined];
  private top = 0;
  /** Records repeat their keys, so the last key with each hash code is kept, and shared. */
  private readonly names = new Array<string | undefined>(KEY_CACHE_SIZE).fill(undefined);
  private readonly symbols: symbol[] | undefined;

  constructor(
    private readonly text: string,
    private readonly options: ParseJsonOptions,
  ) {
    this.at = contentStart(text);
    this.maxNesting = nestingLimit(options);
    this.symbols = options.symbolizeNames ? new Array<symbol>(KEY_CACHE_SIZE) : undefined;
  }

  isAtEnd(): boolean {
    this.peek();
    return this.at >= this.text.length;
  }

  document(): unknown {
    const value = this.value(0);
    if (!this.isAtEnd()) throw this.expected("the end of the text");
    return value;
  }

  /** Skips blanks and comments, and gives the code of what follows, or -1 at the end. */
  private peek(): number {
    const { text } = this;
    let { at } = this;
    let code: number;
    for (;;) {
      code = at < text.length ? text.charCodeAt(at) : -1;
      if (code === SPACE || code === NEWLINE || code === 0x0d || code === 0x09) at++;
      else if (code === SLASH) at = this.commentEnd(at);
      else break;
    }
    this.at = at;
    return code;
  }

  private commentEnd(start: number): number {
    const comment = matchAt(COMMENT, this.text, start);
    if (comment !== undefined) return start + comment.length;
    const cause = this.text[start + 1] === "*" ? "the comment is never closed" : 'unexpected "/"';
    throw parseError(cause, this.text, start);
  }

  private value(depth: number): unknown {
    const code = this.peek();
    if (code === QUOTE) return this.string();
    if ((code >= ZERO && code <= NINE) || code === MINUS) return this.number();
    if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (depth >= this.maxNesting) throw nestingError(this.maxNesting, this.text, this.at);
      this.at++;
      return code === OPEN_BRACE ? this.object(depth + 1) : this.array(depth + 1);
    }
    if (code === 0x74 && this.takes("true")) return true;
    if (code === 0x66 && this.takes("false")) return false;
    if (this.takes("null")) return null;
    throw this.expected("a value");
  }

  private takes(word: string): boolean {
    if (!this.holds(word, this.at)) return false;
    this.at += word.length;
    return true;
  }

  /** For short words this loop is faster than `startsWith`. */
  private holds(word: string, start: number): boolean {
    const { text } = this;
    for (let i = 0; i < word.length; i++) if (text.charCodeAt(start + i) !== word.charCodeAt(i)) return false;
    return true;
  }

  private array(depth: number): unknown[] {
    const base = this.top;
    if (this.peek() !== CLOSE_BRACKET) {
      do {
        this.push(this.value(depth));
      } while (this.continues(CLOSE_BRACKET));
    }
    return this.close(base);
  }

  private object(depth: number): RubyHash {
    const { stack } = this;
    const base = this.top;
    let slots: Map<unknown, number> | undefined;
    if (this.peek() !== CLOSE_BRACE) {
      do {
        const key = this.key();
        if (this.peek() !== COLON) throw this.expected('":"');
        this.at++;
        const value = this.value(depth);
        const { top } = this;
        let slot = base;
        if (top - base < 2 * SCANNED_KEYS) while (slot < top && stack[slot] !== key) slot += 2;
        else slot = (slots ??= this.indexKeys(base)).get(key) ?? top;
        if (slot === top) {
          slots?.set(key, top);
          this.push(key);
          this.push(value);
        } else stack[slot + 1] = value;
      } while (this.continues(CLOSE_BRACE));
    }
    return new RubyHash(new Table(this.close(base)));
  }

  private push(item: unknown): void {
    this.stack[this.top++] = item;
  }

  private indexKeys(base: number): Map<unknown, number> {
    const slots = new Map<unknown, number>();
    for (let slot = base; slot < this.top; slot += 2) slots.set(this.stack[slot], slot);
    return slots;
  }

  /** Takes the comma after an item, and tells whether another item is due. */
  private continues(closer: number): boolean {
    const code = this.peek();
    if (code === closer) return false;
    if (code !== COMMA) throw this.expected(`"," or "${String.fromCharCode(closer)}"`);
    this.at++;
    return !this.options.allowTrailingComma || this.peek() !== closer;
  }

  private close(base: number): unknown[] {
    const items = this.stack.slice(base, this.top);
    this.top = base;
    this.at++;
    return items;
  }

  private key(): string | symbol {
    if (this.peek() !== QUOTE) throw this.expected("a key in double quotes");
    const { text, names, symbols } = this;
    const start = this.at + 1;
    let end = start;
    let hash = 0;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      if (code === BACKSLASH || !(code >= SPACE)) return symbols ? Symbol.for(this.string()) : this.string();
      hash = (Math.imul(hash, 31) + code) | 0;
    }
    this.at = end + 1;
    const place = hash & (KEY_CACHE_SIZE - 1);
    let name = names[place];
    if (name === undefined || name.length !== end - start || !this.holds(name, start)) {
      name = names[place] = text.slice(start, end);
      if (symbols) symbols[place] = Symbol.for(name);
    }
    return symbols ? symbols[place] : name;
  }

  private string(): string {
    const { text } = this;
    const start = this.at;
    let end = start + 1;
    let hasEscapes = false;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      if (code === BACKSLASH) {
        ESCAPE.lastIndex = end;
        if (!ESCAPE.test(text)) throw parseError("invalid escape in a string", text, end);
        hasEscapes = true;
        end++;
      } else if (!(code >= SPACE)) {
        throw end < text.length
          ? parseError("a line break or control character in a string must be escaped", text, end)
          : parseError("the string is never closed", text, start);
      }
    }
    this.at = end + 1;
    return hasEscapes ? JSON.parse(text.slice(start, end + 1)) : text.slice(start + 1, end);
  }

  private number(): unknown {
    const { text } = this;
    const start = this.at;
    const isNegative = text.charCodeAt(start) === MINUS;
    const first = isNegative ? ++this.at : start;
    let mantissa = this.digits(0);
    const point = this.at;
    if (point - first > 1 && text.charCodeAt(first) === ZERO) {
      throw parseError("a number cannot start with 0", text, start);
    }
    if (text.charCodeAt(point) === DOT) {
      this.at++;
      mantissa = this.digits(mantissa);
    }
    let isExact = this.at - first <= EXACT_DIGITS;
    if ((text.charCodeAt(this.at) | 0x20) === 0x65) {
      const sign = text.charCodeAt(++this.at);
      if (sign === PLUS || sign === MINUS) this.at++;
      this.digits(0);
      isExact = false;
    }
    const end = this.at;
    if (end === point) {
      return !isExact ? integerFrom(text.slice(start, end)) : isNegative ? 0 - mantissa : mantissa;
    }
    if (!isExact) return floatFrom(Number(text.slice(start, end)), this.options.keepFloats);
    let scale = isNegative ? -1 : 1;
    for (let place = point + 1; place < end; place++) scale *= 10;
    return floatFrom(mantissa / scale, this.options.keepFloats);
  }

  /** Reads one or more digits onto the end of a number. */
  private digits(initial: number): number {
    const { text } = this;
    let { at } = this;
    let number = initial;
    for (let code = text.charCodeAt(at); code >= ZERO && code <= NINE; code = text.charCodeAt(++at)) {
      number = number * 10 + (code - ZERO);
    }
    if (at === this.at) throw this.expected("a digit");
    this.at = at;
    return number;
  }

  private expected(what: string): Error {
    return unexpected(what, this.text, this.at);
  }
}

/** Whether a text has nothing but blanks and comments. */
export function isBlankJson(text: string): boolean {
  return new JsonParser(text, {}).isAtEnd();
}

/**
 * Ruby's `JSON.parse`: objects become `RubyHash`es in the order of the text, and big integers `bigint`s.
 * @example
 * parseJson('{"b": 1, "2": 9007199254740993}'); // => {"b" => 1, "2" => 9007199254740993}
 */
export function parseJson(text: string, options: ParseJsonOptions = {}): unknown {
  checkText(text);
  checkOptions(options, ["symbolizeNames", "keepFloats", "maxNesting", "allowTrailingComma"]);
  return new JsonParser(text, options).document();
}
