// The strings or symbols that a range steps through.
import type { Source } from "../enumerable/source.js";
import { strictCompare } from "../values/comparing/compare.js";
import { toS } from "../values/printing/inspect.js";
import { isNil } from "../values/scalars/nil.js";
import { isInteger } from "../values/scalars/number.js";
import { sym } from "../values/scalars/symbol.js";
import type { Bounds } from "./progression.js";
import { byteLength, successor } from "./successor.js";
import { sourceOf, sums } from "./walks.js";

const DIGITS = /^\d+$/;

export function isText(value: unknown): value is string | symbol {
  return typeof value === "string" || typeof value === "symbol";
}

/** The range must begin with a string or a symbol. */
export function textSource<T>(bounds: Bounds): Source<T, [T]> {
  return sourceOf(() => textsOf(bounds));
}

export function textSteps<T>(bounds: Bounds, step: unknown): Source<T, [T]> {
  return sourceOf(() => (isInteger(step) ? everyNth(textsOf(bounds), Number(step)) : sums(bounds, step)));
}

function* textsOf({ begin, end, excludeEnd }: Bounds): Generator<string | symbol> {
  const strings = isNil(end) ? endlessFrom(toS(begin)) : between(toS(begin), toS(end), excludeEnd);
  for (const text of strings) yield typeof begin === "symbol" ? sym(text) : text;
}

function* endlessFrom(first: string): Generator<string> {
  let text = first;
  do yield text;
  while ((text = successor(text)) !== "");
}

/** Ruby's `String#upto`, which counts through ASCII between single characters, and by value between numerals. */
function* between(first: string, last: string, excludeEnd: boolean): Generator<string> {
  const excluded = excludeEnd ? 1 : 0;
  if (byteLength(first) === 1 && byteLength(last) === 1) {
    for (let code = first.charCodeAt(0); code <= last.charCodeAt(0) - excluded; code++)
      yield String.fromCharCode(code);
  } else if (DIGITS.test(first) && DIGITS.test(last)) {
    const limit = BigInt(last) - BigInt(excluded);
    for (let number = BigInt(first); number <= limit; number++) yield `${number}`.padStart(first.length, "0");
  } else if (strictCompare(first, last) <= 0) {
    yield* successors(first, last, excludeEnd);
  }
}

/** They may never meet `last`, and then end once they are longer than it. */
function* successors(first: string, last: string, excludeEnd: boolean): Generator<string> {
  const afterLast = successor(last);
  const longest = byteLength(last);
  for (const text of endlessFrom(first)) {
    if (text === afterLast || (text !== first && byteLength(text) > longest)) return;
    if (text !== last || !excludeEnd) yield text;
    if (text === last) return;
  }
}

/** As in Ruby, a negative step gives only the first. */
function* everyNth<T>(items: Iterable<T>, step: number): Generator<T> {
  let index = 0;
  for (const item of items) {
    if (index++ % step === 0) yield item;
    if (step < 0) return;
  }
}
