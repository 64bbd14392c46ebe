import { make } from "../factories.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import type { RubySet } from "../set/ruby-set.js";
import { checkUnfrozen } from "../table/owner.js";
import { Table } from "../table/table.js";
import { blockGiven, optionalBlock, splitBlock, takeBlock, type Block } from "../values/calling/block.js";
import { checkArity, requireHash } from "../values/calling/coerce.js";
import { inspect } from "../values/printing/inspect.js";
import { isTruthy } from "../values/scalars/nil.js";
import type { RubyFloat } from "../values/scalars/number.js";
import { symbolToString } from "../values/scalars/symbol.js";
import type { Given, Widen } from "../values/types.js";
import { viewOf } from "../values/views/view-of.js";
import { runCall, runMethod, SOURCE, type Receiver } from "./calls.js";
import type { MakesKeys, Returns } from "./enumerator/deferred-result.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import { fold, foldByName } from "./fold.js";
import { grouped, paired, tallied } from "./grouping.js";
import { byBlock, byElement, extremes, foremost, sorted } from "./order.js";
import { Searching } from "./searching.js";
import { keeperOf, onElement, toArray } from "./source.js";
import { mapped } from "./stages.js";
import { sum } from "./sum.js";

/** Answers as `<=>` does: negative, zero or positive. */
type Comparison<E> = (a: E, b: E) => number | undefined;
type Bounds<E> = [min: E | undefined, max: E | undefined];
type Numeric = number | bigint | RubyFloat;
type SumOf<Term> = [Term] extends [bigint] ? bigint | 0 : bigint extends Term ? number | bigint : number;
/** An empty list as the start says nothing of what it will hold. */
type Folded<Initial, Item> = [Initial] extends [readonly never[]]
  ? Item
  : Widen<Initial> | Promoted<Initial, Item>;
/** A number that meets a bigint gives a bigint. */
type Promoted<Initial, Item> = unknown extends Item
  ? never
  : [Initial, Item] extends [number, bigint]
    ? bigint
    : never;
type Addable = { "+"(other: never): unknown };
export type HashOfPairs<Pair> = [Pair] extends [readonly [unknown, unknown]]
  ? RubyHash<Pair[0], Pair[1]>
  : [Pair] extends [readonly (infer Item)[]]
    ? RubyHash<Item, Item>
    : RubyHash;

/** The methods that read every element and give one result, which is the same for lazy and eager receivers. */
export abstract class Aggregating<out E, out A extends unknown[]> extends Searching<E, A> {
  /**
   * Folds the elements into one value. Without `initial`, the first element is the start. In place of the block, a
   * symbol can name a method, or one of the operators `+`, `-`, `*`, `|` and `&`.
   * @example
   * enumerable([2, 3, 4]).inject(sym("*")); // => 24
   * RubyHash.from({ a: 1, b: 2 }).inject(10, (sum, [_k, v]) => sum + v); // => 13
   */
  inject(block: (memo: E, element: E) => E): E | undefined;
  inject<M>(initial: M, block: (memo: M, element: E) => M): M;
  inject<Item = E>(name: symbol | string): Widen<Given<Item>> | undefined;
  inject<M, Item = E>(initial: M, name: symbol | string): Folded<M, Given<Item>>;
  inject(...args: unknown[]): unknown {
    const block = takeBlock<[unknown, unknown]>(args);
    const source = this[SOURCE]();
    const walk = (visit: (element: E) => void): void => source.each(onElement(source, visit));
    if (block !== undefined && args.length < 2) return fold(walk, args, block);
    checkArity(args.length, 1, 2);
    const name = symbolToString(args.pop());
    if (typeof name !== "string") throw new TypeError(`${inspect(name)} is not a symbol nor a string`);
    return foldByName(walk, args, name);
  }

