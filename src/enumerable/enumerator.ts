import { StopIteration } from "../errors.js";
import { blockGiven, takeBlock, type Block } from "../values/block.js";
import { checkArity, toInteger } from "../values/coerce.js";
import { Collection } from "./collection.js";
import type { Outcome, ResultOf, Returns } from "./outcome.js";
import { onElement, type Source } from "./source.js";
import { accompanied, indexed } from "./stages.js";

export interface EnumeratorParts<E, A extends unknown[]> {
  /** What the method yields. */
  yields: Source<E, A>;
  /** Calls the method with a block. */
  run(block: Block<A>): unknown;
  describe(): string;
}

/**
 * What a method returns without its block: the call, put off until it gets one. `O` says what the method will
 * return then.
 */
export class Enumerator<
  out E = unknown,
  out A extends unknown[] = [E],
  out O extends Outcome = Outcome,
> extends Collection<E, A> {
  /** @internal */
  private cursor: Iterator<E> | undefined;
  /** @internal What `peek` has pulled and `next` has not yet given. */
  private ahead: IteratorResult<E> | undefined;

  /** @internal */
  private readonly parts: EnumeratorParts<E, A>;

  /** @hidden Enumerators come from methods. For one over a generator, call `enumerable(generator).each()`. */
  constructor(notForUsers: never);
  /** @internal */
  constructor(parts: EnumeratorParts<E, A>);
  constructor(parts: EnumeratorParts<E, A>) {
    super();
    this.parts = parts;
  }

  /** @internal */
  protected asSource(): Source<E, A> {
    return this.parts.yields;
  }

  /**
   * The number of elements, or nil where only iterating would tell.
   * @example
   * enumerable([1, 2, 3]).eachSlice(2).size; // => 2
   */
  get size(): number | undefined {
    return this.asSource().size();
  }

  /**
   * Calls the method with this block, and returns what it returns.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).select().each((_k, v) => v > 1); // => {"b" => 2}
   */
  each(): this;
  each<R extends O["accepts"]>(block: Block<A, R>): ResultOf<O, R>;
  each(block?: Block<A>): unknown {
    return blockGiven(block) ? this.parts.run(block) : this;
  }

  /**
   * Calls the method with a block that is also given a count, from `offset` or 0.
   * @example
   * RubyHash.from({ a: 5, b: 5 }).transformValues().withIndex(1, (v, i) => v * i); // => {"a" => 5, "b" => 10}
   */
  withIndex(offset?: number): Enumerator<[E, number], [E, number], O>;
  withIndex<R extends O["accepts"]>(block: (element: E, index: number) => R): ResultOf<O, R>;
  withIndex<R extends O["accepts"]>(offset: number, block: (element: E, index: number) => R): ResultOf<O, R>;
  withIndex(...args: unknown[]): unknown {
    const block = takeBlock<[E, number]>(args);
    checkArity(args.length, 0, 1);
    return this.counting("with_index", args, block);
  }

  /**
   * `withIndex` from 0.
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
    return this.counting("each_with_index", [], block);
  }

  /**
   * Calls the method with a block that is also given `memo`, and returns `memo`.
   * @example
   * RubyHash.from({ a: 1 }).eachKey().withObject(new RubySet(), (k, seen) => seen.add(k)); // => Set["a"]
   */
  withObject<M>(memo: M): Enumerator<[E, M], [E, M], Returns<M>>;
  withObject<M>(memo: M, block: (element: E, memo: M) => unknown): M;
  withObject<M>(memo: M, block?: (element: E, memo: M) => unknown): unknown {
    return this.carrying("with_object", memo, block);
  }

  /**
   * The same as `withObject`.
   * @example
   * enumerable([1]).each().eachWithObject("x").toArray(); // => [[1, "x"]]
   */
  override eachWithObject<M>(memo: M): Enumerator<[E, M], [E, M], Returns<M>>;
  override eachWithObject<M>(memo: M, block: (element: E, memo: M) => unknown): M;
  override eachWithObject<M>(memo: M, block?: (element: E, memo: M) => unknown): unknown {
    return this.carrying("each_with_object", memo, block);
  }

  /**
   * The next element itself, not JS's `{value, done}`. Throws `StopIteration` at the end.
   * @example
   * const keys = RubyHash.from({ a: 1, b: 2 }).eachKey();
   * [keys.next(), keys.next()]; // => ["a", "b"]
   */
  next(): E {
    const element = this.peek();
    this.ahead = undefined;
    return element;
  }

  /**
   * The element that `next` will give.
   * @example
   * const keys = RubyHash.from({ a: 1, b: 2 }).eachKey();
   * [keys.peek(), keys.next()]; // => ["a", "a"]
   */
  peek(): E {
    if (this.ahead === undefined) {
      const cursor = this.cursor ?? this.asSource().cursor();
      // If the step throws, the next one starts over, as in Ruby.
      this.cursor = undefined;
      this.ahead = cursor.next();
      this.cursor = cursor;
    }
    if (this.ahead.done) throw new StopIteration("iteration reached an end");
    return this.ahead.value;
  }

  /**
   * Makes `next` start over.
   * @example
   * const keys = RubyHash.from({ a: 1, b: 2 }).eachKey();
   * [keys.next(), keys.rewind().next()]; // => ["a", "a"]
   */
  rewind(): this {
    this.cursor?.return?.();
    this.cursor = this.ahead = undefined;
    return this;
  }

  /**
   * The receiver and the method, in Ruby's form.
   * @example
   * enumerable([1]).eachSlice(2).inspect(); // => "#<Enumerator: [1]:each_slice(2)>"
   */
  inspect(): string {
    return this.parts.describe();
  }

  /** @internal */
  protected counting(method: string, args: unknown[], block: Block<[E, number]> | undefined): unknown {
    const source = this.asSource();
    const offset = toInteger(args[0] ?? 0);
    const run = (given: Block<[E, number]>): unknown => {
      let index = offset;
      return this.parts.run(onElement(source, (element) => given(element, index++)));
    };
    return this.yielding(method, block, run, indexed(source, offset), args);
  }

  /** @internal */
  private carrying<M>(method: string, memo: M, block: Block<[E, M]> | undefined): unknown {
    const source = this.asSource();
    const run = (given: Block<[E, M]>): M => {
      this.parts.run(onElement(source, (element) => given(element, memo)));
      return memo;
    };
    return blockGiven(block, 1) ? run(block) : this.defer(method, accompanied(source, memo), run, [memo]);
  }
}
