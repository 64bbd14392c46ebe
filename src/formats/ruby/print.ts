import { Trail } from "../../values/nesting/trail.js";
import { inspectNested, toS } from "../../values/printing/inspect.js";
import { prettyInspect } from "./pretty.js";

/**
 * Ruby's `p`: prints each value on a line of its own as `inspect` gives it, through `console.log`. It returns the value,
 * or an array if there are several.
 * @example
 * p([null, sym("a"), { b: 1 }]); // => [nil, :a, {"b" => 1}]
 */
export function p(): undefined;
export function p<T>(value: T): T;
export function p<Values extends [unknown, unknown, ...unknown[]]>(...values: Values): Values;
export function p(...values: unknown[]): unknown;
export function p(...values: unknown[]): unknown {
  return printEach(values, inspectNested);
}

/**
 * Ruby's `pp`: like `p`, but a wide value is broken into lines as `prettyInspect` does it.
 * @example
 * pp({ ant: "a".repeat(30), bee: "b".repeat(30) });
 * // => {"ant" => "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
 * //     "bee" => "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"}
 */
export function pp(): undefined;
export function pp<T>(value: T): T;
export function pp<Values extends [unknown, unknown, ...unknown[]]>(...values: Values): Values;
export function pp(...values: unknown[]): unknown;
export function pp(...values: unknown[]): unknown {
  // console.log adds the last newline.
  return printEach(values, (value) => prettyInspect(value).slice(0, -1));
}

/**
 * Ruby's `puts`: prints each value on a line of its own as `toS` gives it, through `console.log`. An array gives a line
 * for each item, and a text that ends in a newline gets no second one.
 * @example
 * puts("total", [1, [sym("a")]], { b: 1 }); // => nil
 */
export function puts(...values: unknown[]): undefined {
  if (values.length === 0) console.log("");
  putItems(values, new Trail());
}

function putItems(items: readonly unknown[], trail: Trail): void {
  for (const item of items) {
    // console.log adds the last newline.
    if (!Array.isArray(item)) console.log(toS(item).replace(/\n$/, ""));
    else if (!trail.enter(item)) console.log("[...]");
    else {
      putItems(item, trail);
      trail.leave();
    }
  }
}

function printEach(values: unknown[], show: (value: unknown) => string): unknown {
  for (const value of values) console.log(show(value));
  return values.length > 1 ? values : values[0];
}
