import { Collection } from "../enumerable/collection.js";
import { ArgumentError } from "../errors.js";
import type { RubySet } from "../set/ruby-set.js";
import { calculate } from "../values/scalars/arithmetic.js";
import { splitBlock, type Block } from "../values/calling/block.js";
import { checkArity, toInteger } from "../values/calling/coerce.js";
import { strictCompare } from "../values/comparing/compare.js";
import { isNil } from "../values/scalars/nil.js";
import { isInteger, numericValue } from "../values/scalars/number.js";
import { integersOf, type Bounds } from "./progression.js";

type Comparison<T> = (a: T, b: T) => number | undefined;

/** The part of Range that answers from its ends where Enumerable would iterate, perhaps for ever. */
export abstract class RangeEnds<out T> extends Collection<T> implements Bounds {
  /** @internal */
  constructor(
    /**
     * The start of the range, or nil if it has none.
     * @example
     * range(1, 5).begin; // => 1
     */
    readonly begin: T | undefined,
    /**
     * The end of the range, or nil if it has none.
     * @example
     * [range(1, 5).end, range(1, null).end]; // => [5, nil]
     */
    readonly end: T | undefined,
    /**
     * Whether the range stops short of its end, as Ruby's `1...5` does.
     * @example
     * range(1, 5, { excludeEnd: true }).excludeEnd; // => true
     */
    readonly excludeEnd: boolean,
  ) {
    super();
  }

  /**
   * The same as the property `excludeEnd`.
   * @example
   * range(1, 5)["exclude_end?"](); // => false
   */
  "exclude_end?"(): boolean {
    return this.excludeEnd;
  }

  /** @internal */
  override first(): T;
  /** @internal */
  override first(count: number): T[];
  override first(count?: number): T | T[] {
    if (isNil(this.begin)) throw new RangeError("cannot get the first element of beginless range");
    checkArity(arguments.length, 0, 1);
    return count === undefined ? this.begin : leading(count, (wanted) => super.first(wanted));
  }

  /**
   * The end of the range, even if it is excluded. Given a count, it returns that many of the last elements.
   * @example
   * range(1, 5).last(2); // => [4, 5]
   */
  last(): T;
  last(count: number): T[];
  last(count?: number): T | T[] {
    checkArity(arguments.length, 0, 1);
    if (isNil(this.end)) throw new RangeError("cannot get the last element of endless range");
    return count === undefined ? this.end : this.reverseEach().first(lastCount(count)).reverse();
  }

  /** @internal */
  override min(block?: Comparison<T>): T | undefined;
  /** @internal */
  override min(count: number, block?: Comparison<T>): T[];
  override min(...args: unknown[]): T | T[] | undefined {
    if (isNil(this.begin)) throw new RangeError("cannot get the minimum of beginless range");
    const { count, block } = countAndBlock<T>(args);
    if (block !== undefined) {
      if (isNil(this.end)) throw needsBothEnds("minimum of endless");
      return count === undefined ? super.min(block) : super.min(count, block);
    }
    if (count !== undefined) return this.first(count);
    return isEmpty(this) ? undefined : this.begin;
  }

  /** @internal */
  override max(block?: Comparison<T>): T | undefined;
  /** @internal */
  override max(count: number, block?: Comparison<T>): T[];
  override max(...args: unknown[]): T | T[] | undefined {
    const { begin, end, excludeEnd } = this;
    if (isNil(end)) throw new RangeError("cannot get the maximum of endless range");
    const { count, block } = countAndBlock<T>(args);
    if (block !== undefined || (excludeEnd && numericValue(end) === undefined)) {
      if (isNil(begin)) throw needsBothEnds("maximum of beginless");
      return count === undefined ? super.max(block) : super.max(count, block);
    }
    if (count !== undefined) return leading(count, (wanted) => this.reverseEach().first(wanted));
    if (!isNil(begin) && strictCompare(begin, end) > 0) return undefined;
    if (!excludeEnd) return end;
    if (!isInteger(end)) throw new TypeError("cannot exclude non Integer end value");
    if (isEmpty(this)) return undefined;
    if (!isNil(begin) && !isInteger(begin))
      throw new TypeError("cannot exclude end value with non Integer begin value");
    return calculate(end, "-", 1) as T;
  }

  /** @internal */
  override minmax(block?: Comparison<T>): [T | undefined, T | undefined] {
    return block === undefined ? [this.min(), this.max()] : super.minmax(block);
  }

  /** @internal */
  override count(...args: unknown[]): number {
    if (args.length > 0) return Reflect.apply(super.count, this, args);
    if (isNil(this.begin) || isNil(this.end)) return Infinity;
    return isInteger(this.begin) ? integersOf(this).size : super.count();
  }

  /** @internal Users see Enumerable's overloads, which say what the total is. */
  override sum<Total>(...args: unknown[]): Total;
  override sum(...args: unknown[]): unknown {
    const block = splitBlock<[T]>(args, 0, 1);
    const [start = 0] = args;
    const addsIntegers = block === undefined && isInteger(this.begin) && isInteger(this.end);
    if (addsIntegers && numericValue(start) !== undefined) return sumOfIntegers(this, start);
    return Reflect.apply(super.sum, this, block === undefined ? args : [...args, block]);
  }

  /** @internal */
  override toArray(): T[] {
    checkFinite(this, "an array");
    return super.toArray();
  }

  /** @internal */
  override toSet(): RubySet<T>;
  /** @internal */
  override toSet<R>(block: Block<[T], R>): RubySet<R>;
  override toSet(block?: Block<[T]>): RubySet<unknown> {
    checkFinite(this, "a set");
    return block === undefined ? super.toSet() : super.toSet(block);
  }
}

function countAndBlock<T>(args: unknown[]): { count?: number; block?: Comparison<T> } {
  const block = splitBlock<[T, T], number | undefined>(args, 0, 1);
  return { count: args[0] as number | undefined, block };
}

/** Even for a count of 0, Ruby first finds out whether it can iterate. */
function leading<T>(given: number, take: (count: number) => T[]): T[] {
  const count = toInteger(given);
  if (count < 0) throw new ArgumentError("negative array size (or size too big)");
  return count === 0 ? take(1).slice(1) : take(count);
}

/** The argument of `last`, checked as Ruby checks it. */
export function lastCount(given: number): number {
  const count = toInteger(given);
  if (count < 0) throw new ArgumentError("negative array size");
  return count;
}

function needsBothEnds(what: string): RangeError {
  return new RangeError(`cannot get the ${what} range with custom comparison method`);
}

/** As in any `sum`, the total is a bigint only if a term is, and none is a Float. */
function sumOfIntegers(bounds: Bounds, start: unknown): number | bigint {
  const { size, at, fromEnd } = integersOf(bounds);
  if (size === 0) return calculate(start, "+", 0);
  const [first, last] = [BigInt(at(0)), BigInt(fromEnd(0))];
  const total = calculate(start, "+", ((first + last) * (last - first + 1n)) / 2n);
  return [start, fromEnd(0)].some((term) => typeof term === "bigint") ? total : Number(total);
}

function isEmpty({ begin, end, excludeEnd }: Bounds): boolean {
  if (isNil(begin) || isNil(end)) return false;
  return excludeEnd ? strictCompare(begin, end) >= 0 : strictCompare(begin, end) > 0;
}

function checkFinite({ end }: Bounds, target: string): void {
  if (isNil(end) || end === Infinity) throw new RangeError(`cannot convert endless range to ${target}`);
}
