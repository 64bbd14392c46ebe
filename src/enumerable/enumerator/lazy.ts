// Only types: at run time a lazy chain is a LazyEnumerator, whose methods are those of Enumerable.
import type { Block } from "../../values/calling/block.js";
import type { Class } from "../../values/classes/is-a.js";
import type { Matching, Pattern } from "../../values/comparing/pattern.js";
import type { Field, Fields, Given, Truthy } from "../../values/types.js";
import type { ItemOf, Narrowed, Zipped } from "../enumerable.js";
import { Indexing } from "../indexing.js";
import type { RowKey } from "../records.js";
import type { Spread } from "./deferred-result.js";
import type { Enumerator } from "./enumerator.js";

type LazySpread<Answer> = Answer extends { force(): (infer Item)[] } ? Item : Spread<Answer>;

/**
 * Ruby's `Enumerator::Lazy`, which the method `lazy` returns. Methods such as `map` only add a step to a chain.
 * Nothing runs until `first`, `toArray` or another method needs an answer.
 */
export declare abstract class Lazy<out E, out A extends unknown[] = [E]> extends Indexing<E, A> {
  /**
   * The number of elements, or nil if that cannot be known without iterating.
   * @example
   * enumerable([1, 2, 3]).lazy().drop(1).size; // => 2
   */
  get size(): number | undefined;

  /**
   * The block's answers.
   * @example
   * enumerable([1, 2]).lazy().map((n) => n * 2).first(); // => 2
   */
  map<R>(block: Block<A, R>): Lazy<R>;

  /**
   * The block's answers, with arrays and lazy chains spliced in.
   * @example
   * enumerable([1, 2]).lazy().flatMap((n) => [n, -n]).first(3); // => [1, -1, 2]
   */
  flatMap<R>(block: Block<A, R>): Lazy<LazySpread<R>>;

  /**
   * The block's truthy answers.
   * @example
   * enumerable([1, 2]).lazy().filterMap((n) => n > 1 && -n).first(); // => -2
   */
  filterMap<R>(block: Block<A, R>): Lazy<Truthy<R>>;

  /**
   * The elements that the block accepts.
   * @example
   * enumerable([1, 2]).lazy().select((n) => n > 1).first(); // => 2
   */
  select<S extends A[0], Args = A>(
    block: (first: A[0], second: A[1]) => first is S,
  ): Given<Args> extends [unknown] ? Lazy<S> : Lazy<E, A>;
  select(block: Block<A>): Lazy<E, A>;

  /**
   * The elements that the block refuses.
   * @example
   * enumerable([1, 2]).lazy().reject((n) => n < 2).first(); // => 2
   */
  reject(block: Block<A>): Lazy<E, A>;

  /**
   * The elements that match a pattern, or the block's answers for them.
   * @example
   * enumerable(["ant", "bee"]).lazy().grep(/^b/).first(); // => "bee"
   */
  grep<S extends E, Args extends unknown[] = A>(
    pattern: (element: E) => element is S,
  ): Lazy<S, Narrowed<Args, S>>;
  grep<C extends Class, Item = E, Args extends unknown[] = A>(
    pattern: C,
  ): Lazy<Matching<Given<Item>, C>, Narrowed<Args, Matching<Given<Item>, C>>>;
  grep(pattern: (element: E) => unknown): Lazy<E, A>;
  grep(pattern: Pattern<E>): Lazy<E, A>;
  grep<S extends E, R, Args extends unknown[] = A>(
    pattern: (element: E) => element is S,
    block: Block<Narrowed<Args, S>, R>,
  ): Lazy<R>;
  grep<C extends Class, R, Item = E, Args extends unknown[] = A>(
    pattern: C,
    block: Block<Narrowed<Args, Matching<Given<Item>, C>>, R>,
  ): Lazy<R>;
  grep<R>(pattern: (element: E) => unknown, block: Block<A, R>): Lazy<R>;
  grep<R>(pattern: Pattern<E>, block: Block<A, R>): Lazy<R>;

  /**
   * The elements that do not match a pattern, or the block's answers for them.
   * @example
   * enumerable(["ant", "bee"]).lazy().grepV(/^a/).first(); // => "bee"
   */
  grepV(pattern: (element: E) => unknown): Lazy<E, A>;
  grepV(pattern: Pattern<E>): Lazy<E, A>;
  grepV<R>(pattern: (element: E) => unknown, block: Block<A, R>): Lazy<R>;
  grepV<R>(pattern: Pattern<E>, block: Block<A, R>): Lazy<R>;

