import { blockGiven, requireBlock, takeBlock, type Block } from "../values/block.js";
import { toInteger } from "../values/coerce.js";
import { methodOf } from "../values/kind.js";
import { SHOW_IN_NODE } from "../values/show-in-node.js";
import type { Field, FieldName, Fields, Given, Truthy } from "../values/types.js";
import { describeCall } from "./describe.js";
import type { ItemOf, Zipped } from "./enumerable.js";
import type { Enumerator } from "./enumerator.js";
import { Indexing } from "./indexing.js";
import type { Spread } from "./outcome.js";
import { includes } from "./searching.js";
import { slicedEvery, windows } from "./slices.js";
import type { Source } from "./source.js";
import {
  accompanied,
  compacted,
  cycled,
  dropped,
  droppedWhile,
  filtered,
  filterMapped,
  flatMapped,
  grepped,
  indexed,
  mapped,
  plucked,
  reversed,
  taken,
  takenWhile,
  unique,
  zipped,
} from "./stages.js";
import { Stepper } from "./stepper.js";

type LazySpread<Answer> = Answer extends { force(): (infer Item)[] } ? Item : Spread<Answer>;

/**
 * Ruby's `Enumerator::Lazy`. Each method here adds a step; nothing runs until `first`, `toArray` or another
 * method needs an answer.
 */
export class Lazy<out E, out A extends unknown[] = [E]> extends Indexing<E, A> {
  /** @internal */
  private readonly stepper: Stepper<E>;

  /** @internal */
  constructor(
    /** @internal */ private readonly steps: Source<E, A>,
    /** @internal */ private readonly describe: () => string,
  ) {
    super();
    this.stepper = new Stepper(steps);
  }

  /** @internal */
  protected source(): Source<E, A> {
    return this.steps;
  }

  /**
   * The number of elements, or nil where only iterating would tell.
   * @example
   * enumerable([1, 2, 3]).lazy().drop(1).size; // => 2
   */
  get size(): number | undefined {
    return this.steps.size();
  }

  /**
   * The block's answers.
   * @example
   * enumerable([1, 2]).lazy().map((n) => n * 2).first(); // => 2
   */
  map<R>(block: Block<A, R>): Lazy<R> {
    return this.add("map", mapped(this.steps, lazyBlock("map", block)));
  }

  /**
   * The block's answers, with arrays and lazy chains spliced in.
   * @example
   * enumerable([1, 2]).lazy().flatMap((n) => [n, -n]).first(3); // => [1, -1, 2]
   */
  flatMap<R>(block: Block<A, R>): Lazy<LazySpread<R>>;
  flatMap(block: Block<A>): unknown {
    return this.add("flat_map", flatMapped(this.steps, lazyBlock("flat_map", block), spreadsLazily));
  }

  /**
   * The block's truthy answers.
   * @example
   * enumerable([1, 2]).lazy().filterMap((n) => n > 1 && -n).first(); // => -2
   */
  filterMap<R>(block: Block<A, R>): Lazy<Truthy<R>>;
  filterMap(block: Block<A>): unknown {
    return this.add("filter_map", filterMapped(this.steps, lazyBlock("filter_map", block)));
  }

  /**
   * The elements that the block accepts.
   * @example
   * enumerable([1, 2]).lazy().select((n) => n > 1).first(); // => 2
   */
  select<S extends A[0], Args = A>(
    block: (first: A[0], second: A[1]) => first is S,
  ): Given<Args> extends [unknown] ? Lazy<S> : Lazy<E, A>;
  select(block: Block<A>): Lazy<E, A>;
  select(block: unknown): unknown {
    return this.add("select", filtered(this.steps, lazyBlock("select", block as Block<A>), true));
  }

  /**
   * The elements that the block refuses.
   * @example
   * enumerable([1, 2]).lazy().reject((n) => n < 2).first(); // => 2
   */
  reject(block: Block<A>): Lazy<E, A> {
    return this.add("reject", filtered(this.steps, lazyBlock("reject", block), false));
  }

  /**
   * The elements that match a pattern, or the block's answers for them.
   * @example
   * enumerable(["ant", "bee"]).lazy().grep(/^b/).first(); // => "bee"
   */
  grep(pattern: E | RegExp): Lazy<E, A>;
  grep<R>(pattern: E | RegExp, block: Block<A, R>): Lazy<R>;
  grep(...args: unknown[]): unknown {
    return this.add("grep", grepped(this.steps, args, true), args);
  }

