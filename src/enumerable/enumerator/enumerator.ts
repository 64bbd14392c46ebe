import { markClass } from "../../class-mark.js";
import { ArgumentError, StopIteration } from "../../errors.js";
import { blockGiven, requireBlock, splitBlock, takeBlock, type Block } from "../../values/calling/block.js";
import { checkArity, toInteger } from "../../values/calling/coerce.js";
import { isObject } from "../../values/kind.js";
import type { Nil } from "../../values/scalars/nil.js";
import { runCall, runOrStep, SOURCE, visiting, type Call } from "../calls.js";
import { Collection } from "../collection.js";
import type { ItemOf } from "../enumerable.js";
import { onElement, type Source } from "../source.js";
import { accompanied, indexed } from "../stages.js";
import type { DeferredResult, ResultOf, Returns } from "./deferred-result.js";
import { describeProduct, generatorParts, producerParts, productSource } from "./generators.js";

export interface EnumeratorParts<E, A extends unknown[]> {
  /** What the method yields. */
  yields: Source<E, A>;
  /** Calls the method with a block. */
  run(block: Block<A>): unknown;
  describe(): string;
}

type Size = number | null | (() => number | null | undefined);
type Row<Lists> = { [I in keyof Lists]: ItemOf<Lists[I]> };

/** How far `next` has come. */
interface Progress<E> {
  cursor: Iterator<E> | undefined;
  /** What `peek` has pulled and `next` has not yet given. */
  ahead: IteratorResult<E> | undefined;
}

const PARTS: unique symbol = Symbol("parts");
const PROGRESS: unique symbol = Symbol("progress");

/**
 * Ruby's `Enumerator`, which a method such as `each` or `select` returns when you leave its block out. It remembers the
 * call, so you can give the block later, or take the elements one at a time with `next`.
 */
export class Enumerator<
  out E = unknown,
  out A extends unknown[] = [E],
  out O extends DeferredResult = DeferredResult,
