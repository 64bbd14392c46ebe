import { RubyHash, RubySet } from "../../hash/index.js";
import { floatFrom, integerFrom } from "../numbers.js";
import { rangeFrom } from "../ranges.js";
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
import { scanQuoted } from "./strings.js";

/** The options of `parseRuby`. */
export type ParseRubyOptions = ReadOptions;

const BLANKS = /[ \t-\r]+|\\\r?\n/y;
const COMMENT = /#[^\n]*/y;
const OBJECT = /#<[A-Za-z#][^\s>]{0,60}/y;
const LABEL = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*[?!]?:(?!:)/y;
const WORD = /[-+]?[A-Za-z_\x80-\uffff][\w\x80-\uffff]*(?:::\w+)?/y;
// In `:a=>1` the equals sign belongs to the arrow.
const NAME_SYMBOL = /:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*(?:[?!](?!=(?!>))|=(?![>~]|=(?!>)))?/y;
const OPERATOR_SYMBOL =
  /:(?:\[\](?:=(?!>))?|[+-]@?|\*\*?|<=>|<<|>>|[<>](?:=(?!>))?|==(?:=(?!>))?|=~|!(?:~|=(?!>))?|[/%&|^~`])/y;
const VARIABLE_SYMBOL =
  /:(?:(?:@@?|\$)[A-Za-z_\x80-\u{10ffff}][\w\x80-\u{10ffff}]*|\$(?:\d+|-[\w\x80-\u{10ffff}]|[~*$?!@/\\;,.=:<>"&`'+]))/uy;
const NUMBER = /[-+]?(?:0[xX]\w*|\d\w*(?:\.\d\w*)?(?:(?<=[eE])[-+]\w*)?)/y;
const PERCENT = /%[wWiIqQs]?[!-/:-<>-@[\]^`{-~]/y;
const DOTS = /[ \t]*\.\.\.?/y;
const LONE_DOTS = /\.\.\.?\s*(?:[,)\]}=>]|$)/y;
const AFTER_A_VALUE = /^[,)\]}=>]?$/;
const TIME = /\d{4}-\d\d-\d\d/y;

const CONSTANTS: Partial<Record<string, number>> = {
  Infinity,
  "Float::INFINITY": Infinity,
  NaN,
  "Float::NAN": NaN,
};

/** A key that was written as `name:`, and so has no arrow after it. */
class Label {
  constructor(readonly name: string) {}
}

/** Reads literals. A subclass can read more, through the protected members. */
export class RubyParser {
  protected at: number;
  private readonly maxNesting: number;

  /** `inserted` has the values of a template, by the offset of the character that stands in for each. */
  constructor(
    protected readonly text: string,
    private readonly options: ParseRubyOptions,
    private readonly inserted?: Map<number, unknown>,
  ) {
    this.at = contentStart(text);
    this.maxNesting = nestingLimit(options);
  }

  isAtEnd(): boolean {
    return this.peek() === "";
  }

  document(): unknown {
    const value = this.value(0);
    if (!this.isAtEnd()) throw this.expected("the end of the text");
    for (const offset of this.inserted?.keys() ?? []) {
      throw parseError("a value cannot be inserted into a string or a comment", this.text, offset);
    }
    return value;
  }

  protected take(pattern: RegExp): string | undefined {
    const token = matchAt(pattern, this.text, this.at);
    this.at += token?.length ?? 0;
    return token;
  }

  /** Skips blanks and comments, and gives the next character, or "" at the end. */
  protected peek(): string {
    for (;;) {
      const char = this.text.charAt(this.at);
      if (char === "#") {
        // Ruby would take an object for a comment, and silently drop the rest of the line.
        if (matchAt(OBJECT, this.text, this.at)) return char;
        this.take(COMMENT);
      } else if ((char > " " && char !== "\\") || !this.take(BLANKS)) return char;
    }
  }

  protected takes(token: string): boolean {
    this.peek();
    if (!this.text.startsWith(token, this.at)) return false;
    this.at += token.length;
    return true;
  }

  /** An operand, or a range between two, of which either may be left out. */
  protected value(depth: number): unknown {
    this.peek();
    const start = this.at;
    if (!this.text.startsWith("..", start)) return this.orRange(this.operand(depth), start, depth);
    if (matchAt(LONE_DOTS, this.text, start)) {
      throw this.notLiteral('"...", which stands for a cycle or a cut,', start);
    }
    return this.orRange(undefined, start, depth);
  }

  /** The operand that has just been read, or the range that it begins. */
  private orRange(begin: unknown, start: number, depth: number): unknown {
    const dots = this.take(DOTS);
    if (dots === undefined) return begin;
    const end = AFTER_A_VALUE.test(this.peek()) ? undefined : this.operand(depth);
    const range = rangeFrom(begin, end, dots.endsWith("..."));
    if (range === undefined) throw parseError("bad value for range", this.text, start);
    return range;
  }

  protected operand(depth: number): unknown {
    const char = this.peek();
    const start = this.at;
    if (this.inserted?.has(start)) {
      const value = this.inserted.get(this.at++);
      this.inserted.delete(start);
      return value;
    }
    if (char === '"' || char === "'") return this.joined(this.quoted());
    if (char === ":") return this.symbol();
    if (char === "%") return this.percent(depth);
    if (char === "{") return this.entries(new RubyHash(), "}", this.open(depth));
    if (char === "(") return this.parenthesized(this.open(depth));
    if (char === "[") return this.items(this.open(depth));
    if (this.text.startsWith("Set[", start)) {
      this.at += 3;
      return new RubySet(this.items(this.open(depth)));
    }
    const number = this.take(NUMBER);
    return number === undefined ? this.word() : this.number(number, start);
  }

  protected open(depth: number): number {
    if (depth >= this.maxNesting) throw nestingError(this.maxNesting, this.text, this.at);
    this.at++;
    return depth + 1;
  }

  private parenthesized(depth: number): unknown {
    const value = this.value(depth);
    if (!this.takes(")")) throw this.expected('")"');
    return value;
  }

  protected items(depth: number, closer = "]"): unknown[] {
    const items: unknown[] = [];
    while (!this.takes(closer)) {
      const start = this.at;
      const item = this.key(depth);
      if (item instanceof Label || this.peek() === "=") {
        // The last item may be a hash without braces: [1, a: 2].
        if (depth >= this.maxNesting) throw nestingError(this.maxNesting, this.text, start);
        const hash = new RubyHash();
        this.entry(hash, item, closer, depth + 1);
        items.push(this.entries(hash, closer, depth + 1));
        break;
      }
      items.push(item);
      this.separator(closer);
    }
    return items;
  }

  private entries(hash: RubyHash, closer: string, depth: number): RubyHash {
    while (!this.takes(closer)) this.entry(hash, this.key(depth), closer, depth);
    return hash;
  }

  private entry(hash: RubyHash, key: unknown, closer: string, depth: number): void {
    if (!(key instanceof Label) && !this.takes("=>")) throw this.expected('"=>"');
    hash.set(key instanceof Label ? Symbol.for(key.name) : key, this.value(depth));
    this.separator(closer);
  }

  private separator(closer: string): void {
    if (!this.takes(",") && this.peek() !== closer) throw this.expected(`"," or "${closer}"`);
  }

  /** A `Label`, or any value. */
  private key(depth: number): unknown {
    const char = this.peek();
    if (char !== '"' && char !== "'") {
      const label = this.take(LABEL);
      return label === undefined ? this.value(depth) : new Label(label.slice(0, -1));
    }
    const start = this.at;
    const string = this.quoted();
    if (this.text[this.at] !== ":") return this.orRange(this.joined(string), start, depth);
    this.at++;
    return new Label(string);
  }

  private quoted(): string {
    const { value, end } = scanQuoted(this.text, this.at, this.text[this.at] === '"');
    this.at = end;
    return value[0];
  }

  /** Adds the strings that follow a first one, after `+` or directly. */
  private joined(first: string): string {
    let string = first;
    for (;;) {
      const end = this.at;
      let char = this.peek();
      const hasPlus = char === "+";
      if (hasPlus) {
        this.at++;
        char = this.peek();
      }
      if (char !== '"' && char !== "'") {
        if (hasPlus) throw this.expected('a string after "+"');
        return string;
      }
      // On the next line, a string without "+" is an item that lacks its comma.
      if (!hasPlus && /(?<!\\\r?)\n/.test(this.text.slice(end, this.at))) return string;
      string += this.quoted();
    }
  }

  private symbol(): symbol {
    const bare = this.take(NAME_SYMBOL) ?? this.take(OPERATOR_SYMBOL) ?? this.take(VARIABLE_SYMBOL);
    if (bare !== undefined) return Symbol.for(bare.slice(1));
    const char = this.text[++this.at];
    if (char !== '"' && char !== "'") throw this.expected("the name of a symbol");
    return Symbol.for(this.quoted());
  }

  private percent(depth: number): unknown {
    const opening = matchAt(PERCENT, this.text, this.at);
    if (opening === undefined) throw this.expected("a value");
    const type = opening.length === 3 ? opening[1] : "Q";
    const isList = "wWiI".includes(type);
    const delimiter = this.at + opening.length - 1;
    if (isList) this.open(depth);
    const { value, end } = scanQuoted(this.text, delimiter, "WIQ".includes(type), isList);
    this.at = end;
    const words = "iIs".includes(type) ? value.map((word) => Symbol.for(word)) : value;
    return isList ? words : words[0];
  }

  private number(token: string, start: number): unknown {
    if (matchAt(TIME, this.text, start)) throw this.notLiteral("a date or time", start);
    const lower = token.toLowerCase();
    const strayUnderscore = /^[-+]?0x/.test(lower) ? /x_|__|_$/ : /(?<!\d)_|_(?!\d)/;
    if (!strayUnderscore.test(lower)) {
      const literal = lower.replaceAll("_", "");
      if (/^[-+]?(?:0|[1-9]\d*|0x[\da-f]+|0b[01]+|0o[0-7]+)$/.test(literal)) return integerFrom(literal);
      if (/^[-+]?0[0-7]+$/.test(literal)) return integerFrom(literal.replace("0", "0o"));
      if (/^[-+]?0d\d+$/.test(literal)) return integerFrom(literal.replace("0d", ""));
      if (/^[-+]?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/.test(literal)) {
        return floatFrom(Number(literal), this.options.keepFloats);
      }
    }
    throw parseError(`invalid or unsupported number ${token.slice(0, 30)}`, this.text, start);
  }

  private word(): unknown {
    const start = this.at;
    const word = this.take(WORD);
    if (word === undefined) throw this.expected("a value");
    if (word === "nil") return null;
    if (word === "true" || word === "false") return word === "true";
    const constant = CONSTANTS[word.replace(/^[-+]/, "")];
    if (typeof constant === "number") return word[0] === "-" ? -constant : constant;
    throw this.notLiteral(word.slice(0, 60), start);
  }

  protected notLiteral(what: string, offset: number): Error {
    return parseError(`${what} is not a literal, and nothing is evaluated`, this.text, offset);
  }

  protected expected(what: string): Error {
    const object = matchAt(OBJECT, this.text, this.at);
    return object
      ? this.notLiteral(`the object ${object} ...>`, this.at)
      : unexpected(what, this.text, this.at);
  }
}

/** Whether a text has nothing but blanks and comments. */
export function isBlankRuby(text: string): boolean {
  return new RubyParser(text, {}).isAtEnd();
}

/**
 * Reads a Ruby literal, as `inspect`, `pp` or a person wrote it. Nothing is evaluated.
 * @example
 * parseRuby("{:id=>1_000, 'tags' => %w[a b], ok: nil}"); // => {id: 1000, "tags" => ["a", "b"], ok: nil}
 */
export function parseRuby(text: string, options: ParseRubyOptions = {}): unknown {
  checkText(text);
  checkOptions(options, ["keepFloats", "maxNesting"]);
  return new RubyParser(text, options).document();
}

/**
 * Reads a Ruby literal that you write between backticks. Escapes are Ruby's, `1.0` stays a Float, and `${value}` puts
 * in that value itself, not its text.
 * @usage rb`literal`
 * @example
 * rb`{a: 1.0, "b" => ${"}, c: 2"}}`; // => {a: 1.0, "b" => "}, c: 2"}
 */
export function rb(template: TemplateStringsArray, ...values: unknown[]): unknown {
  if (!Array.isArray(template?.raw)) throw new TypeError("rb is a template tag; for a string, use parseRuby");
  const inserted = new Map<number, unknown>();
  let text = template.raw[0];
  values.forEach((value, i) => {
    inserted.set(text.length, value);
    text += `\0${template.raw[i + 1]}`;
  });
  return new RubyParser(text, { keepFloats: true }, inserted).document();
}
