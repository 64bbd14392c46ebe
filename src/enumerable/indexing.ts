import { SoleItemExpectedError } from "../errors.js";
import { make } from "../factories.js";
import type { RubyHash } from "../hash/ruby-hash.js";
import { takeBlock, type Block } from "../values/calling/block.js";
import { checkArity } from "../values/calling/coerce.js";
import { checkOptions } from "../values/calling/options.js";
import { flatten } from "../values/nesting/flatten.js";
import type { Field, Fields, Given } from "../values/types.js";
import { Aggregating } from "./aggregating.js";
import { runMethod, SOURCE } from "./calls.js";
import type { MakesKeys, MakesValues } from "./enumerator/deferred-result.js";
import type { Enumerator } from "./enumerator/enumerator.js";
import { paired } from "./grouping.js";
import { extremeField, inOrderOf, type RowKey } from "./records.js";
import { toArray } from "./source.js";
import { plucked, taken } from "./stages.js";

/** What an argument of `including` adds: the items of an array, or else itself. */
type Included<Arg> = Arg extends readonly (infer Item)[] ? Item : Arg;

type Called<Value> = Value extends () => infer Answer ? Answer : Value;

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
      make.hash(paired(source, (...args) => [key(...args), source.packing.pack(...args)])),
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
      make.hash(paired(source, (...yielded) => [source.packing.pack(...yielded), value(...yielded)])),
    );
  }

  /**
   * `pluck` for the first record alone, or nil if there is none. From Rails.
   * @example
   * enumerable([{ id: 1, n: "a" }, { id: 2, n: "b" }]).pick("id", "n"); // => [1, "a"]
   */
  pick<const Key extends RowKey<E>, Row = E>(key: Key): Field<Given<Row>, Key> | undefined;
  pick<const Keys extends [RowKey<E>, ...RowKey<E>[]], Row = E>(
    ...keys: Keys
  ): Fields<Given<Row>, Keys> | undefined;
  pick(...keys: unknown[]): unknown {
    return toArray(taken(plucked(this[SOURCE](), keys), 1))[0];
  }

  /**
   * The least of the records' values under a key, or of the block's answers. It is nil if there is no record. From
   * Rails.
   * @example
   * enumerable([{ age: 7 }, { age: 3 }]).minimum("age"); // => 3
   */
  minimum<R>(block: Block<A, R>): R | undefined;
  minimum<const Key extends RowKey<E>, Row = E>(key: Key): Called<Field<Given<Row>, Key>> | undefined;
  minimum(key: unknown): unknown {
    checkArity(arguments.length, 1);
    return extremeField(this[SOURCE](), key, 1);
  }

  /**
   * The greatest of the records' values under a key, or of the block's answers. It is nil if there is no record. From
   * Rails.
   * @example
   * enumerable([{ age: 7 }, { age: 3 }]).maximum("age"); // => 7
   */
  maximum<R>(block: Block<A, R>): R | undefined;
  maximum<const Key extends RowKey<E>, Row = E>(key: Key): Called<Field<Given<Row>, Key>> | undefined;
  maximum(key: unknown): unknown {
    checkArity(arguments.length, 1);
    return extremeField(this[SOURCE](), key, -1);
  }

  /**
   * The records whose value under a key is in `series`, in that order. With `filter: false`, the other records follow
   * them. In place of the key, a function can give each value. From Rails.
   * @example
   * enumerable([{ id: 1 }, { id: 2 }, { id: 3 }]).inOrderOf("id", [3, 1]); // => [{"id" => 3}, {"id" => 1}]
   */
  inOrderOf(key: Block<A>, series: Iterable<unknown>, options?: { filter?: boolean }): E[];
  inOrderOf<const Key extends RowKey<E>>(
    key: Key,
    series: Iterable<unknown>,
    options?: { filter?: boolean },
  ): E[];
  inOrderOf(key: unknown, series: unknown, options: { filter?: boolean } = {}): E[] {
    checkArity(arguments.length, 2, 3);
    checkOptions(options, ["filter"]);
    return inOrderOf(this[SOURCE](), key, series, options.filter === false);
  }

  /**
   * An array of the elements and then the items, which may also be given in an array. From Rails.
   * @example
   * enumerable([1]).including([2, 3], 4); // => [1, 2, 3, 4]
   */
  including<Items extends unknown[]>(...items: Items): (E | Included<Items[number]>)[];
  including(...items: unknown[]): unknown[] {
    return [...this.toArray(), ...flatten(items, 1)];
  }

  /**
   * The only element. With none or several, it throws a `SoleItemExpectedError`. From Rails.
   * @example
   * RubyHash.from({ a: 1 }).sole(); // => ["a", 1]
   */
  sole(): E {
    checkArity(arguments.length, 0);
    const found = toArray(taken(this[SOURCE](), 2));
    if (found.length === 1) return found[0];
    throw new SoleItemExpectedError(found.length === 0 ? "no item found" : "multiple items found");
  }
}
