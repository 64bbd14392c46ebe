import type { RubyHash } from "../hash/ruby-hash.js";
import type { Truthy } from "../values/types.js";
import type { Enumerator } from "./enumerator.js";

/**
 * What the method behind an enumerator returns once it has a block, as a function on types: the block's
 * `answer` goes in and the `result` comes out. `accepts` is the answer that the method demands.
 */
export interface Outcome {
  accepts: unknown;
  answer: unknown;
  result: unknown;
}

export type ResultOf<O extends Outcome, Answer> = (O & { answer: Answer })["result"];

export interface Returns<Result, Accepts = unknown> extends Outcome {
  accepts: Accepts;
  result: Result;
}

export type Spread<Answer> = Answer extends readonly (infer Item)[] ? Item : Answer;

export interface Maps extends Outcome {
  result: this["answer"][];
}

export interface FlatMaps extends Outcome {
  result: Spread<this["answer"]>[];
}

export interface FilterMaps extends Outcome {
  result: Truthy<this["answer"]>[];
}

export interface Chunks<E> extends Outcome {
  result: Enumerator<[NonNullable<this["answer"]>, E[]]>;
}

/** A hash whose keys the block gives. */
export interface MakesKeys<V> extends Outcome {
  result: RubyHash<this["answer"], V>;
}

/** A hash whose values the block gives. */
export interface MakesValues<K> extends Outcome {
  result: RubyHash<K, this["answer"]>;
}
