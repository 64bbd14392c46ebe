import { Collection } from "../enumerable/collection.js";
import { ArgumentError } from "../errors.js";
import { calculate } from "../values/arithmetic.js";
import { checkArity, toInteger } from "../values/coerce.js";
import { strictCompare } from "../values/compare.js";
import { isNil } from "../values/nil.js";
import { isInteger, numericValue } from "../values/number.js";
import { integersOf, type Bounds } from "./progression.js";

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
  override first(...args: [count?: number]): never {
    if (isNil(this.begin)) throw new RangeError("cannot get the first element of beginless range");
    checkArity(args.length, 0, 1);
    if (args[0] === undefined) return this.begin as never;
    if (toInteger(args[0]) < 0) throw new ArgumentError("negative array size (or size too big)");
    // Even for a count of 0, Ruby first finds out whether it can iterate.
    integersOf(this);
    return super.first(args[0]) as never;
  }

  /**
   * The end of the range, even if it is excluded. Given a count, it returns that many of the last integers.
   * @example
   * range(1, 5).last(2); // => [4, 5]
   */
  last(): T;
  last(count: number): T[];
  last(...args: unknown[]): unknown {
    checkArity(args.length, 0, 1);
    if (isNil(this.end)) throw new RangeError("cannot get the last element of endless range");
    if (args[0] === undefined) return this.end;
    const count = toInteger(args[0]);
    if (count < 0) throw new ArgumentError("negative array size");
    return this.reverseEach().first(count).reverse();
  }

  /** @internal */
  override min(...args: unknown[]): never {
    if (isNil(this.begin)) throw new RangeError("cannot get the minimum of beginless range");
    if (typeof args.at(-1) === "function") {
      if (isNil(this.end))
        throw new RangeError("cannot get the minimum of endless range with custom comparison method");
      return super.min(...(args as [])) as never;
    }
    checkArity(args.length, 0, 1);
    if (args[0] !== undefined) return this.first(args[0] as number);
    return (isEmpty(this) ? undefined : this.begin) as never;
  }

  /** @internal */
  override max(...args: unknown[]): never {
    const { begin, end, excludeEnd } = this;
    if (isNil(end)) throw new RangeError("cannot get the maximum of endless range");
    if (args[0] !== undefined || (excludeEnd && numericValue(end) === undefined)) {
      if (isNil(begin))
        throw new RangeError("cannot get the maximum of beginless range with custom comparison method");
      return super.max(...(args as [])) as never;
    }
    if (!isNil(begin) && strictCompare(begin, end) > 0) return undefined as never;
    if (!excludeEnd) return end as never;
    if (!isInteger(end)) throw new TypeError("cannot exclude non Integer end value");
    if (isEmpty(this)) return undefined as never;
    if (!isNil(begin) && !isInteger(begin))
      throw new TypeError("cannot exclude end value with non Integer begin value");
    return calculate(end, "-", 1) as never;
  }

  /** @internal */
  override minmax(block?: (a: T, b: T) => number | undefined): [T | undefined, T | undefined] {
    return block === undefined ? [this.min(), this.max()] : super.minmax(block);
  }

  /** @internal */
  override count(...args: unknown[]): number {
    if (args.length > 0) return super.count(...(args as []));
    return isNil(this.begin) || isNil(this.end) ? Infinity : integersOf(this).size;
  }

  /** @internal */
  override sum(...args: unknown[]): never {
    if (args.length > 0 || !isInteger(this.begin) || !isInteger(this.end))
      return super.sum(...(args as [])) as never;
    const { size, at } = integersOf(this);
    const total = size === 0 ? 0n : ((BigInt(at(0)) + BigInt(at(size - 1))) * BigInt(size)) / 2n;
    return (typeof this.begin === "bigint" && size > 0 ? total : Number(total)) as never;
  }

  /** @internal */
  override toArray(): T[] {
    checkFinite(this, "an array");
    return super.toArray();
  }

  /** @internal */
  override toSet(...args: unknown[]): never {
    checkFinite(this, "a set");
    return super.toSet(...(args as [])) as never;
  }
}

function isEmpty({ begin, end, excludeEnd }: Bounds): boolean {
  if (isNil(begin) || isNil(end)) return false;
  return excludeEnd ? strictCompare(begin, end) >= 0 : strictCompare(begin, end) > 0;
}

function checkFinite({ end }: Bounds, target: string): void {
  if (isNil(end) || end === Infinity) throw new RangeError(`cannot convert endless range to ${target}`);
}
