import { make } from "../factories.js";
import { optionalBlock, splitBlock, takeBlock, type Block } from "../values/calling/block.js";
import { checkArity } from "../values/calling/coerce.js";
import type { Pattern } from "../values/comparing/pattern.js";
import { SHOW_IN_NODE } from "../values/kind.js";
import { inspect } from "../values/printing/inspect.js";
import { showInNode, type NodeArguments } from "../values/printing/show-in-node.js";
import { isTruthy } from "../values/scalars/nil.js";
import { STOP } from "../values/views/view.js";
import { runCall, SOURCE } from "./calls.js";
import type { Returns } from "./enumerator/deferred-result.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import type { Lazy } from "./enumerator/lazy.js";
import { toArray, unsized, type Source } from "./source.js";
import { filtered, patternOrBlock, taken, valueOrBlock } from "./stages.js";

/** The root of every enumerable: iteration, and the questions that can stop at their first answer. */
export abstract class Searching<out E, out A extends unknown[]> implements Iterable<E> {
  /** @internal */
  abstract [SOURCE](): Source<E, A>;

  /** @internal */
  [SHOW_IN_NODE](...args: NodeArguments): string {
    return showInNode(this, args);
  }

  /**
   * Makes `for...of` and spreading work. A hash gives `[key, value]` pairs.
   * @example
   * [...RubyHash.from({ a: 1 })]; // => [["a", 1]]
   */
  [Symbol.iterator](): IterableIterator<E> {
    return this[SOURCE]().cursor();
  }

  /**
   * The elements, as a new array.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).toArray(); // => [["a", 1], ["b", 2]]
   */
  toArray(): E[] {
    return toArray(this[SOURCE]());
  }

  /**
   * The same as `toArray`, except that it follows a subclass's override of `each`.
   * @example
   * RubyHash.from({ a: 1 }).entries(); // => [["a", 1]]
   */
  entries(): E[] {
    const source = this[SOURCE]();
    return source.followsOverride ? toArray(source) : this.toArray();
  }

  /**
   * A lazy enumerator, on which methods such as `map` and `select` compute only the elements that are asked for.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).lazy().map((k, v) => k.repeat(v)).first(1); // => ["a"]
   */
  lazy(): Lazy<E, A> {
    return make.lazy(this[SOURCE](), () => `#<Enumerator::Lazy: ${inspect(this)}>`);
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
    checkArity(arguments.length, 0, 1);
    const found = toArray(taken(this[SOURCE](), count === undefined ? 1 : count));
    return count === undefined ? found[0] : found;
  }

  /**
   * The first element that the block accepts. If there is none it gives nil, or the answer of the function `ifNone`.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).find((_k, v) => v > 1); // => ["b", 2]
   */
  find(): Enumerator<E, A, Returns<E | undefined>>;
  find(block: Block<A>): E | undefined;
  find<F>(ifNone: () => F, block: Block<A>): E | F;
  find(...args: unknown[]): unknown {
    const source = this[SOURCE]();
    const run = (block: Block<A>): unknown => {
      const found = toArray(taken(filtered(source, block), 1));
      return found.length > 0 ? found[0] : takeBlock<[]>(args)?.();
    };
    return runCall(this, splitBlock<A>(args, 0, 1), { method: "find", yields: unsized(source), run });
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
    const source = this[SOURCE]();
    const run = (test: Block<A>): unknown => positionOf(source, test);
    return runCall(this, valueOrBlock(source, args), {
      method: "find_index",
      yields: unsized(source),
      run,
    });
  }

  /**
   * Counts the elements: all, those `==` to a value, or those that the block accepts.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).count((_k, v) => v > 1); // => 1
   */
  count(block?: Block<A>): number;
  count(value: E): number;
  count(...args: unknown[]): number {
    return countUpTo(Infinity, this[SOURCE](), valueOrBlock(this[SOURCE](), args));
  }

  /**
   * Whether some element is truthy, matches the pattern, or is accepted by the block.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).any((_k, v) => v > 1); // => true
   */
  any(block?: Block<A>): boolean;
  any(pattern: Pattern<E>): boolean;
  any(...args: unknown[]): boolean {
    return countMatches(1, this[SOURCE](), args) === 1;
  }

  /**
   * Whether every element is truthy, matches the pattern, or is accepted by the block.
   * @example
   * enumerable(["ant", "asp"]).all(/^a/); // => true
   */
  all(block?: Block<A>): boolean;
  all(pattern: Pattern<E>): boolean;
  all(...args: unknown[]): boolean {
    return countMatches(1, this[SOURCE](), args, false) === 0;
  }

  /**
   * Whether no element is truthy, matches the pattern, or is accepted by the block.
   * @example
   * enumerable([null, false]).none(); // => true
   */
  none(block?: Block<A>): boolean;
  none(pattern: Pattern<E>): boolean;
  none(...args: unknown[]): boolean {
    return countMatches(1, this[SOURCE](), args) === 0;
  }

  /**
   * Whether exactly one element is truthy, matches the pattern, or is accepted by the block.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).one((_k, v) => v > 1); // => true
   */
  one(block?: Block<A>): boolean;
  one(pattern: Pattern<E>): boolean;
  one(...args: unknown[]): boolean {
    return countMatches(2, this[SOURCE](), args) === 1;
  }

  /**
   * Whether there is more than one element, or more than one that the block accepts. From Rails.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).many(); // => true
   */
  many(block?: Block<A>): boolean {
    return countUpTo(2, this[SOURCE](), optionalBlock(block)) === 2;
  }
}

function positionOf<E, A extends unknown[]>(source: Source<E, A>, test: Block<A>): number | undefined {
  let position = -1;
  const found = countUpTo(1, source, (...args) => {
    position++;
    return test(...args);
  });
  return found === 1 ? position : undefined;
}

function countUpTo<E, A extends unknown[]>(
  limit: number,
  source: Source<E, A>,
  test: Block<A> = () => true,
  wanted = true,
): number {
  let count = 0;
  source.each((...args) => {
    if (isTruthy(test(...args)) === wanted) count++;
    return count === limit ? STOP : undefined;
  });
  return count;
}

export function countMatches<E, A extends unknown[]>(
  limit: number,
  source: Source<E, A>,
  args: unknown[],
  wanted?: boolean,
): number {
  return countUpTo(limit, source, patternOrBlock(source, args) ?? source.packing.pack, wanted);
}
