import { markClass } from "../class-mark.js";
import type { DeferredResult } from "../enumerable/enumerator/deferred-result.js";
import { Enumerator, type EnumeratorParts } from "../enumerable/enumerator/enumerator.js";
import "../enumerable/spellings.js";
import { sharedSymbol } from "../process-wide.js";
import { checkArity } from "../values/calling/coerce.js";
import { eql, equals } from "../values/comparing/equality.js";
import { hashCode } from "../values/comparing/hash-code.js";
import { isA } from "../values/classes/is-a.js";
import { defineSpellings } from "../values/calling/spellings.js";
import { stepping, type Bounds } from "./progression.js";
import { lastCount } from "./range-ends.js";

/** What a sequence is compared by. Shared, so that the ESM and CommonJS copies can read each other's. */
const TERMS: unique symbol = sharedSymbol("terms");

/**
 * What `step` returns for a range of numbers when you leave its block out. It is an enumerator that also knows its last
 * number, and is compared by its ends and its step.
 */
export class ArithmeticSequence<
  out T = number,
  out O extends DeferredResult = DeferredResult,
> extends Enumerator<T, [T], O> {
  static {
    markClass(this, "ArithmeticSequence");
  }

  /** @internal */
  readonly [TERMS]: Bounds & { readonly step: unknown };

  /** @internal */
  constructor(parts: EnumeratorParts<T, [T]>, { begin, end, excludeEnd }: Bounds, step: unknown) {
    super(parts);
    this[TERMS] = { begin, end, excludeEnd, step };
  }

  /**
   * The last number, or nil if there is none. Given a count, it returns that many of the last numbers.
   * @example
   * [range(1, 9).step(3).last(), range(1, 9).step(3).last(2)]; // => [7, [4, 7]]
   */
  last(): T | undefined;
  last(count: number): T[];
  last(count?: number): unknown {
    checkArity(arguments.length, 0, 1);
    const terms = this[TERMS];
    const { size, fromEnd } = stepping(terms, terms.step);
    if (size === Infinity) throw new RangeError("cannot get the last element of endless arithmetic sequence");
    if (count === undefined) return size === 0 ? undefined : fromEnd(0);
    return Array.from({ length: Math.min(lastCount(count), size) }, (_, index) => fromEnd(index)).reverse();
  }

  /**
   * Whether the other is a sequence with `==` ends and step, and the same `excludeEnd`.
   * @example
   * range(1, 9).step(3).equals(range(1, 9).step(float(3))); // => true
   */
  equals(other: unknown): boolean {
    return isA(other, ArithmeticSequence) && equals(this[TERMS], other[TERMS]);
  }

  /**
   * Like `equals`, but the numbers are compared by `eql`, so `3` differs from `3.0`. Keys are compared this way.
   * @example
   * RubyHash.of(range(1, 9).step(2), "odd").get(range(1, 9).step(2)); // => "odd"
   */
  eql(other: unknown): boolean {
    return isA(other, ArithmeticSequence) && eql(this[TERMS], other[TERMS]);
  }

  /**
   * A number that is the same for sequences that are `eql`, within one run.
   * @example
   * range(1, 9).step(2).hashCode() === range(1, 9).step(2).hashCode(); // => true
   */
  hashCode(): number {
    return hashCode(this[TERMS]);
  }
}

declare module "./arithmetic-sequence.js" {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface repeats its type parameters
  interface ArithmeticSequence<T, O extends DeferredResult> {
    /** The same as `equals`. */
    "==": this["equals"];
    /** The same as `eql`. */
    "eql?": this["eql"];
    /** The same as `hashCode`. */
    hash: this["hashCode"];
  }
}

defineSpellings(ArithmeticSequence.prototype, { equals: "==", eql: "eql?", hashCode: "hash" });
