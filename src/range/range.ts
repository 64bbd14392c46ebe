import { markClass } from "../class-mark.js";
import { iterate, runCall, SOURCE, visiting } from "../enumerable/calls.js";
import type { Returns } from "../enumerable/enumerator/deferred-result.js";
import type { Enumerator } from "../enumerable/enumerator/enumerator.js";
import { followingEach, unsized, type Source } from "../enumerable/source.js";
import "../enumerable/spellings.js";
import { reversed } from "../enumerable/stages.js";
import { ArgumentError } from "../errors.js";
import { calculate } from "../values/scalars/arithmetic.js";
import { splitBlock, type Block } from "../values/calling/block.js";
import { checkArity } from "../values/calling/coerce.js";
import { compare } from "../values/comparing/compare.js";
import { eql, equals } from "../values/comparing/equality.js";
import { hashCode } from "../values/comparing/hash-code.js";
import { inspect, toS } from "../values/printing/inspect.js";
import { className } from "../values/classes/class-name.js";
import { isA } from "../values/classes/is-a.js";
import { BRAND, isObject, kindOf, type Kind } from "../values/kind.js";
import { isNil, type Nil } from "../values/scalars/nil.js";
import { isInteger, numericValue, type RubyFloat } from "../values/scalars/number.js";
import { checkOptions } from "../values/calling/options.js";
import { admitSubclass } from "../subclassing/index.js";
import { defineSpellings } from "../values/calling/spellings.js";
import type { Given } from "../values/types.js";
import { ArithmeticSequence } from "./arithmetic-sequence.js";
import {
  backwards,
  cannotIterate,
  integersOf,
  progressionSource,
  stepping,
  stepsOf,
  type Progression,
} from "./progression.js";
import { RangeEnds } from "./range-ends.js";
import { isText, textSource, textSteps } from "./texts.js";
import { hasSucc, orderOf, sourceOf, successors, sums } from "./walks.js";

type Step = number | bigint | RubyFloat;

/** The step `S`, if its type shows that it is a Float. A plain `number` may be an integer. */
type FloatStep<S extends Step> = RubyFloat extends S
  ? S
  : number extends S
    ? never
    : `${Exclude<S, RubyFloat>}` extends `${bigint}`
      ? never
      : S;

type Adding<S> = { "+"(step: S): unknown };

export interface StartingAt<T> {
  readonly begin: T | undefined;
}

/** The options of `range`. */
export interface RangeOptions {
  /** With `true`, the range stops short of its end, as Ruby's `...` does. */
  excludeEnd?: boolean;
}