  /**
   * Adds the elements, or the block's answers, without piling up rounding errors. From a start that is a string, an
   * array or an object with a method named `"+"`, it adds values of that kind.
   * @example
   * enumerable([0.1, 0.2, 0.3]).sum(); // => 0.6
   */
  sum<Term = E>(initial?: number | RubyFloat): SumOf<Given<Term>>;
  sum<R extends Numeric>(block: Block<A, R>): SumOf<R>;
  sum<R extends Numeric>(initial: number | RubyFloat, block: Block<A, R>): SumOf<R>;
  sum(initial: bigint, block?: Block<A, number | bigint>): bigint;
  sum(initial: string, block?: Block<A, string>): string;
  sum<T, R>(initial: readonly T[], block: Block<A, readonly R[]>): (T | R)[];
  sum<T, Term = E>(initial: readonly T[]): (T | Extract<Given<Term>, readonly unknown[]>[number])[];
  sum<T extends Addable>(initial: T, block?: Block<A, Parameters<T["+"]>[0]>): T;
  // Never chosen. Where many signatures fail, the compiler explains the last, and a wrong block is the likely cause.
  /** @hidden */
  sum<R extends Numeric>(initial: number | RubyFloat, block: Block<A, R>): SumOf<R>;
  /** @hidden */
  sum<R extends Numeric>(block: Block<A, R>): SumOf<R>;
  sum(...args: unknown[]): unknown {
    const block = takeBlock<A>(args);
    checkArity(args.length, 0, 1);
    return sum(
      mapped(this[SOURCE](), block ?? this[SOURCE]().packing.pack),
      args[0] === undefined ? 0 : args[0],
    );
  }

  /**
   * The elements in the order of `<=>`, or of the block. Ties keep their order.
   * @example
   * RubyHash.from({ b: 1, a: 2 }).sort(); // => [["a", 2], ["b", 1]]
   */
  sort(block?: Comparison<E>): E[] {
    const source = this[SOURCE]();
    return sorted(source, byElement(source, block));
  }

  /**
   * The elements in the order of the block's answers. Ties keep their order.
   * @example
   * RubyHash.from({ a: 1, c: 2, b: 2 }).sortBy((k, v) => [-v, k]); // => [["b", 2], ["c", 2], ["a", 1]]
   */
  sortBy(): Enumerator<E, A, Returns<E[]>>;
  sortBy(block: Block<A>): E[];
  sortBy(block?: Block<A>): unknown {
    return runMethod(this, "sort_by", block, (key) => sorted(this[SOURCE](), byBlock(key)));
  }

  /**
   * The least element, or a list of the least `count`.
   * @example
   * enumerable([3, 1, 2]).min(2); // => [1, 2]
   */
  min(block?: Comparison<E>): E | undefined;
  min(count: number, block?: Comparison<E>): E[];
  min(...args: unknown[]): unknown {
    const source = this[SOURCE]();
    return foremost(source, byElement(source, splitBlock<[E, E]>(args, 0, 1)), 1, args[0]);
  }

  /**
   * The greatest element, or a list of the greatest `count`.
   * @example
   * enumerable([3, 1, 2]).max(); // => 3
   */
  max(block?: Comparison<E>): E | undefined;
  max(count: number, block?: Comparison<E>): E[];
  max(...args: unknown[]): unknown {
    const source = this[SOURCE]();
    return foremost(source, byElement(source, splitBlock<[E, E]>(args, 0, 1)), -1, args[0]);
  }

  /**
   * The least and the greatest element.
   * @example
   * enumerable([3, 1, 2]).minmax(); // => [1, 3]
   */
  minmax(block?: Comparison<E>): Bounds<E>;
  minmax(block?: Comparison<E>): unknown {
    const source = this[SOURCE]();
    return extremes(source, byElement(source, block), [1, -1]);
  }

  /**
   * The element for which the block's answer is least, or a list of the `count` least.
   * @example
   * RubyHash.from({ a: 2, b: 1 }).minBy((_k, v) => v); // => ["b", 1]
   */
  minBy(): Enumerator<E, A, Returns<E | undefined>>;
  minBy(count: number): Enumerator<E, A, Returns<E[]>>;
  minBy(block: Block<A>): E | undefined;
  minBy(count: number, block: Block<A>): E[];
  minBy(...args: unknown[]): unknown {
    return rankBy(this, "min_by", 1, args);
  }

  /**
   * The element for which the block's answer is greatest, or a list of the `count` greatest.
   * @example
   * RubyHash.from({ a: 2, b: 1, c: 3 }).maxBy(2, (_k, v) => v); // => [["c", 3], ["a", 2]]
   */
  maxBy(): Enumerator<E, A, Returns<E | undefined>>;
  maxBy(count: number): Enumerator<E, A, Returns<E[]>>;
  maxBy(block: Block<A>): E | undefined;
  maxBy(count: number, block: Block<A>): E[];
  maxBy(...args: unknown[]): unknown {
    return rankBy(this, "max_by", -1, args);
  }