  /**
   * The elements that do not match a pattern, or the block's answers for them.
   * @example
   * enumerable(["ant", "bee"]).lazy().grepV(/^a/).first(); // => "bee"
   */
  grepV(pattern: E | RegExp): Lazy<E, A>;
  grepV<R>(pattern: E | RegExp, block: Block<A, R>): Lazy<R>;
  grepV(...args: unknown[]): unknown {
    return this.add("grep_v", grepped(this.steps, args, false), args);
  }

  /**
   * Each record's value under a key, or its values under several. From Rails.
   * @example
   * enumerable([{ id: 1, n: "a" }, { id: 2, n: "b" }]).lazy().pluck("id").first(); // => 1
   */
  pluck<const Key extends FieldName<E>, Row = E>(key: Key): Lazy<Field<Given<Row>, Key>>;
  pluck<const Keys extends [FieldName<E>, ...FieldName<E>[]], Row = E>(
    ...keys: Keys
  ): Lazy<Fields<Given<Row>, Keys>>;
  pluck(...keys: unknown[]): unknown {
    return this.add("map", plucked(this.steps, keys));
  }

  /**
   * The elements that are not nil.
   * @example
   * enumerable([null, 0]).lazy().compact().first(); // => 0
   */
  compact<Args extends unknown[] = A>(): Lazy<
    NonNullable<E>,
    Args extends [unknown] ? [NonNullable<E>] : Args
  >;
  compact(): unknown {
    return this.add("compact", compacted(this.steps));
  }

  /**
   * The elements without repeats.
   * @example
   * enumerable([1, 1, 2]).lazy().uniq().first(2); // => [1, 2]
   */
  uniq(block?: Block<A>): Lazy<E, A> {
    return this.add("uniq", unique(this.steps, blockGiven(block) ? block : undefined));
  }

  /**
   * The first `count` elements.
   * @example
   * enumerable([1, 2]).cycle().lazy().take(3).toArray(); // => [1, 2, 1]
   */
  take(count: number): Lazy<E, A> {
    return this.add("take", taken(this.steps, count), [count]);
  }

  /**
   * The elements before the first that the block refuses.
   * @example
   * enumerable([1, 5, 2]).lazy().takeWhile((n) => n < 3).toArray(); // => [1]
   */
  takeWhile(block: Block<A>): Lazy<E, A> {
    return this.add("take_while", takenWhile(this.steps, lazyBlock("take_while", block)));
  }

  /**
   * The elements after the first `count`.
   * @example
   * enumerable([1, 2, 3]).lazy().drop(1).first(); // => 2
   */
  drop(count: number): Lazy<E, A> {
    return this.add("drop", dropped(this.steps, count), [count]);
  }

  /**
   * The elements from the first that the block refuses.
   * @example
   * enumerable([1, 5, 2]).lazy().dropWhile((n) => n < 3).first(); // => 5
   */
  dropWhile(block: Block<A>): Lazy<E, A> {
    return this.add("drop_while", droppedWhile(this.steps, lazyBlock("drop_while", block)));
  }

  /**
   * Each element with the items at the same position in the others. With a block it runs at once.
   * @example
   * enumerable([1, 2]).lazy().zip(["a", "b"]).first(); // => [1, "a"]
   */
  zip<Others extends Iterable<unknown>[]>(...others: Others): Lazy<Zipped<E, Others>>;
  zip<Others extends Iterable<unknown>[]>(
    ...args: [...Others, (row: Zipped<E, Others>) => unknown]
  ): undefined;
  zip(...args: unknown[]): unknown {
    const block = takeBlock<[unknown[]]>(args);
    const rows = zipped(this.steps, args);
    return block ? rows.each(block) : this.add("zip", rows, args);
  }

  /**
   * Each element with a count. A block is shown both, and the element alone goes on.
   * @example
   * enumerable(["a"]).lazy().withIndex(1).first(); // => ["a", 1]
   */
  withIndex(offset?: number): Lazy<[E, number], [E, number]>;
  withIndex(block: (element: E, index: number) => unknown): Lazy<E>;
  withIndex(offset: number, block: (element: E, index: number) => unknown): Lazy<E>;
  withIndex(...args: unknown[]): unknown {
    const block = takeBlock<[E, number]>(args);
    const offset = toInteger(args[0] ?? 0);
    const counted = indexed(this.steps, offset);
    if (!block) return this.add("with_index", counted, [offset]);
    return this.add(
      "with_index",
      mapped(counted, (element, index) => (block(element, index), element)),
      [offset],
    );
  }

