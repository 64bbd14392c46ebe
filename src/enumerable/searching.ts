import { make } from "../factories.js";
import { STOP } from "../table/table.js";
import { blockGiven, takeBlock, type Block } from "../values/block.js";
import { checkArity } from "../values/coerce.js";
import { equals } from "../values/equality.js";
import { inspect } from "../values/inspect.js";
import { isTruthy } from "../values/nil.js";
import { describeCall } from "./describe.js";
import type { Enumerator } from "./enumerator.js";
import type { Lazy } from "./lazy.js";
import type { Returns } from "./outcome.js";
import { toArray, unsized, type Source } from "./source.js";
import { filtered, matching, taken } from "./stages.js";

/** The root of every enumerable: iteration, and the questions that can stop at their first answer. */
export abstract class Searching<out E, out A extends unknown[]> implements Iterable<E> {
  /** @internal */
  protected abstract source(): Source<E, A>;

  /** @internal What a method returns without its block. `run` calls the method with one. */
  protected enumerate<F, B extends unknown[]>(
    method: string,
    source: Source<F, B>,
    run: (block: Block<B>) => unknown,
    args: readonly unknown[] = [],
  ): Enumerator<F, B, never> {
    return make.enumerator({ source, run, describe: () => describeCall("Enumerator", this, method, args) });
  }

  /**
   * Makes `for...of` and spreading work. A hash gives `[key, value]` pairs.
   * @example
   * [...RubyHash.from({ a: 1 })]; // => [["a", 1]]
   */
  [Symbol.iterator](): IterableIterator<E> {
    return this.source().cursor();
  }

  /**
   * The elements, as a new array.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).toArray(); // => [["a", 1], ["b", 2]]
   */
  toArray(): E[] {
    return toArray(this.source());
  }

  /**
   * Starts a chain that computes no more than its end asks for.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).lazy().map((k, v) => k.repeat(v)).first(1); // => ["a"]
   */
  lazy(): Lazy<E, A> {
    return make.lazy(this.source(), () => `#<Enumerator::Lazy: ${inspect(this)}>`);
  }

  /**
   * Calls the block with the receiver, and returns the receiver.
   * @example
   * RubyHash.from({ a: 1 }).tap((h) => h.delete("a")); // => {}
   */
  tap(block: (receiver: this) => unknown): this {
    block(this);
    return this;
  }

  /**
   * The first element, or a list of the first `count`.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).first(); // => ["a", 1]
   */
  first(): E | undefined;
  first(count: number): E[];
  first(count?: number): E | E[] | undefined {
    const found = toArray(taken(this.source(), count === undefined ? 1 : count));
    return count === undefined ? found[0] : found;
  }

  /**
   * The first element that the block accepts; otherwise nil, or what `ifNone` gives.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).find((_k, v) => v > 1); // => ["b", 2]
   */
  find(): Enumerator<E, A, Returns<E | undefined>>;
  find(block: Block<A>): E | undefined;
  find<F>(ifNone: () => F, block: Block<A>): E | F;
  find(...args: unknown[]): unknown {
    const block = takeBlock<A>(args);
    if (!block) return this.enumerate("find", unsized(this.source()), (given) => this.find(given));
    const found = toArray(taken(filtered(this.source(), block, true), 1));
    return found.length > 0 ? found[0] : takeBlock<[]>(args)?.();
  }

  /**
   * The position of the first element that is `==` to the value, or that the block accepts.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).findIndex(["b", 2]); // => 1
   */
  findIndex(): Enumerator<E, A, Returns<number | undefined>>;
  findIndex(block: Block<A>): number | undefined;
  findIndex(value: E): number | undefined;
  findIndex(...args: unknown[]): unknown {
    const source = this.source();
    if (args.length === 0)
      return this.enumerate("find_index", unsized(source), (given) => this.findIndex(given));
    const test = valueTest(source, args);
    let index = -1;
    const counting: Block<A> = (...yielded) => {
      index++;
      return test(...yielded);
    };
    return countUpTo(1, source, counting) === 1 ? index : undefined;
  }

  /**
   * Counts the elements: all, those `==` to a value, or those that the block accepts.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).count((_k, v) => v > 1); // => 1
   */
  count(block?: Block<A>): number;
  count(value: E): number;
  count(...args: unknown[]): number {
    const source = this.source();
    return countUpTo(Infinity, source, args.length === 0 ? (..._all: A) => true : valueTest(source, args));
  }

  /**
   * Whether some element is truthy, matches the pattern, or is accepted by the block.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).any((_k, v) => v > 1); // => true
   */
  any(block?: Block<A>): boolean;
  any(pattern: E | RegExp): boolean;
  any(...args: unknown[]): boolean {
    return countMatches(1, this.source(), args) === 1;
  }

  /**
   * Whether every element is truthy, matches the pattern, or is accepted by the block.
   * @example
   * enumerable(["ant", "asp"]).all(/^a/); // => true
   */
  all(block?: Block<A>): boolean;
  all(pattern: E | RegExp): boolean;
  all(...args: unknown[]): boolean {
    return countMatches(1, this.source(), args, false) === 0;
  }

  /**
   * Whether no element is truthy, matches the pattern, or is accepted by the block.
   * @example
   * enumerable([null, false]).none(); // => true
   */
  none(block?: Block<A>): boolean;
  none(pattern: E | RegExp): boolean;
  none(...args: unknown[]): boolean {
    return countMatches(1, this.source(), args) === 0;
  }

  /**
   * Whether exactly one element is truthy, matches the pattern, or is accepted by the block.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).one((_k, v) => v > 1); // => true
   */
  one(block?: Block<A>): boolean;
  one(pattern: E | RegExp): boolean;
  one(...args: unknown[]): boolean {
    return countMatches(2, this.source(), args) === 1;
  }

  /**
   * Whether there is more than one element, or more than one that the block accepts. From Rails.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).many(); // => true
   */
  many(block?: Block<A>): boolean {
    return countUpTo(2, this.source(), blockGiven(block) ? block : () => true) === 2;
  }
}

export function includes<E, A extends unknown[]>(source: Source<E, A>, value: unknown): boolean {
  return countUpTo(1, source, (...args) => equals(source.shape.pack(...args), value)) === 1;
}

function countUpTo<E, A extends unknown[]>(
  limit: number,
  source: Source<E, A>,
  test: Block<A>,
  wanted = true,
): number {
  let count = 0;
  source.each((...args) => isTruthy(test(...args)) === wanted && ++count === limit && STOP);
  return count;
}

function countMatches<E, A extends unknown[]>(
  limit: number,
  source: Source<E, A>,
  args: unknown[],
  wanted = true,
): number {
  const block = takeBlock<A>(args);
  checkArity(args.length, 0, 1);
  return countUpTo(
    limit,
    source,
    args.length > 0 ? matching(source, args[0]) : (block ?? source.shape.pack),
    wanted,
  );
}

function valueTest<E, A extends unknown[]>(source: Source<E, A>, args: unknown[]): Block<A> {
  const block = takeBlock<A>(args);
  checkArity(args.length, 0, 1);
  return block && args.length === 0 ? block : (...yielded) => equals(source.shape.pack(...yielded), args[0]);
}
