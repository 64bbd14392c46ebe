import type { HashOfPairs } from "../enumerable/aggregating.js";
import { runCall, runChange } from "../enumerable/calls.js";
import type { MakesKeys, MakesValues, Returns } from "../enumerable/enumerator/deferred-result.js";
import type { Enumerator } from "../enumerable/enumerator/enumerator.js";
import { paired } from "../enumerable/grouping.js";
import { removeWhere } from "../enumerable/removing.js";
import { tableSource } from "../enumerable/source.js";
import { keySource, valueSource } from "../enumerable/stages.js";
import { make } from "../factories.js";
import { hasSpecies } from "../subclassing/index.js";
import { pick } from "../table/convert.js";
import { RESULT, writable } from "../table/owner.js";
import { Table } from "../table/table.js";
import { blockGiven, takeBlock, type Block } from "../values/calling/block.js";
import { checkArity, requireHash } from "../values/calling/coerce.js";
import { isNil, isTruthy } from "../values/scalars/nil.js";
import type { Given, HashLike, KeyOf, ValueOf } from "../values/types.js";
import { viewOf } from "../values/views/view-of.js";
import { ABSENT, CONVERSION, TABLE } from "../values/views/view.js";
import type { Conversion } from "./conversion.js";
import type { EntriesOf, Fitting, HashCore, NotARecord } from "./hash-core.js";
import { HashQueries } from "./hash-queries.js";
import { renameKeys, replaceValues } from "./in-place.js";
import { merged, mergeInto, type Resolver } from "./merging.js";
import { withEntries } from "./results.js";
import type { RubyHash } from "./ruby-hash.js";

type Test<K, V> = (key: K, value: V) => unknown;
type Filtering<K, V, Result> = Enumerator<[K, V], [K, V], Returns<Result>>;

/** The part of Hash that filters, transforms and merges, each into a new hash or in place. */
export abstract class HashTransforms<out K, out V, out D> extends HashQueries<K, V, D> {
  /**
   * A hash of the entries that the block accepts.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).select((_k, v) => v > 1); // => {"b" => 2}
   */
  select(): Filtering<K, V, RubyHash<K, V>>;
  select<S extends V>(block: (key: K, value: V) => value is S): RubyHash<K, S>;
  select(block: Test<K, V>): RubyHash<K, V>;
  select(block?: Test<K, V>): unknown {
    const run = (test: Test<K, V>): unknown =>
      this[RESULT](
        this[TABLE].filter((key, value) => isTruthy(test(key, value))),
        "derived",
      );
    return runCall(this, block, { method: "select", yields: tableSource(this[TABLE]), run });
  }

  /**
   * A hash of the entries that the block refuses.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).reject((_k, v) => v > 1); // => {"a" => 1}
   */
  reject(): Filtering<K, V, RubyHash<K, V>>;
  reject(block: Test<K, V>): RubyHash<K, V>;
  reject(block?: Test<K, V>): unknown {
    const run = (test: Test<K, V>): unknown =>
      this[RESULT](
        this[TABLE].filter((key, value) => !isTruthy(test(key, value))),
        "derived",
      );
    return runCall(this, block, { method: "reject", yields: tableSource(this[TABLE]), run });
  }

  /**
   * Removes the entries that the block refuses. Returns nil if there were none.
   * @example
   * RubyHash.from({ a: 1 }).selectInPlace((_k, v) => v > 0); // => nil
   */
  selectInPlace(): Filtering<K, V, this | undefined>;
  selectInPlace(block: Test<K, V>): this | undefined;
  selectInPlace(block?: Test<K, V>): unknown {
    const run = (test: Test<K, V>): unknown => (removeWhere(this, test, false) ? this : undefined);
    return runChange(this, block, { method: "select!", yields: tableSource(this[TABLE]), run });
  }

  /**
   * Removes the entries that the block accepts. Returns nil if there were none.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).rejectInPlace((_k, v) => v > 1); // => {"a" => 1}
   */
  rejectInPlace(): Filtering<K, V, this | undefined>;
  rejectInPlace(block: Test<K, V>): this | undefined;
  rejectInPlace(block?: Test<K, V>): unknown {
    const run = (test: Test<K, V>): unknown => (removeWhere(this, test, true) ? this : undefined);
    return runChange(this, block, { method: "reject!", yields: tableSource(this[TABLE]), run });
  }

  /**
   * Removes the entries that the block refuses, and returns the hash.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).keepIf((_k, v) => v > 1); // => {"b" => 2}
   */
  keepIf(): Filtering<K, V, this>;
  keepIf(block: Test<K, V>): this;
  keepIf(block?: Test<K, V>): unknown {
    const run = (test: Test<K, V>): this => {
      removeWhere(this, test, false);
      return this;
    };
    return runChange(this, block, { method: "keep_if", yields: tableSource(this[TABLE]), run });
  }

