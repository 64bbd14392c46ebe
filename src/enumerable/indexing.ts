import { make } from "../factories.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import { blockGiven, takeBlock, type Block } from "../values/block.js";
import type { Field, FieldName, Fields, Given } from "../values/types.js";
import { Aggregating } from "./aggregating.js";
import type { Enumerator } from "./enumerator.js";
import { paired } from "./grouping.js";
import type { MakesKeys, MakesValues } from "./outcome.js";
import { toArray } from "./source.js";
import { plucked, taken } from "./stages.js";

/** ActiveSupport's additions to Enumerable that give one result. */
export abstract class Indexing<out E, out A extends unknown[]> extends Aggregating<E, A> {
  /**
   * A hash from each answer of the block to the last element that gave it. From Rails.
   * @example
   * enumerable([{ id: 7 }]).indexBy((row) => row.id); // => {7 => {"id" => 7}}
   */
  indexBy(): Enumerator<E, A, MakesKeys<E>>;
  indexBy<Key>(block: Block<A, Key>): RubyHash<Key, E>;
  indexBy(block?: Block<A>): unknown {
    const source = this.source();
    if (!blockGiven(block)) return this.enumerate("index_by", source, (given) => this.indexBy(given));
    return make.hash(paired(source, (...args) => [block(...args), source.shape.pack(...args)]));
  }

  /**
   * A hash from each element to the block's answer, or to one value. From Rails.
   * @example
   * enumerable(["a", "b"]).indexWith(0); // => {"a" => 0, "b" => 0}
   */
  indexWith(): Enumerator<E, A, MakesValues<E>>;
  indexWith<V>(block: Block<A, V>): RubyHash<E, V>;
  indexWith<V>(value: V): RubyHash<E, V>;
  indexWith(...args: unknown[]): unknown {
    const source = this.source();
    if (args.length === 0) return this.enumerate("index_with", source, (given) => this.indexWith(given));
    const block: Block<A> = takeBlock<A>(args) ?? (() => args[0]);
    return make.hash(paired(source, (...yielded) => [source.shape.pack(...yielded), block(...yielded)]));
  }

  /**
   * `pluck` for the first record alone, or nil if there is none. From Rails.
   * @example
   * enumerable([{ id: 1, n: "a" }, { id: 2, n: "b" }]).pick("id", "n"); // => [1, "a"]
   */
  pick<const Key extends FieldName<E>, Row = E>(key: Key): Field<Given<Row>, Key> | undefined;
  pick<const Keys extends [FieldName<E>, ...FieldName<E>[]], Row = E>(
    ...keys: Keys
  ): Fields<Given<Row>, Keys> | undefined;
  pick(...keys: unknown[]): unknown {
    return toArray(taken(plucked(this.source(), keys), 1))[0];
  }
}