  /**
   * `withIndex` from 0.
   * @example
   * enumerable(["a"]).lazy().eachWithIndex().first(); // => ["a", 0]
   */
  eachWithIndex(): Lazy<[E, number], [E, number]>;
  eachWithIndex(block: (element: E, index: number) => unknown): Lazy<E>;
  eachWithIndex(block?: (element: E, index: number) => unknown): unknown {
    return blockGiven(block) ? this.withIndex(block) : this.withIndex();
  }

  /**
   * Each element with `memo`. With a block it runs at once, and returns `memo`.
   * @example
   * enumerable([1]).lazy().eachWithObject("x").first(); // => [1, "x"]
   */
  eachWithObject<M>(memo: M): Lazy<[E, M], [E, M]>;
  eachWithObject<M>(memo: M, block: (element: E, memo: M) => unknown): M;
  eachWithObject<M>(memo: M, block?: (element: E, memo: M) => unknown): unknown {
    const result = this.offer("each_with_object", accompanied(this.steps, memo), block, [memo]);
    return block ? memo : result;
  }

  /**
   * The elements, `size` at a time. With a block it runs at once.
   * @example
   * enumerable([1, 2, 3]).cycle().lazy().eachSlice(2).first(2); // => [[1, 2], [3, 1]]
   */
  eachSlice(size: number): Lazy<E[]>;
  eachSlice(size: number, block: (slice: E[]) => unknown): this;
  eachSlice(size: number, block?: (slice: E[]) => unknown): unknown {
    return this.offer("each_slice", slicedEvery(this.steps, size), block, [size]);
  }

  /**
   * Each run of `size` neighbours. With a block it runs at once.
   * @example
   * enumerable([1, 2, 3]).lazy().eachCons(2).first(); // => [1, 2]
   */
  eachCons(size: number): Lazy<E[]>;
  eachCons(size: number, block: (window: E[]) => unknown): this;
  eachCons(size: number, block?: (window: E[]) => unknown): unknown {
    return this.offer("each_cons", windows(this.steps, size), block, [size]);
  }

  /**
   * The elements, last first. With a block it runs at once.
   * @example
   * enumerable([1, 2]).lazy().reverseEach().first(); // => 2
   */
  reverseEach(): Lazy<E, A>;
  reverseEach(block: Block<A>): this;
  reverseEach(block?: Block<A>): unknown {
    return this.offer("reverse_each", reversed(this.steps), block);
  }

  /**
   * The elements `times` times over, or without end. With a block it runs at once.
   * @example
   * enumerable([1, 2]).lazy().cycle().first(3); // => [1, 2, 1]
   */
  cycle(times?: number): Lazy<E, A>;
  cycle(block: Block<A>): undefined;
  cycle(times: number | undefined, block: Block<A>): undefined;
  cycle(...args: unknown[]): unknown {
    const block = takeBlock<A>(args);
    const rounds = cycled(this.steps, args[0]);
    return block ? rounds.each(block) : this.add("cycle", rounds, args);
  }

  /**
   * The elements, and then those of the others.
   * @example
   * enumerable([1]).lazy().chain([2, 3]).first(2); // => [1, 2]
   */
  chain<Others extends Iterable<unknown>[]>(...others: Others): Lazy<E | ItemOf<Others[number]>> {
    return this.eager()
      .chain(...others)
      .lazy();
  }

  /**
   * Runs of neighbours with the same answer from the block.
   * @example
   * enumerable([1, 3, 2]).lazy().chunk((n) => n % 2).first(); // => [1, [1, 3]]
   */
  chunk<Key>(block: Block<A, Key>): Lazy<[NonNullable<Key>, E[]]> {
    return this.eager().chunk(lazyBlock("chunk", block)).lazy();
  }

  /**
   * Runs in which the block accepts each two neighbours.
   * @example
   * enumerable([1, 2, 4]).lazy().chunkWhile((a, b) => b === a + 1).first(); // => [1, 2]
   */
  chunkWhile(block: (before: E, after: E) => unknown): Lazy<E[]> {
    return this.eager().chunkWhile(block).lazy();
  }