  /**
   * Removes the entries that the block accepts, and returns the hash.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).deleteIf().withIndex((_pair, i) => i === 0); // => {"b" => 2}
   */
  deleteIf(): Filtering<K, V, this>;
  deleteIf(block: Test<K, V>): this;
  deleteIf(block?: Test<K, V>): unknown {
    const run = (test: Test<K, V>): this => {
      removeWhere(this, test, true);
      return this;
    };
    return runChange(this, block, { method: "delete_if", yields: tableSource(this[TABLE]), run });
  }

  /**
   * A copy without the nil values.
   * @example
   * RubyHash.from({ a: null, b: 0 }).compact(); // => {"b" => 0}
   */
  compact(): RubyHash<K, NonNullable<V>, D>;
  compact(): unknown {
    return this[RESULT](
      this[TABLE].filter((_key, value) => !isNil(value)),
      "copy",
    );
  }

  /**
   * Removes the nil values. Returns nil if there were none.
   * @example
   * RubyHash.from({ a: null, b: 0 }).compactInPlace(); // => {"b" => 0}
   */
  compactInPlace(): this | undefined {
    return removeWhere(this, (_key, value) => isNil(value), true) ? this : undefined;
  }

  /**
   * A hash of the given keys that are there, in the order given.
   * @example
   * RubyHash.from({ a: 1, b: 2, c: 3 }).slice("c", "a", "z"); // => {"c" => 3, "a" => 1}
   */
  slice(...keys: K[]): RubyHash<K, V> {
    const wanted = keys.map((key) => this.convertKey(key));
    return this[RESULT](this[CONVERSION]().unshare(pick(this[TABLE], wanted)), "derived");
  }

  /**
   * A hash without the given keys.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).except("a"); // => {"b" => 2}
   */
  except(...keys: K[]): RubyHash<K, V> {
    const rest = this[TABLE].copy();
    for (const key of keys) rest.delete(this.convertKey(key));
    rest.closeHoles();
    return this[RESULT](rest, "derived");
  }

  /**
   * A hash from values to keys. Of keys with the same value, the last wins.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).invert(); // => {1 => "a", 2 => "b"}
   */
  invert(): RubyHash<V, K> {
    // Without a species, even an IndifferentHash gives a plain hash.
    const inverted = hasSpecies(this)
      ? this[RESULT](new Table<V, K>(), "derived")
      : make.hash(new Table<V, K>());
    const view = viewOf(inverted);
    this[TABLE].each((key, value) => view.set(value, key));
    return inverted;
  }

  /**
   * A hash with the block's answer for each value.
   * @example
   * RubyHash.from({ a: 1 }).transformValues((v) => v * 10); // => {"a" => 10}
   */
  transformValues(): Enumerator<V, [V], MakesValues<K>>;
  transformValues<R>(block: (value: V) => R): RubyHash<K, R>;
  transformValues(block?: (value: V) => unknown): unknown {
    const run = (change: Block<[V]>): unknown => transformed(this, this[TABLE].mapValues(change));
    return runCall(this, block, { method: "transform_values", yields: valueSource(this[TABLE]), run });
  }

  /**
   * Replaces each value with the block's answer.
   * @example
   * RubyHash.from({ a: 1 }).transformValuesInPlace((v) => v * 10); // => {"a" => 10}
   */
  transformValuesInPlace(): Enumerator<V, [V], Returns<this, V>>;
  transformValuesInPlace(block: (value: V) => V): this;
  transformValuesInPlace(block?: (value: V) => V): unknown {
    const run = (change: Block<[V]>): this => {
      replaceValues(this, change as (value: V) => V);
      return this;
    };
    return runChange(this, block, { method: "transform_values!", yields: valueSource(this[TABLE]), run });
  }

  /**
   * A hash with its keys renamed. `mapping` is a hash from old keys to new ones, and the block renames the keys that it
   * lacks.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).transformKeys({ a: "x" }, (k) => k.toUpperCase()); // => {"x" => 1, "B" => 2}
   */
  transformKeys(): Enumerator<K, [K], MakesKeys<V>>;
  transformKeys<R>(block: (key: K) => R): RubyHash<R, V>;
  transformKeys<M extends HashLike, R = K>(mapping: M, block?: (key: K) => R): RubyHash<ValueOf<M> | R, V>;
  transformKeys(...args: unknown[]): unknown {
    const run = (rename: Block<[K]>): unknown => {
      const renamed = this[RESULT](new Table<unknown, V>(), "derived");
      const view = viewOf(renamed);
      this[TABLE].each((key, value) => view.set(rename(key), value));
      renamed[CONVERSION]().unshare(renamed[TABLE]);
      return renamed;
    };
    const block = renamer(args, this[CONVERSION]());
    return runCall(this, block, { method: "transform_keys", yields: keySource(this[TABLE]), run });
  }

  /**
   * Renames the keys of this hash, as `transformKeys` does for a copy.
   * @example
   * RubyHash.from({ a: 1 }).transformKeysInPlace((k) => k.toUpperCase()); // => {"A" => 1}
   */
  transformKeysInPlace(): Enumerator<K, [K], Returns<this, K>>;
  transformKeysInPlace(block: (key: K) => K): this;
  transformKeysInPlace<S extends Fitting<S, K, K>>(mapping: S, block?: (key: K) => K): this;
  transformKeysInPlace(...args: unknown[]): unknown {
    const run = (rename: Block<[K]>): this => {
      renameKeys(this, rename);
      return this;
    };
    const block = renamer(args, this[CONVERSION]());
    return runChange(this, block, { method: "transform_keys!", yields: keySource(this[TABLE]), run });
  }