  /**
   * The elements with the least and the greatest answer from the block.
   * @example
   * enumerable(["bb", "a", "ccc"]).minmaxBy((word) => word.length); // => ["a", "ccc"]
   */
  minmaxBy(): Enumerator<E, A, Returns<Bounds<E>>>;
  minmaxBy(block: Block<A>): Bounds<E>;
  minmaxBy(block?: Block<A>): unknown {
    return runMethod(this, "minmax_by", block, (key) => extremes(this[SOURCE](), byBlock(key), [1, -1]));
  }

  /**
   * The elements that the block accepts, and the rest.
   * @example
   * enumerable([1, 2, 3]).partition((n) => n > 1); // => [[2, 3], [1]]
   */
  partition(): Enumerator<E, A, Returns<[E[], E[]]>>;
  partition(block: Block<A>): [E[], E[]];
  partition(block?: Block<A>): unknown {
    return runMethod(this, "partition", block, (test) => {
      const source = this[SOURCE]();
      const keep = keeperOf(source);
      const parts: [E[], E[]] = [[], []];
      source.each((...args) => parts[isTruthy(test(...args)) ? 0 : 1].push(keep(...args)));
      return parts;
    });
  }

  /**
   * A hash from each answer of the block to the elements that gave it.
   * @example
   * enumerable([1, 2, 3]).groupBy((n) => n % 2); // => {1 => [1, 3], 0 => [2]}
   */
  groupBy(): Enumerator<E, A, MakesKeys<E[]>>;
  groupBy<Key>(block: Block<A, Key>): RubyHash<Key, E[]>;
  groupBy(block?: Block<A>): unknown {
    return runMethod(this, "group_by", block, (key) => make.hash(grouped(this[SOURCE](), key)));
  }

  /**
   * A hash from each element to the number of times it occurs. Given a hash of counts, it adds to that hash instead.
   * @example
   * enumerable([[0, 1], [0, 1], [2]]).tally(); // => {[0, 1] => 2, [2] => 1}
   */
  tally(): RubyHash<E, number>;
  tally<H extends RubyHash<unknown, number> | Map<unknown, number> | Record<string, number>>(counts: H): H;
  tally<H extends object>(counts: { toHash(): H }): H;
  tally(counts: object = make.hash(new Table())): unknown {
    checkArity(arguments.length, 0, 1);
    const hash = requireHash(counts);
    checkUnfrozen(hash);
    tallied(this[SOURCE](), viewOf(hash));
    return hash;
  }

  /**
   * A hash of the elements, which must be pairs, or of the pairs that the block gives.
   * @example
   * enumerable(["a", "bb"]).toH((word) => [word, word.length]); // => {"a" => 1, "bb" => 2}
   */
  toH<Pair = E>(): HashOfPairs<Given<Pair>>;
  toH<K, V>(block: Block<A, readonly [K, V]>): RubyHash<K, V>;
  toH(block?: Block<A>): unknown {
    return make.hash(paired(this[SOURCE](), optionalBlock(block)));
  }

  /**
   * A `RubySet` of the elements, or of the block's answers.
   * @example
   * enumerable([[1], [1], [2]]).toSet(); // => Set[[1], [2]]
   */
  toSet(): RubySet<E>;
  toSet<R>(block: Block<A, R>): RubySet<R>;
  toSet(block?: Block<A>): unknown {
    const source = this[SOURCE]();
    return make.set(blockGiven(block) ? toArray(mapped(source, block)) : toArray(source));
  }
}

/** `minBy` and `maxBy`, whose `args` are a count and a block, each if given. */
function rankBy<E, A extends unknown[]>(
  receiver: Receiver<E, A>,
  method: string,
  direction: 1 | -1,
  args: unknown[],
): unknown {
  const yields = receiver[SOURCE]();
  const block = splitBlock<A>(args, 0, 1);
  const run = (key: Block<A>): unknown => foremost(yields, byBlock(key), direction, args[0]);
  return runCall(receiver, block, { method, args, yields, run });
}
