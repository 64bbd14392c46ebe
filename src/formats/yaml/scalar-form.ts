import { ArgumentError } from "../../errors.js";
import { RubyRange } from "../../range/range.js";
import { className } from "../../values/classes/class-name.js";
import { inspect } from "../../values/printing/inspect.js";
import { isA } from "../../values/classes/is-a.js";
import { kindOf } from "../../values/kind.js";
import { isNil } from "../../values/scalars/nil.js";
import { formatFloat, isInteger } from "../../values/scalars/number.js";
import { symbolName } from "../../values/scalars/symbol.js";
import { coreSchema, psychSchema } from "./schemas.js";
import { writeTimestamp } from "./timestamps.js";

/** How a scalar is written: its first line, and any further lines without their indentation. */
export interface ScalarForm {
  readonly head: string;
  readonly lines?: readonly string[];
}

/** A key and anything inside `{...}` must be on one line, and in the latter more characters are special. */
export type Place = "value" | "key" | "flow";

const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/u;
const NOT_PLAIN = /^[\s\-?:,[\]{}#&*!|>'"%@`]|^\.\.\.|: | #|[\s:]$/;
const NOT_PLAIN_IN_FLOW = /[,[\]{}?]|^:|\s#/;
/** What other readers of YAML 1.1 take for a boolean, a number or a date, although Psych does not. */
const AMBIGUOUS =
  /^(?:[yYnN=]|[-+]?[\d.][\d_,.:]*(?:[eE][-+]?\d+)?|\d{4}-\d\d?-\d\d?(?:[Tt ].*)?|0[xb][_,]*)$/;
/** The part of that which such a reader surely does not take for text. `1.2.3` is text to all. */
const TYPED_IN_YAML_1_1 =
  /^(?:[yYnN=]|[-+]?(?:\d[\d_]*(?::[0-5]?\d)*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?|\d{4}-\d\d-\d\d)$/;
/** Psych raises an error on this. */
const BARE_EXPONENT = /^[-+]?\.[eE][-+]\d+$/;

export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function fitsInFlow(plain: string): boolean {
  return !NOT_PLAIN_IN_FLOW.test(plain);
}

/** Whether some reader takes a text for something else if it has no quotes. */
export function dependsOnQuotes(text: string): boolean {
  return psychSchema(text) !== text || coreSchema(text) !== text || TYPED_IN_YAML_1_1.test(text);
}

function isPlain(text: string, place: Place): boolean {
  if (NOT_PLAIN.test(text) || UNPRINTABLE.test(text) || AMBIGUOUS.test(text) || BARE_EXPONENT.test(text)) {
    return false;
  }
  return (place !== "flow" || fitsInFlow(text)) && !dependsOnQuotes(text);
}

/** A block is used only where it needs no indentation mark and hides no blanks. */
export function blockOf(text: string): ScalarForm | undefined {
  if (/^\s| \n| $|\n\n$/.test(text) || UNPRINTABLE.test(text.replaceAll("\n", ""))) return undefined;
  return { head: text.endsWith("\n") ? "|" : "|-", lines: text.replace(/\n$/, "").split("\n") };
}

function stringForm(text: string, place: Place): ScalarForm {
  if (text === "<<") return { head: '!!str "<<"' };
  if (isPlain(text, place)) return { head: text };
  return (place === "value" && text.includes("\n") && blockOf(text)) || { head: quote(text) };
}

function floatText(value: number): string {
  if (Number.isFinite(value)) return formatFloat(value);
  return Number.isNaN(value) ? ".nan" : value > 0 ? ".inf" : "-.inf";
}

function checkWellFormed(text: string): string {
  if (!/\p{Cs}/u.test(text)) return text;
  throw new ArgumentError(`YAML cannot hold the lone surrogate in ${inspect(text.slice(0, 60))}`);
}

/** A form that Psych reads back as the same value. */
export function formOf(value: unknown, place: Place): ScalarForm {
  if (typeof value === "string") return stringForm(checkWellFormed(value), place);
  if (isNil(value)) return { head: "null" };
  if (typeof value === "boolean" || isInteger(value)) return { head: String(value) };
  if (typeof value === "number" || kindOf(value) === "float") return { head: floatText(Number(value)) };
  if (typeof value === "symbol") {
    const name = checkWellFormed(symbolName(value));
    const isBare = place !== "flow" && /^[\p{L}\d_][\p{L}\d_./?!=-]*$/u.test(name);
    return { head: isBare ? `:${name}` : `!ruby/symbol ${quote(name)}` };
  }
  if (isA(value, RubyRange)) {
    const [begin, end] = [value.begin, value.end].map((bound) => formOf(bound, "flow").head);
    return { head: `!ruby/range {begin: ${begin}, end: ${end}, excl: ${value.excludeEnd}}` };
  }
  if (kindOf(value) !== "date") throw new TypeError(`can't write ${className(value)} as YAML`);
  const head = writeTimestamp(value as Date);
  if (head === undefined) throw new ArgumentError(`YAML cannot hold the time ${inspect(value)}`);
  return { head };
}