  /**
   * A copy with the entries of the other hashes added. Where a key is on both sides, the block's answer is stored;
   * without a block the later value wins.
   * @example
   * RubyHash.from({ a: 1 }).merge({ a: 2, b: 3 }, (_k, mine, theirs) => mine + theirs); // => {"a" => 3, "b" => 3}
   */
  merge<S extends HashLike[]>(...others: S): RubyHash<K | KeyOf<S[number]>, V | ValueOf<S[number]>, D>;
  merge<S extends HashLike, R>(
    other: S,
    block: Resolver<K, V, ValueOf<S>, R>,
  ): RubyHash<K | KeyOf<S>, V | ValueOf<S> | R, D>;
  merge<S extends HashLike[], R>(
    ...args: [
      ...others: S,
      block: Resolver<K | KeyOf<S[number]>, V | ValueOf<S[number]>, ValueOf<S[number]>, R>,
    ]
  ): RubyHash<K | KeyOf<S[number]>, V | ValueOf<S[number]> | R, D>;
  // Never chosen. Where more than three signatures fail, the compiler explains only the last, and so blames the block.
  /** @hidden */
  merge<S extends HashLike, R>(
    other: S,
    block: Resolver<K, V, ValueOf<S>, R>,
  ): RubyHash<K | KeyOf<S>, V | ValueOf<S> | R, D>;
  merge(...others: unknown[]): unknown {
    const block = takeBlock<[K, V, V], V>(others);
    if (block === undefined) return this[RESULT](merged(this, others, block), "copy");
    // As in Ruby the copy is made first, since the block may change the default or a field.
    const copy = this[RESULT](new Table(), "copy");
    return withEntries(copy, merged(this, others, block), this);
  }

  /**
   * Adds the entries of the other hashes to this one. Where a key is on both sides, the block's answer is stored;
   * without a block the later value wins.
   * @example
   * RubyHash.from({ a: 1 }).mergeInPlace({ b: 2 }); // => {"a" => 1, "b" => 2}
   */
  mergeInPlace<S extends Fitting<S, K, V>>(this: NotARecord, other: S): this;
  mergeInPlace<S extends Fitting<S, K, V>>(other: S, block: Resolver<K, V, V, V>): this;
  mergeInPlace<S extends EntriesOf<K, V>[]>(this: NotARecord, ...others: S): this;
  mergeInPlace<S extends EntriesOf<K, V>[], Block extends Resolver<K, V, V, V>>(
    ...args: [...others: S, block: Block]
  ): this;
  mergeInPlace(...others: unknown[]): this {
    const block = takeBlock<[K, V, V], V>(others);
    writable(this);
    for (const other of others) mergeInto(this, this[CONVERSION](), requireHash(other), block);
    return this;
  }

  /**
   * With a block, a new hash of the `[key, value]` pairs that the block returns. Without one it gives the hash itself,
   * or for an instance of a subclass a plain `RubyHash`.
   * @example
   * RubyHash.from({ a: 1 }).toH((k, v) => [v, k]); // => {1 => "a"}
   */
  override toH<Pair = [K, V]>(): HashOfPairs<Given<Pair>>;
  override toH<Key, Value>(block: (key: K, value: V) => readonly [Key, Value]): RubyHash<Key, Value>;
  override toH(block?: (key: K, value: V) => readonly [unknown, unknown]): unknown {
    if (blockGiven(block)) return make.hash(paired(tableSource(this[TABLE]), block));
    const plain = make.hash(new Table<K, V>());
    return plain.constructor === this.constructor ? this : plain.replace(this);
  }

  /**
   * The hash itself.
   * @example
   * RubyHash.from({ a: 1 }).toHash(); // => {"a" => 1}
   */
  toHash(): RubyHash<K, V, D>;
  toHash(): unknown {
    return this;
  }
}

/** A derived hash of entries that are new, and so have yet to be converted as that hash converts. */
export function transformed<K, V>(
  model: HashCore<unknown, unknown, unknown>,
  table: Table<K, V>,
): RubyHash<K, V> {
  const result = model[RESULT](table, "derived");
  result[CONVERSION]().applyTo(table);
  return result;
}

/** Reads the arguments of `transformKeys`: a mapping and a block, each if given. */
function renamer(args: unknown[], conversion: Conversion): Block<[unknown]> | undefined {
  const block = takeBlock<[unknown]>(args);
  if (args.length === 2 && args[1] === undefined) args.pop();
  checkArity(args.length, 0, 1);
  if (args.length === 0) return block;
  const mapping = conversion.lookupIn(requireHash(args[0]));
  return (key) => {
    const renamed = mapping.get(key);
    if (renamed !== ABSENT) return renamed;
    return block ? block(key) : key;
  };
}
