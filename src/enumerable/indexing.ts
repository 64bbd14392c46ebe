import { make } from "../factories.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import { takeBlock, type Block } from "../values/block.js";
import type { Field, FieldName, Fields, Given } from "../values/types.js";
import { Aggregating } from "./aggregating.js";
import { runMethod, SOURCE } from "./calls.js";
import type { Enumerator } from "./enumerator.js";
import { paired } from "./grouping.js";
import type { MakesKeys, MakesValues } from "./deferred-result.js";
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
    const source = this[SOURCE]();
    return runMethod(this, "index_by", block, (key) =>
      make.hash(paired(source, (...args) => [key(...args), source.shape.pack(...args)])),
    );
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
    const source = this[SOURCE]();
    const block = args.length > 0 && typeof args[0] !== "function" ? () => args[0] : takeBlock<A>(args);
    return runMethod(this, "index_with", block, (value) =>
      make.hash(paired(source, (...yielded) => [source.shape.pack(...yielded), value(...yielded)])),
    );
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
    return toArray(taken(plucked(this[SOURCE](), keys), 1))[0];
  }
}
