// `Enumerable` as users import it: a type that every enumerable fits, and a class for theirs to extend.
import { markClass } from "../class-mark.js";
import { className } from "../values/classes/class-name.js";
import { iterate, SOURCE } from "./calls.js";
import { Collection } from "./collection.js";
import type { Returns } from "./enumerator/deferred-result.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import { Mapping } from "./enumerable.js";
import { iterableSource, type Source } from "./source.js";
import "./spellings.js";

abstract class Iterating<out E> extends Collection<E> {
  static {
    Object.defineProperty(this, "name", { value: "Enumerable" });
    // With the same mark on the base, `isA` knows that a hash or a set is an Enumerable too.
    markClass(this, "Enumerable");
    markClass(Mapping, "Enumerable");
  }

  /** Gives the elements. A subclass defines it, where in Ruby it would define `each`. */
  abstract override [Symbol.iterator](): IterableIterator<E>;

  /** @internal */
  [SOURCE](): Source<E, [E]> {
    // The inherited one would come back here.
    if (this[Symbol.iterator] === Mapping.prototype[Symbol.iterator])
      throw new TypeError(`${className(this)} extends Enumerable, and so must define [Symbol.iterator]`);
    return iterableSource(this);
  }

  /** Calls the block with each element. */
  each(): Enumerator<E, [E], Returns<this>>;
  each(block: (element: E) => unknown): this;
  each(block?: (element: E) => unknown): unknown {
    return iterate(this, "each", this[SOURCE](), block);
  }
}

/* eslint-disable @typescript-eslint/no-empty-object-type -- unlike an alias, an interface keeps its name in messages */

/** An instance of a class that extends `Enumerable`. */
export interface OwnEnumerable<out E> extends Iterating<E> {}

/**
 * Ruby's `Enumerable`, whose methods hashes, sets, ranges and enumerators all have. The elements of a hash are its
 * `[key, value]` pairs. Unless a method says otherwise, its block is given an element, or on a hash the key and the
 * value as two arguments.
 *
 * For `include Enumerable`, let your class extend `Enumerable<T>` and define `[Symbol.iterator]`. It then also has
 * `each`, `select`, `reject`, `compact` and `includes`, as the result of `enumerable` does.
 */
export interface Enumerable<out E, out A extends unknown[] = [E]> extends Mapping<E, A> {}

export const Enumerable: abstract new <E>() => OwnEnumerable<E> = Iterating;
