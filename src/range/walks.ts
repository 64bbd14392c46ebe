// The ranges that can be gone through only one element after another, by `succ` or by `+`.
import { send } from "../enumerable/send.js";
import { iterableSource, type Source } from "../enumerable/source.js";
import { className } from "../values/classes/class-name.js";
import { compare } from "../values/comparing/compare.js";
import { kindOf, methodOf } from "../values/kind.js";
import { noMethodError } from "../values/calling/coerce.js";
import { isNil } from "../values/scalars/nil.js";
import { numericValue } from "../values/scalars/number.js";
import type { Bounds } from "./progression.js";

/** Gives the element at `index`, which follows `previous`. */
type Advance = (previous: unknown, index: number) => unknown;

export function sourceOf<T>(start: () => Iterator<unknown>): Source<T, [T]> {
  return iterableSource({ [Symbol.iterator]: start } as Iterable<T>);
}

export function hasSucc(value: unknown): boolean {
  return methodOf(value, "succ") !== undefined;
}

export function successors(bounds: Bounds): Generator<unknown> {
  return walk(bounds, -1, (previous) => {
    const succ = methodOf(previous, "succ");
    if (succ === undefined) throw noMethodError(previous, "succ");
    return succ();
  });
}

/** The start, and then each sum with the step. There are none if the step leads away from the end. */
export function* sums(bounds: Bounds, step: unknown): Generator<unknown> {
  const { begin, end, excludeEnd } = bounds;
  const advance: Advance =
    kindOf(begin) === "date" ? later(begin as Date, step) : (previous) => send(previous, "+", step);
  const direction = isNil(end) ? -1 : orderOf(begin, end);
  if (direction === 0) yield* excludeEnd ? [] : [begin];
  else if (isNil(end) || direction === orderOf(begin, advance(begin, 1)))
    yield* walk(bounds, direction, advance);
}

/** It goes on while the elements compare with the end as `direction` says. */
function* walk({ begin, end, excludeEnd }: Bounds, direction: number, advance: Advance): Generator<unknown> {
  for (let element = begin, index = 1; ; element = advance(element, index++)) {
    const order = isNil(end) ? direction : orderOf(element, end);
    if (order === direction || (order === 0 && !excludeEnd)) yield element;
    if (order !== direction) return;
  }
}

/** -1, 0 or 1. It is NaN, which fails every test, for values that do not compare. */
export function orderOf(a: unknown, b: unknown): number {
  return Math.sign(compare(a, b) ?? NaN);
}

/** Each date is computed from the start, so that rounding to milliseconds does not add up. */
function later(start: Date, seconds: unknown): Advance {
  return (_previous, index) => {
    if (kindOf(seconds) === "date") throw new TypeError("time + time?");
    if (numericValue(seconds) === undefined)
      throw new TypeError(`can't convert ${className(seconds)} into an exact number`);
    const date = new Date(Number(start) + Math.round(index * Number(seconds) * 1000));
    if (Number.isNaN(Number(date))) throw new RangeError("out of Time range");
    return date;
  };
}
