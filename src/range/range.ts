import { markClass } from "../class-mark.js";
import { iterate, SOURCE, visiting } from "../enumerable/calls.js";
import type { Returns } from "../enumerable/enumerator/deferred-result.js";
import type { Enumerator } from "../enumerable/enumerator/enumerator.js";
import { followingEach, type Source } from "../enumerable/source.js";
import "../enumerable/spellings.js";
import { ArgumentError } from "../errors.js";
import { make } from "../factories.js";
import { calculate } from "../values/arithmetic.js";
import { blockGiven, splitBlock, type Block } from "../values/block.js";
import { checkArity } from "../values/coerce.js";
import { compare } from "../values/compare.js";
import { eql, equals } from "../values/equality.js";
import { hashCode } from "../values/hash-code.js";
import { inspect, toS } from "../values/inspect.js";
import { isA } from "../values/is-a.js";
import { kindOf } from "../values/kind.js";
import { isNil, type Nil } from "../values/nil.js";
import { isInteger, numericValue, type RubyFloat } from "../values/number.js";
import { checkOptions } from "../values/options.js";
import { defineSpellings } from "../values/spellings.js";
import {
  backwards,
  cannotIterate,
  integersOf,
  progressionSource,
  stepsOf,
  type Progression,
} from "./progression.js";
import { RangeEnds } from "./range-ends.js";

type Step = number | bigint | RubyFloat;

/** The options of `range`. */
export interface RangeOptions {
  /** With `true`, the range stops short of its end, as Ruby's `...` does. */
  excludeEnd?: boolean;
}

/**
 * Ruby's `Range`, which the function `range` makes. Its ends may be any two values that compare, but only a range of
 * integers can be iterated.
 */
export class RubyRange<out T = unknown> extends RangeEnds<T> {
  static {
    markClass(this, "Range");
  }

  /**
   * The same as the function `range`.
   * @example
   * new RubyRange("a", "f"); // => "a".."f"
   */
  constructor(begin: T | Nil, end: T | Nil, options: RangeOptions = {}) {
    checkOptions(options, ["excludeEnd"]);
    if (!isNil(begin) && !isNil(end) && compare(begin, end) === undefined)
      throw new ArgumentError("bad value for range");
    super(begin ?? undefined, end ?? undefined, Boolean(options.excludeEnd));
    // As in Ruby, a subclass is left free to add to it.
    if (new.target === RubyRange) Object.freeze(this);
  }

  /** @internal */
  [SOURCE](): Source<T, [T]> {
    const source = progressionSource<T>(() => integersOf(this));
    return this.each === RubyRange.prototype.each ? source : followingEach(this, source);
  }

  /**
   * The number of integers in the range. It is `Infinity` for an endless one, and nil for one of strings.
   * @example
   * range(1, 5, { excludeEnd: true }).size; // => 4
   */
  get size(): number | undefined {
    return typeof this.begin === "string" || typeof this.begin === "symbol"
      ? undefined
      : integersOf(this).size;
  }

  /**
   * Calls the block with each integer.
   * @example
   * range(1, null).each().next(); // => 1
   */
  each(): Enumerator<T, [T], Returns<this>>;
  each(block: (element: T) => unknown): this;
  each(block?: (element: T) => unknown): unknown {
    return iterate(
      this,
      "each",
      progressionSource<T>(() => integersOf(this)),
      block,
    );
  }

  /** @internal */
  override reverseEach(block?: Block<[T]>): never {
    return iterate(
      this,
      "reverse_each",
      progressionSource<T>(() => descending(this)),
      block,
    ) as never;
  }

  /**
   * Calls the block with every `step`th number. The step may be negative, or a fraction.
   * @example
   * range(1, 10).step(3).toArray(); // => [1, 4, 7, 10]
   */
  step(step?: Step): Enumerator<T, [T], Returns<this>>;
  step(block: (element: T) => unknown): this;
  step(step: Step, block: (element: T) => unknown): this;
  step(...args: unknown[]): unknown {
    const block = splitBlock<[T]>(args, 0, 1);
    const [step = 1] = args;
    if (equals(step, 0)) throw new ArgumentError("step can't be 0");
    const yields = progressionSource<T>(() => stepping(this, step));
    const run = visiting(yields, this);
    if (blockGiven(block)) return run(block);
    const describe = (): string => `((${inspect(this)}).step${args.length > 0 ? `(${inspect(step)})` : ""})`;
    return make.enumerator({ yields, run, describe });
  }

  /**
   * Whether a value lies between the ends, or another range lies wholly within this one.
   * @example
   * [range("a", "f").cover("cat"), range(1, 5).cover(range(2, 9))]; // => [true, false]
   */
  cover(value: unknown): boolean {
    return isA(value, RubyRange) ? coversRange(this, value) : this["==="](value);
  }

  /**
   * Whether a value lies between the ends. This is what makes a range a pattern.
   * @example
   * enumerable([1, 2.5, 9]).grep(range(2, 5)); // => [2.5]
   */
  "==="(value: unknown): boolean {
    const { begin, end } = this;
    if (!isNil(begin) && !(order(begin, value) <= 0)) return false;
    return isNil(end) || (this.excludeEnd ? order(value, end) < 0 : order(value, end) <= 0);
  }