/**
 * Ruby's `Range`, which the function `range` makes. Its ends may be any two values that compare, but only a range of
 * integers, strings, symbols or objects that have a method `succ` can be iterated.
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
    else admitSubclass(this);
  }

  /** @internal */
  [SOURCE](): Source<T, [T]> {
    const source = elementsOf(this);
    return hasOwnEach(this) ? followingEach(this, source) : source;
  }

  /**
   * The number of integers in the range. It is `Infinity` for an endless one, and nil for one of strings or objects.
   * @example
   * range(1, 5, { excludeEnd: true }).size; // => 4
   */
  get size(): number | undefined {
    return elementsOf(this).size();
  }

  /**
   * Calls the block with each element. Strings follow one another as in Ruby, so `"az"` comes before `"ba"`.
   * @example
   * range(1, null).each().next(); // => 1
   * range("08", "11").each().toArray(); // => ["08", "09", "10", "11"]
   */
  each(): Enumerator<T, [T], Returns<this>>;
  each(block: (element: T) => unknown): this;
  each(block?: (element: T) => unknown): unknown {
    return iterate(this, "each", elementsOf(this), block);
  }

  /** @internal */
  override reverseEach(): Enumerator<T, [T], Returns<this>>;
  /** @internal */
  override reverseEach(block: Block<[T]>): this;
  override reverseEach(block?: Block<[T]>): unknown {
    const mustWalk = isWalked(this.begin) || (hasOwnEach(this) && !isInteger(this.begin ?? this.end));
    const yields =
      mustWalk && !isNil(this.end)
        ? unsized(reversed(this[SOURCE]()))
        : progressionSource<T>(() => descending(this));
    return iterate(this, "reverse_each", yields, block);
  }

  /**
   * Calls the block with every `step`th element. Between numbers the step may be negative or a fraction, and the
   * enumerator is an `ArithmeticSequence`. Between strings it may also be a string, which is appended each time.
   * Between dates it is a number of seconds, and between other objects it is whatever their method `"+"` takes.
   * @example
   * range(1, 10).step(3).toArray(); // => [1, 4, 7, 10]
   * range("a", "e").step(2).toArray(); // => ["a", "c", "e"]
   * range(new Date(0), null).step(90).first(2); // => [1970-01-01 00:00:00 UTC, 1970-01-01 00:01:30 UTC]
   */
  step<S extends Step, Steps = ArithmeticSequence<number, Returns<this>>>(
    this: StartingAt<bigint>,
    step: FloatStep<S>,
  ): Given<Steps>;
  // As a type parameter, the result lets a subclass's override give a plain Enumerator.
  step<Steps = ArithmeticSequence<T, Returns<this>>>(this: StartingAt<Step>, step?: Step): Given<Steps>;
  step(step?: Step | (T & string)): Enumerator<T, [T], Returns<this>>;
  step(block: (element: T) => unknown): this;
  step<S>(this: StartingAt<Adding<S>>, step: S): Enumerator<T, [T], Returns<this>>;
  step<S>(this: StartingAt<Adding<S>>, step: S, block: (element: T) => unknown): this;
  step<S extends Step>(
    this: StartingAt<bigint>,
    step: FloatStep<S>,
    block: (element: number) => unknown,
  ): this;
  step(step: Step | (T & string), block: (element: T) => unknown): this;
  step(...args: unknown[]): unknown {
    const block = splitBlock<[T]>(args, 0, 1);
    const [step = 1] = args;
    const yields = stepsThrough(this, args[0]);
    const run = visiting(yields, this);
    const isArithmetic =
      numericValue(step) !== undefined && numericValue(this.begin ?? this.end) !== undefined;
    if (block !== undefined || !isArithmetic)
      return runCall(this, block, { method: "step", args, yields, run });
    const describe = (): string => `((${inspect(this)}).step${args.length > 0 ? `(${inspect(step)})` : ""})`;
    return new ArithmeticSequence({ yields, run, describe }, this, step);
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
   * Whether some value lies within both ranges.
   * @example
   * [range(1, 5).overlaps(range(5, 9)), range(1, 5, { excludeEnd: true }).overlaps(range(5, 9))]; // => [true, false]
   */
  overlaps(other: RubyRange): boolean {
    checkArity(arguments.length, 1);
    if (!isA(other, RubyRange))
      throw new TypeError(`wrong argument type ${className(other)} (expected Range)`);
    const isComparable = (a: unknown, b: unknown): boolean =>
      isNil(a) || isNil(b) || compare(a, b) !== undefined;
    if (!isComparable(this.begin, other.begin) || !isComparable(this.end, other.end)) return false;
    return [this, other].every(({ begin }) => reaches(this, begin) && reaches(other, begin));
  }

  /**
   * Whether a value lies between the ends. This is what makes a range a pattern.
   * @example
   * enumerable([1, 2.5, 9]).grep(range(2, 5)); // => [2.5]
   */
  "==="(value: unknown): boolean {
    const { begin, end } = this;
    if (!isNil(begin) && !(orderOf(begin, value) <= 0)) return false;
    return isNil(end) || (this.excludeEnd ? orderOf(value, end) < 0 : orderOf(value, end) <= 0);
  }

  /**
   * Whether a number or a time lies between the ends. A string must be one of the elements, which `cover` does not ask.
   * @example
   * [range(1, 5).includes(2.5), range("a", "z").includes("cat")]; // => [true, false]
   */
  override includes(value: unknown): boolean {
    const isLinear = (bound: unknown): boolean =>
      numericValue(bound) !== undefined || kindOf(bound) === "date";
    const { begin, end } = this;
    if (isLinear(begin) || isLinear(end) || (isNil(begin) && isNil(end) && isLinear(value)))
      return this["==="](value);
    if (isNil(begin) || isNil(end))
      throw new TypeError("cannot determine inclusion in beginless/endless ranges");
    if (isText(begin) && typeof value !== typeof begin) return false;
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

  /** @internal */
  get [BRAND](): Kind {
    return "range";
  }
}

declare module "./range.js" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface repeats its type parameters
  interface RubyRange<T> {
    /** The same as `cover`. */
    "cover?": this["cover"];
    /** The same as `overlaps`. */
    "overlap?": this["overlaps"];
    /** The same as `step`. */
    "%": this["step"];
    /** The same as `equals`. */
    "==": this["equals"];
    /** The same as `eql`. */
    "eql?": this["eql"];
    /** The same as `hashCode`. */
    hash: this["hashCode"];
    /** The same as `toString`. */
    to_s: this["toString"];
  }
}