  /**
   * The value under a key in each element, such as a hash or an object. With several keys, each element gives an array
   * of values. From Rails.
   * @example
   * enumerable([{ id: 1, n: "a" }, { id: 2, n: "b" }]).lazy().pluck("id").first(); // => 1
   */
  pluck<const Key extends RowKey<E>, Row = E>(key: Key): Lazy<Field<Given<Row>, Key>>;
  pluck<const Keys extends [RowKey<E>, ...RowKey<E>[]], Row = E>(
    ...keys: Keys
  ): Lazy<Fields<Given<Row>, Keys>>;

  /**
   * The elements that are not nil.
   * @example
   * enumerable([null, 0]).lazy().compact().first(); // => 0
   */
  compact<Args extends unknown[] = A>(): Lazy<
    NonNullable<E>,
    Args extends [unknown] ? [NonNullable<E>] : Args
  >;

  /**
   * The elements without repeats.
   * @example
   * enumerable([1, 1, 2]).lazy().uniq().first(2); // => [1, 2]
   */
  uniq(block?: Block<A>): Lazy<E, A>;

  /**
   * The first `count` elements.
   * @example
   * enumerable([1, 2]).cycle().lazy().take(3).toArray(); // => [1, 2, 1]
   */
  take(count: number): Lazy<E, A>;

  /**
   * The elements before the first that the block refuses.
   * @example
   * enumerable([1, 5, 2]).lazy().takeWhile((n) => n < 3).toArray(); // => [1]
   */
  takeWhile(block: Block<A>): Lazy<E, A>;

  /**
   * The elements after the first `count`.
   * @example
   * enumerable([1, 2, 3]).lazy().drop(1).first(); // => 2
   */
  drop(count: number): Lazy<E, A>;

  /**
   * Skips elements while the block accepts them, and gives the rest.
   * @example
   * enumerable([1, 5, 2]).lazy().dropWhile((n) => n < 3).first(); // => 5
   */
  dropWhile(block: Block<A>): Lazy<E, A>;

  /**
   * Each element with the items at the same position in the others. With a block it runs at once.
   * @example
   * enumerable([1, 2]).lazy().zip(["a", "b"]).first(); // => [1, "a"]
   */
  zip<Others extends Iterable<unknown>[]>(...others: Others): Lazy<Zipped<E, Others>>;
  zip<Others extends Iterable<unknown>[]>(
    ...args: [...Others, (row: Zipped<E, Others>) => unknown]
  ): undefined;

  /**
   * Pairs each element with an index, which starts at `offset` or 0. With a block, it calls that with both and passes
   * on only the element.
   * @example
   * enumerable(["a"]).lazy().withIndex(1).first(); // => ["a", 1]
   */
  withIndex(offset?: number): Lazy<[E, number], [E, number]>;
  withIndex(block: (element: E, index: number) => unknown): Lazy<E>;
  withIndex(offset: number, block: (element: E, index: number) => unknown): Lazy<E>;

  /**
   * The same as `withIndex` with no offset.
   * @example
   * enumerable(["a"]).lazy().eachWithIndex().first(); // => ["a", 0]
   */
  eachWithIndex(): Lazy<[E, number], [E, number]>;
  eachWithIndex(block: (element: E, index: number) => unknown): Lazy<E>;

  /**
   * Each element with `memo`. With a block it runs at once, and returns `memo`.
   * @example
   * enumerable([1]).lazy().eachWithObject("x").first(); // => [1, "x"]
   */
  eachWithObject<M>(memo: M): Lazy<[E, M], [E, M]>;
  eachWithObject<M>(memo: M, block: (element: E, memo: M) => unknown): M;

  /**
   * The elements, `size` at a time. With a block it runs at once.
   * @example
   * enumerable([1, 2, 3]).cycle().lazy().eachSlice(2).first(2); // => [[1, 2], [3, 1]]
   */
  eachSlice(size: number): Lazy<E[]>;
  eachSlice(size: number, block: (slice: E[]) => unknown): this;

  /**
   * Each run of `size` neighbours. With a block it runs at once.
   * @example
   * enumerable([1, 2, 3]).lazy().eachCons(2).first(); // => [1, 2]
   */
  eachCons(size: number): Lazy<E[]>;
  eachCons(size: number, block: (window: E[]) => unknown): this;

  /**
   * The elements, last first. With a block it runs at once.
   * @example
   * enumerable([1, 2]).lazy().reverseEach().first(); // => 2
   */
  reverseEach(): Lazy<E, A>;
  reverseEach(block: Block<A>): this;

  /**
   * The elements `times` times over, or without end. With a block it runs at once.
   * @example
   * enumerable([1, 2]).lazy().cycle().first(3); // => [1, 2, 1]
   */
  cycle(times?: number): Lazy<E, A>;
  cycle(block: Block<A>): undefined;
  cycle(times: number | undefined, block: Block<A>): undefined;