> extends Collection<E, A> {
  static {
    markClass(this, "Enumerator");
  }

  /** @internal */
  readonly [PARTS]: EnumeratorParts<E, A>;
  /** @internal */
  readonly [PROGRESS]: Progress<E> = { cursor: undefined, ahead: undefined };

  /**
   * The same as `Enumerator.new`.
   * @example
   * new Enumerator(function* () { yield 1; }).toArray(); // => [1]
   */
  constructor(generator: () => Iterable<E>, size?: Size);
  /** @internal */
  constructor(parts: EnumeratorParts<E, A>);
  constructor(source: EnumeratorParts<E, A> | (() => Iterable<E>), size?: Size) {
    super();
    const isCall = isObject(source) && "yields" in source;
    if (!isCall && typeof source !== "function")
      throw new ArgumentError("tried to create Proc object without a block");
    this[PARTS] = isCall
      ? source
      : (generatorParts(source, size) as EnumeratorParts<E, unknown[]> as EnumeratorParts<E, A>);
  }

  /**
   * An enumerator over what a generator function yields: write `yield x` in a `function*` where Ruby has `y << x`. Each
   * pass starts the function anew. `size` is a number, or a function that gives one.
   * @example
   * const squares = Enumerator.new(function* () { for (let n = 1; ; n++) yield n * n; });
   * squares.first(3); // => [1, 4, 9]
   */
  static new<E>(generator: () => Iterable<E>, size?: Size): Enumerator<E> {
    return new Enumerator(generator, size);
  }

  /**
   * An endless enumerator in which the block makes each element from the one before. To end it, the block throws
   * `StopIteration`.
   * @example
   * Enumerator.produce(1, (n) => n * 2).first(4); // => [1, 2, 4, 8]
   */
  static produce<E>(first: E, block: (previous: E) => E): Enumerator<E>;
  static produce<E>(first: E, block: (previous: E) => E | Nil): Enumerator<E | Nil>;
  static produce<E>(block: (previous: NoInfer<E> | undefined) => E): Enumerator<E>;
  static produce(...args: unknown[]): unknown {
    const block = requireBlock(splitBlock<[unknown]>(args, 0, 1));
    return new Enumerator(producerParts(args, block));
  }

  /**
   * An enumerator over every way to pick one item from each list. With a block, it calls that with each row and returns
   * nil.
   * @example
   * Enumerator.product([1, 2], ["a", "b"]).toArray(); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
   */
  static product<Lists extends Iterable<unknown>[]>(...lists: Lists): Enumerator<Row<Lists>>;
  static product<Lists extends Iterable<unknown>[]>(
    ...args: [...lists: Lists, block: (row: Row<Lists>) => unknown]
  ): undefined;
  static product(...lists: unknown[]): unknown {
    const block = takeBlock<[unknown[]]>(lists);
    const yields = productSource(lists);
    if (block) return yields.each(block);
    const run = (given: Block<[unknown[]]>): unknown => visiting(yields, product)(given);
    const product: unknown = new Enumerator({ yields, run, describe: () => describeProduct(lists) });
    return product;
  }

  /** @internal */
  [SOURCE](): Source<E, A> {
    return this[PARTS].yields;
  }

  /**
   * The number of elements, or nil if that cannot be known without iterating.
   * @example
   * enumerable([1, 2, 3]).eachSlice(2).size; // => 2
   */
  get size(): number | undefined {
    return this[SOURCE]().size();
  }

  /**
   * Calls the method that made this enumerator, now with this block, and returns that method's result.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).select().each((_k, v) => v > 1); // => {"b" => 2}
   */
  each(): this;
  each<R extends O["accepts"]>(block: Block<A, R>): ResultOf<O, R>;
  each(block?: Block<A>): unknown {
    return blockGiven(block) ? this[PARTS].run(block) : this;
  }

  /**
   * Like `each`, but the block is also given an index, which starts at `offset` or 0.
   * @example
   * RubyHash.from({ a: 5, b: 5 }).transformValues().withIndex(1, (v, i) => v * i); // => {"a" => 5, "b" => 10}
   */
  withIndex(offset?: number): Enumerator<[E, number], [E, number], O>;
  withIndex<R extends O["accepts"]>(block: (element: E, index: number) => R): ResultOf<O, R>;
  withIndex<R extends O["accepts"]>(offset: number, block: (element: E, index: number) => R): ResultOf<O, R>;
  withIndex(...args: unknown[]): unknown {
    const block = takeBlock<[E, number]>(args);
    checkArity(args.length, 0, 1);
    return runCall(this, block, countingCall(this[PARTS], "with_index", args));
  }

  /**
   * The same as `withIndex` with no offset.
   * @example
   * enumerable(["a", "b"]).map().eachWithIndex((word, i) => word + i); // => ["a0", "b1"]
   */
  override eachWithIndex(): Enumerator<[E, number], [E, number], O>;
  override eachWithIndex<R extends O["accepts"]>(block: (element: E, index: number) => R): ResultOf<O, R>;
  // Never chosen. They let an Enumerator pass for an Enumerable, whose method returns the receiver.
  /** @hidden */
  override eachWithIndex(): Enumerator<[E, number], [E, number], Returns<this>>;
  /** @hidden */
  override eachWithIndex(block: (element: E, index: number) => unknown): this;
  override eachWithIndex(block?: (element: E, index: number) => unknown): unknown {
    return runCall(this, block, countingCall(this[PARTS], "each_with_index", []));
  }

  /**
   * Like `each`, but the block is also given `memo`, and the result is `memo`.
   * @example
   * RubyHash.from({ a: 1 }).eachKey().withObject(new RubySet(), (k, seen) => seen.add(k)); // => Set["a"]
   */
  withObject<M>(memo: M): Enumerator<[E, M], [E, M], Returns<M>>;
  withObject<M>(memo: M, block: (element: E, memo: M) => unknown): M;
  withObject<M>(memo: M, block?: (element: E, memo: M) => unknown): unknown {
    return runOrStep(this, block, carryingCall(this[PARTS], "with_object", memo));
  }

  /**
   * The same as `withObject`.
   * @example
   * enumerable([1]).each().eachWithObject("x").toArray(); // => [[1, "x"]]
   */
  override eachWithObject<M>(memo: M): Enumerator<[E, M], [E, M], Returns<M>>;
  override eachWithObject<M>(memo: M, block: (element: E, memo: M) => unknown): M;
  override eachWithObject<M>(memo: M, block?: (element: E, memo: M) => unknown): unknown {
    return runOrStep(this, block, carryingCall(this[PARTS], "each_with_object", memo));
  }

  /**
   * The next element, as in Ruby, and not a JavaScript iterator's `{ value, done }`. It throws `StopIteration` at the
   * end.
   * @example
   * const keys = RubyHash.from({ a: 1, b: 2 }).eachKey();
   * [keys.next(), keys.next()]; // => ["a", "b"]
   */
  next(): E {
    const element = this.peek();
    this[PROGRESS].ahead = undefined;
    return element;
  }

  /**
   * The element that `next` will give.
   * @example
   * const keys = RubyHash.from({ a: 1, b: 2 }).eachKey();
   * [keys.peek(), keys.next()]; // => ["a", "a"]
   */
  peek(): E {
    const progress = this[PROGRESS];
    if (progress.ahead === undefined) {
      const cursor = progress.cursor ?? this[SOURCE]().cursor();
      // If the step throws, the next one starts over, as in Ruby.
      progress.cursor = undefined;
      progress.ahead = cursor.next();
      progress.cursor = cursor;
    }
    if (progress.ahead.done) throw new StopIteration("iteration reached an end");
    return progress.ahead.value;
  }

  /**
   * Makes `next` start over.
   * @example
   * const keys = RubyHash.from({ a: 1, b: 2 }).eachKey();
   * [keys.next(), keys.rewind().next()]; // => ["a", "a"]
   */
  rewind(): this {
    const progress = this[PROGRESS];
    progress.cursor?.return?.();
    progress.cursor = progress.ahead = undefined;
    return this;
  }

  /**
   * The receiver and the method, in Ruby's form.
   * @example
   * enumerable([1]).eachSlice(2).inspect(); // => "#<Enumerator: [1]:each_slice(2)>"
   */
  inspect(): string {
    return this[PARTS].describe();
  }
}

/** The call behind an enumerator, with a count added to what it yields. */
function countingCall<E, A extends unknown[]>(
  { yields, run }: EnumeratorParts<E, A>,
  method: string,
  args: unknown[],
): Call<[E, number], [E, number]> {
  const offset = toInteger(args[0] ?? 0);
  const runCounting = (block: Block<[E, number]>): unknown => {
    let index = offset;
    return run(onElement(yields, (element) => block(element, index++)));
  };
  return { method, args, yields: indexed(yields, offset), run: runCounting };
}

/** The call behind an enumerator, with `memo` added to what it yields. */
function carryingCall<E, A extends unknown[], M>(
  { yields, run }: EnumeratorParts<E, A>,
  method: string,
  memo: M,
): Call<[E, M], [E, M]> {
  const runCarrying = (block: Block<[E, M]>): M => {
    run(onElement(yields, (element) => block(element, memo)));
    return memo;
  };
  return { method, args: [memo], yields: accompanied(yields, memo), run: runCarrying };
}
