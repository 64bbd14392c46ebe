import { RubySet } from "../../hash/index.js";
import { matchAt, parseError, positionAt, type ReadOptions } from "../reading.js";
import { RubyParser } from "./parse.js";

export interface InspectedOptions extends ReadOptions {
  /** With `true`, any other `#<...>` and a bare `[FILTERED]` are read as their text. */
  opaque?: boolean;
}

const CLOCK = String.raw`\d\d:\d\d:\d\d(?:\.\d+| \d+/\d+)?`;
const ZONE = String.raw`(?:Z| ?[-+]\d\d:?\d\d| [A-Z]{2,5}| [-+]\d\d)(?: [-+]\d\d:\d\d)?`;
const DAY = String.raw`\d{4}-\d\d-\d\d|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), \d\d [A-Z][a-z]{2} \d{4}`;
/** As Ruby and Active Support show a time or a date. */
const TIME = new RegExp(`(?:${DAY})(?:[ T]${CLOCK}(?:${ZONE})?)?`, "y");
const DATE_OBJECT = /#<Date(?:Time)?: \S+ \(\([^()]*\)[^()]*\)>/y;
const PARAMETERS = /#?<ActionController::Parameters\s+(?=\{)/y;
const PERMITTED = /\s+permitted: (?:true|false)>/y;
const SET = /#<Set:\s*(?=\{)/y;
const FILTERED = /\[FILTERED\]/y;
/** Inside an object: a string, an arrow or a comparison, which hide their `>`, or an angle bracket. */
const OBJECT_PART = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[-= ]>|<(?=[A-Za-z#])|>/g;

/** What Rails logs before a request's hash, after any tags of the logger. */
const LOG_PREFIX = /^[ \t\ufeff]*(?![\s#])[^\n{]*?\bParameters:\s+(?=\{)/gm;
/** What irb prints before a result. A server's `=> Booting Puma` is none. */
const IRB_PREFIX = /^[ \t\ufeff]*=>\s*(?=[{[]|#<|Set\[)/gm;
/** A log line can start with a bracket too, but then with a tag in it. */
const STARTS_AS_LITERAL = /^(?:\s|#(?!<).*$)*(?:\{|#<|(?:Set)?\[(?:[\s{["':#]|.*,\s*$))/my;

/** Also reads what `inspect` prints for the objects that are common in a console or a log. */
class InspectedParser extends RubyParser {
  constructor(
    text: string,
    private readonly settings: InspectedOptions,
  ) {
    super(text, settings);
  }

  /** The value that starts at an offset and ends its line. */
  lineAt(offset: number): unknown {
    this.at = offset;
    const value = this.value(0);
    // eslint-disable-next-line no-control-regex
    if (this.take(/(?:[ \t]|\x1b\[\d*m)*(?:#|$)/my) === undefined) throw this.expected("the end of the line");
    return value;
  }

  protected override operand(depth: number): unknown {
    const char = this.peek();
    const start = this.at;
    if (char === "#" || char === "<") return this.object(depth);
    const filtered = this.take(FILTERED);
    if (filtered && !this.settings.opaque) throw this.needsOpaque(filtered, start);
    return filtered ?? this.take(TIME) ?? super.operand(depth);
  }

  private object(depth: number): unknown {
    const date = this.take(DATE_OBJECT);
    if (date) return date.split(" ")[1];
    if (this.take(PARAMETERS)) return this.closed(super.operand(depth), PERMITTED, '"permitted:"');
    if (this.take(SET)) return this.closed(new RubySet(this.items(this.open(depth), "}")), />/y, '">"');
    const name = matchAt(/#<[^\s>]{0,60}/y, this.text, this.at);
    if (!name) throw this.expected("a value");
    if (!this.settings.opaque) throw this.needsOpaque(`the object ${name} ...>`, this.at);
    return this.objectText();
  }

  private closed(value: unknown, closer: RegExp, name: string): unknown {
    if (!this.take(closer)) throw this.expected(name);
    return value;
  }

  private objectText(): string {
    const start = this.at;
    let open = 0;
    OBJECT_PART.lastIndex = start;
    for (let part; (part = OBJECT_PART.exec(this.text)?.[0]);) {
      if (part === "<") open++;
      else if (part === ">" && --open === 0) {
        this.at = OBJECT_PART.lastIndex;
        return this.text.slice(start, this.at);
      }
    }
    throw parseError("the object is never closed", this.text, start);
  }

  private needsOpaque(what: string, offset: number): Error {
    const cause = `${what} is not a literal, and nothing is evaluated; --opaque reads it as a string`;
    return parseError(cause, this.text, offset);
  }
}

/** Where the value starts on the one line that has a prefix. */
function offsetAfter(prefix: RegExp, name: string, text: string): number | undefined {
  const [first, second] = Array.from(text.matchAll(prefix), (found) => found.index + found[0].length);
  if (second === undefined) return first;
  const cause = `only one ${name} line can be read; the first is line ${positionAt(text, first).line}, and a second starts`;
  throw parseError(cause, text, second);
}

/** Reads Ruby as it is pasted from a console or a Rails log. Times and dates stay text. */
export function parseInspected(text: string, options: InspectedOptions): unknown {
  const parser = new InspectedParser(text, options);
  const offset = matchAt(STARTS_AS_LITERAL, text, 0)
    ? undefined
    : (offsetAfter(LOG_PREFIX, "Parameters:", text) ?? offsetAfter(IRB_PREFIX, "=>", text));
  return offset === undefined ? parser.document() : parser.lineAt(offset);
}