  /**
   * Runs that are cut between the neighbours that the block accepts.
   * @example
   * enumerable([1, 2, 4]).lazy().sliceWhen((a, b) => b > a + 1).first(); // => [1, 2]
   */
  sliceWhen(block: (before: E, after: E) => unknown): Lazy<E[]> {
    return this.eager().sliceWhen(block).lazy();
  }

  /**
   * Runs that each start with an element that matches the pattern, or that the block accepts.
   * @example
   * enumerable([0, 1, 0]).lazy().sliceBefore(0).first(); // => [0, 1]
   */
  sliceBefore(block: Block<A>): Lazy<E[]>;
  sliceBefore(pattern: E | RegExp): Lazy<E[]>;
  sliceBefore(...args: [never]): Lazy<E[]> {
    return this.eager()
      .sliceBefore(...args)
      .lazy();
  }

  /**
   * Runs that each end with an element that matches the pattern, or that the block accepts.
   * @example
   * enumerable([1, 0, 2]).lazy().sliceAfter(0).first(); // => [1, 0]
   */
  sliceAfter(block: Block<A>): Lazy<E[]>;
  sliceAfter(pattern: E | RegExp): Lazy<E[]>;
  sliceAfter(...args: [never]): Lazy<E[]> {
    return this.eager()
      .sliceAfter(...args)
      .lazy();
  }

  /**
   * Runs the chain, and calls the block with each element.
   * @example
   * const seen: number[] = [];
   * enumerable([1, 2]).lazy().drop(1).each((n) => seen.push(n));
   * seen; // => [2]
   */
  each(block?: Block<A>): this {
    if (blockGiven(block)) this.steps.each(block);
    return this;
  }

  /**
   * Whether some element is `==` to the value. It stops at the first.
   * @example
   * enumerable([1, 2]).cycle().lazy().includes(2); // => true
   */
  includes(value: unknown): boolean {
    return includes(this.steps, value);
  }

  /**
   * Runs the chain, as `toArray` does.
   * @example
   * enumerable([1, 2]).lazy().drop(1).force(); // => [2]
   */
  force(): E[] {
    return this.toArray();
  }

  /**
   * The chain itself.
   * @example
   * enumerable([1]).lazy().lazy(); // => #<Enumerator::Lazy: [1]>
   */
  override lazy(): this {
    return this;
  }

  /**
   * An ordinary enumerator over the chain, whose methods give arrays again.
   * @example
   * enumerable([1, 2]).lazy().eager().map((n) => n * 2); // => [2, 4]
   */
  eager(): Enumerator<E, A> {
    return this.enumerate("each", this.steps, (block) => this.each(block));
  }

  /**
   * The next element. Throws `StopIteration` at the end.
   * @example
   * enumerable([1, 2]).lazy().drop(1).next(); // => 2
   */
  next(): E {
    return this.stepper.next();
  }

  /**
   * The element that `next` will give.
   * @example
   * enumerable([1, 2]).lazy().peek(); // => 1
   */
  peek(): E {
    return this.stepper.peek();
  }

  /**
   * Makes `next` start over.
   * @example
   * const numbers = enumerable([1, 2]).lazy();
   * [numbers.next(), numbers.rewind().next()]; // => [1, 1]
   */
  rewind(): this {
    this.stepper.rewind();
    return this;
  }

  /**
   * The steps, in Ruby's form.
   * @example
   * enumerable([1]).lazy().take(2).inspect(); // => "#<Enumerator::Lazy: #<Enumerator::Lazy: [1]>:take(2)>"
   */
  inspect(): string {
    return this.describe();
  }

  /** @internal */
  [SHOW_IN_NODE](): string {
    return this.inspect();
  }

  /** @internal */
  private add<F, B extends unknown[]>(
    method: string,
    steps: Source<F, B>,
    args: readonly unknown[] = [],
  ): Lazy<F, B> {
    return new Lazy(steps, () => describeCall("Enumerator::Lazy", this, method, args));
  }

  /** @internal */
  private offer<F, B extends unknown[]>(
    method: string,
    steps: Source<F, B>,
    block: Block<B> | undefined,
    args: readonly unknown[] = [],
  ): unknown {
    if (!blockGiven(block, args.length)) return this.add(method, steps, args);
    steps.each(block);
    return this;
  }
}

function lazyBlock<F>(method: string, block: F | undefined): F {
  return requireBlock(block, `tried to call lazy ${method} without a block`);
}

function spreadsLazily(answer: unknown): answer is Iterable<unknown> {
  return Array.isArray(answer) || methodOf(answer, "force") !== undefined;
}