defineSpellings(RubyRange.prototype, {
  toJSON: "",
  toArray: "to_a",
  cover: "cover?",
  overlaps: "overlap?",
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

function partsOf({ begin, end, excludeEnd }: RubyRange): unknown[] {
  return [begin, end, excludeEnd];
}

function written({ begin, end, excludeEnd }: RubyRange, show: (bound: unknown) => string): string {
  return `${show(begin)}${excludeEnd ? "..." : ".."}${show(end)}`;
}

function hasOwnEach(whole: RubyRange): boolean {
  return whole.each !== RubyRange.prototype.each;
}

function elementsOf<T>(whole: RubyRange<T>): Source<T, [T]> {
  if (isText(whole.begin)) return textSource(whole);
  return hasSucc(whole.begin)
    ? sourceOf(() => successors(whole))
    : progressionSource(() => integersOf(whole));
}

/** Whether a range that starts so has elements that cannot be calculated. */
function isWalked(begin: unknown): boolean {
  return isText(begin) || hasSucc(begin);
}

function stepsThrough<T>(whole: RubyRange<T>, given: unknown): Source<T, [T]> {
  const { begin } = whole;
  if (isObject(begin) && numericValue(begin) === undefined) {
    if (given === undefined) throw new ArgumentError("step is required for non-numeric ranges");
    return sourceOf(() => sums(whole, given));
  }
  const step = given === undefined ? 1 : given;
  if (equals(step, 0)) throw new ArgumentError("step can't be 0");
  return isText(begin) ? textSteps(whole, step) : progressionSource(() => stepping(whole, step));
}

function descending(whole: RubyRange): Progression {
  const { begin, end, excludeEnd } = whole;
  if (isNil(begin) && isInteger(end)) {
    return stepsOf({ begin: calculate(end, "-", excludeEnd ? 1 : 0), end: undefined, excludeEnd: false }, -1);
  }
  if (isNil(end) || end === Infinity) throw cannotIterate(end);
  return backwards(integersOf(whole));
}

/** Whether the range does not end before this start, which may be nil. */
function reaches({ end, excludeEnd }: RubyRange, begin: unknown): boolean {
  return isNil(begin) || isNil(end) || (excludeEnd ? orderOf(begin, end) < 0 : orderOf(begin, end) <= 0);
}

function coversRange(outer: RubyRange, inner: RubyRange): boolean {
  const { begin, end, excludeEnd } = inner;
  if (isNil(begin) ? !isNil(outer.begin) : !outer["==="](begin)) return false;
  if (isNil(end)) return isNil(outer.end) && (excludeEnd || !outer.excludeEnd);
  if (!isNil(begin) && (excludeEnd ? orderOf(begin, end) >= 0 : orderOf(begin, end) > 0)) return false;
  if (outer["==="](end)) return true;
  if (!excludeEnd) return false;
  if (orderOf(end, outer.end) === 0) return true;
  const hasLast = isWalked(begin) || (isInteger(end) && (isNil(begin) || isInteger(begin)));
  return hasLast && !outer.excludeEnd && orderOf(inner.max(), outer.end) <= 0;
}