  /**
   * Whether a number or a time lies between the ends. For any other range, use `cover`.
   * @example
   * range(1, 5).includes(2.5); // => true
   */
  override includes(value: unknown): boolean {
    const isLinear = (bound: unknown): boolean =>
      numericValue(bound) !== undefined || kindOf(bound) === "date";
    const { begin, end } = this;
    if (isLinear(begin) || isLinear(end) || (isNil(begin) && isNil(end) && isLinear(value)))
      return this["==="](value);
    if (isNil(begin) || isNil(end))
      throw new TypeError("cannot determine inclusion in beginless/endless ranges");
    return super.includes(value);
  }

  /**
   * Whether the other is a range with `==` ends and the same `excludeEnd`.
   * @example
   * range(1, 5).equals(range(1, float(5))); // => true
   */
  equals(other: unknown): boolean {
    return other === this || (isA(other, RubyRange) && equals(partsOf(this), partsOf(other)));
  }

  /**
   * Like `equals`, but the ends are compared by `eql`, so `1` differs from `1.0`. Keys are compared this way.
   * @example
   * RubyHash.of(range(1, 5), "low").get(range(1, 5)); // => "low"
   */
  eql(other: unknown): boolean {
    return isA(other, RubyRange) && eql(partsOf(this), partsOf(other));
  }

  /**
   * A number that is the same for ranges that are `eql`, within one run.
   * @example
   * range(1, 5).hashCode() === range(1, 5).hashCode(); // => true
   */
  hashCode(): number {
    return hashCode(partsOf(this));
  }

  /**
   * The range as Ruby prints it.
   * @example
   * range("a", null).inspect(); // => "\"a\".."
   */
  inspect(): string {
    const isUnbounded = isNil(this.begin) && isNil(this.end);
    return written(this, (bound) => (isNil(bound) && !isUnbounded ? "" : inspect(bound)));
  }

  /**
   * The range with its ends as `toS` gives them.
   * @example
   * `${range("a", "f")}`; // => "a..f"
   */
  override toString(): string {
    return written(this, toS);
  }

  /**
   * The same as `toString`, which is what Ruby writes in JSON.
   * @example
   * JSON.stringify([range(1, 5)]); // => "[\"1..5\"]"
   */
  toJSON(): string {
    return this.toString();
  }
}

declare module "./range.js" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface repeats its type parameters
  interface RubyRange<T> {
    "cover?": this["cover"];
    "%": this["step"];
    "==": this["equals"];
    "eql?": this["eql"];
    hash: this["hashCode"];
    to_s: this["toString"];
  }
}

defineSpellings(RubyRange.prototype, {
  toJSON: "",
  toArray: "to_a",
  cover: "cover?",
  step: "%",
  equals: "==",
  eql: "eql?",
  hashCode: "hash",
  toString: "to_s",
});

/**
 * Ruby's `begin..end`, or with `excludeEnd` its `begin...end`. Nil leaves that side open.
 * @example
 * [range(1, 5), range(1, 5, { excludeEnd: true }), range(1, null)]; // => [1..5, 1...5, 1..]
 */
export function range<T>(begin: T | Nil, end: T | Nil, options?: RangeOptions): RubyRange<T> {
  checkArity(arguments.length, 2, 3);
  return new RubyRange(begin, end, options);
}

/** NaN, which fails every test, for values that do not compare. */
function order(a: unknown, b: unknown): number {
  return compare(a, b) ?? NaN;
}

function partsOf({ begin, end, excludeEnd }: RubyRange): unknown[] {
  return [begin, end, excludeEnd];
}

function written({ begin, end, excludeEnd }: RubyRange, show: (bound: unknown) => string): string {
  return `${show(begin)}${excludeEnd ? "..." : ".."}${show(end)}`;
}

function stepping(whole: RubyRange, step: unknown): Progression {
  if (isNil(whole.begin)) throw new ArgumentError("#step iteration for beginless ranges is meaningless");
  if (numericValue(whole.begin) === undefined) throw cannotIterate(whole.begin);
  // Throws Ruby's error for a step that is no number.
  calculate(whole.begin, "+", step);
  return stepsOf(whole, step);
}

function descending(whole: RubyRange): Progression {
  const { begin, end, excludeEnd } = whole;
  if (isNil(begin) && isInteger(end)) {
    return stepsOf({ begin: calculate(end, "-", excludeEnd ? 1 : 0), end: undefined, excludeEnd: false }, -1);
  }
  if (isNil(end) || end === Infinity) throw cannotIterate(end);
  return backwards(integersOf(whole));
}

function coversRange(outer: RubyRange, inner: RubyRange): boolean {
  const { begin, end, excludeEnd } = inner;
  if (isNil(begin) ? !isNil(outer.begin) : !outer["==="](begin)) return false;
  if (isNil(end)) return isNil(outer.end) && (excludeEnd || !outer.excludeEnd);
  if (!isNil(begin) && (excludeEnd ? order(begin, end) >= 0 : order(begin, end) > 0)) return false;
  if (outer["==="](end)) return true;
  if (!excludeEnd) return false;
  return order(end, outer.end) === 0 || (isInteger(begin) && isInteger(end) && outer["==="](inner.max()));
}