  /**
   * The elements, and then those of the others.
   * @example
   * enumerable([1]).lazy().chain([2, 3]).first(2); // => [1, 2]
   */
  chain<Others extends Iterable<unknown>[]>(...others: Others): Lazy<E | ItemOf<Others[number]>>;

  /**
   * Groups neighbouring elements for which the block gives the same answer, as `[answer, elements]` pairs.
   * @example
   * enumerable([1, 3, 2]).lazy().chunk((n) => n % 2).first(); // => [1, [1, 3]]
   */
  chunk(): { each<Key>(block: Block<A, Key>): Lazy<[NonNullable<Key>, E[]]> } & Lazy<E, A>;
  chunk<Key>(block: Block<A, Key>): Lazy<[NonNullable<Key>, E[]]>;

  /**
   * Splits the elements into groups. Two neighbours stay together if the block accepts them.
   * @example
   * enumerable([1, 2, 4]).lazy().chunkWhile((a, b) => b === a + 1).first(); // => [1, 2]
   */
  chunkWhile(block: (before: E, after: E) => unknown): Lazy<E[]>;

  /**
   * Splits the elements into groups, with a cut between each two neighbours that the block accepts.
   * @example
   * enumerable([1, 2, 4]).lazy().sliceWhen((a, b) => b > a + 1).first(); // => [1, 2]
   */
  sliceWhen(block: (before: E, after: E) => unknown): Lazy<E[]>;

  /**
   * Splits the elements into groups, with a cut before each one that matches the pattern or that the block accepts.
   * @example
   * enumerable([0, 1, 0]).lazy().sliceBefore(0).first(); // => [0, 1]
   */
  sliceBefore(block: Block<A>): Lazy<E[]>;
  sliceBefore(pattern: Pattern<E>): Lazy<E[]>;

  /**
   * Splits the elements into groups, with a cut after each one that matches the pattern or that the block accepts.
   * @example
   * enumerable([1, 0, 2]).lazy().sliceAfter(0).first(); // => [1, 0]
   */
  sliceAfter(block: Block<A>): Lazy<E[]>;
  sliceAfter(pattern: Pattern<E>): Lazy<E[]>;

  /**
   * Runs the chain, and calls the block with each element.
   * @example
   * const seen: number[] = [];
   * enumerable([1, 2]).lazy().drop(1).each((n) => seen.push(n));
   * seen; // => [2]
   */
  each(block?: Block<A>): this;

  /**
   * Whether some element is `==` to the value. It stops at the first.
   * @example
   * enumerable([1, 2]).cycle().lazy().includes(2); // => true
   */
  includes(value: unknown): boolean;

  /**
   * The opposite of `includes`. From Rails.
   * @example
   * enumerable([1]).lazy().excludes(2); // => true
   */
  excludes(value: unknown): boolean;

  /**
   * The elements that are not `eql` to any of the items, which may also be given in an array. From Rails.
   * @example
   * range(1, null).lazy().excluding(1, [2]).first(); // => 3
   */
  excluding(...items: unknown[]): Lazy<E, A>;

  /**
   * The elements that are not blank. From Rails.
   * @example
   * enumerable(["", "a"]).lazy().compactBlank().first(); // => "a"
   */
  compactBlank<Item = E, Args extends unknown[] = A>(): Lazy<
    Truthy<Given<Item>>,
    Narrowed<Args, Truthy<Given<Item>>>
  >;

  /**
   * Runs the chain, as `toArray` does.
   * @example
   * enumerable([1, 2]).lazy().drop(1).force(); // => [2]
   */
  force(): E[];

  /**
   * The chain itself.
   * @example
   * enumerable([1]).lazy().lazy(); // => #<Enumerator::Lazy: [1]>
   */
  override lazy(): this;

  /**
   * An ordinary enumerator over the chain, whose methods give arrays again.
   * @example
   * enumerable([1, 2]).lazy().eager().map((n) => n * 2); // => [2, 4]
   */
  eager(): Enumerator<E, A>;

  /**
   * The next element. Throws `StopIteration` at the end.
   * @example
   * enumerable([1, 2]).lazy().drop(1).next(); // => 2
   */
  next(): E;

  /**
   * The element that `next` will give.
   * @example
   * enumerable([1, 2]).lazy().peek(); // => 1
   */
  peek(): E;

  /**
   * Makes `next` start over.
   * @example
   * const numbers = enumerable([1, 2]).lazy();
   * [numbers.next(), numbers.rewind().next()]; // => [1, 1]
   */
  rewind(): this;

  /**
   * The steps, in Ruby's form.
   * @example
   * enumerable([1]).lazy().take(2).inspect(); // => "#<Enumerator::Lazy: #<Enumerator::Lazy: [1]>:take(2)>"
   */
  inspect(): string;
}
