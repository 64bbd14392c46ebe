import type { RubyHash } from "../../hash/ruby-hash.js";
import type { Truthy } from "../../values/types.js";
import type { Enumerator } from "./enumerator.js";

/**
 * What the method behind an enumerator returns once it has a block, as a function on types: the block's
 * `answer` goes in and the `result` comes out. `accepts` is the answer that the method demands.
 */
export interface DeferredResult {
  /** @hidden */
  accepts: unknown;
  /** @hidden */
  answer: unknown;
  /** @hidden */
  result: unknown;
}

export type ResultOf<O extends DeferredResult, Answer> = (O & { answer: Answer })["result"];

/** The last type argument of an `Enumerator` whose method returns `Result`. An override of `each` needs it. */
export interface Returns<Result, Accepts = unknown> extends DeferredResult {
  /** @hidden */
  accepts: Accepts;
  /** @hidden */
  result: Result;
}

export type Spread<Answer> = Answer extends readonly (infer Item)[] ? Item : Answer;

export interface Maps extends DeferredResult {
  result: this["answer"][];
}

export interface FlatMaps extends DeferredResult {
  result: Spread<this["answer"]>[];
}

export interface FilterMaps extends DeferredResult {
  result: Truthy<this["answer"]>[];
}

export interface Chunks<E> extends DeferredResult {
  result: Enumerator<[NonNullable<this["answer"]>, E[]]>;
}

/** A hash whose keys the block gives. */
export interface MakesKeys<V> extends DeferredResult {
  result: RubyHash<this["answer"], V>;
}

/** A hash whose values the block gives. */
export interface MakesValues<K> extends DeferredResult {
  result: RubyHash<K, this["answer"]>;
}
