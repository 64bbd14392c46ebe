import { toJsonData, toPlainObject, toPlainObjects } from "../deep/to-objects.js";
import type { DeepObjects } from "../deep/types.js";
import { iterate, runCall, SOURCE } from "../enumerable/calls.js";
import type { Returns } from "../enumerable/enumerator/deferred-result.js";
import type { Enumerator } from "../enumerable/enumerator/enumerator.js";
import { countMatches } from "../enumerable/searching.js";
import { followingEach, tableSource, toArray, type Source } from "../enumerable/source.js";
import { keySource, valueSource } from "../enumerable/stages.js";
import { runAs, isRunning } from "../subclassing/index.js";
import { keysOf, valuesOf } from "../table/convert.js";
import { diffFormOf } from "../table/diff-form.js";
import { checkArity, requireHash, toInteger } from "../values/calling/coerce.js";
import { eql, equals } from "../values/comparing/equality.js";
import { hashCode } from "../values/comparing/hash-code.js";
import { isHash } from "../values/kind.js";
import { flatten } from "../values/nesting/flatten.js";
import { inspect, type InspectOptions } from "../values/printing/inspect.js";
import type { Nil } from "../values/scalars/nil.js";
import type { Given, HashLike } from "../values/types.js";
import { TABLE } from "../values/views/view.js";
import { comparable, findEntry, isSubset, isSuperset } from "./comparison.js";
import { HashSettings } from "./hash-settings.js";

/** The part of Hash that iterates, searches, compares and converts. */
export abstract class HashQueries<out K, out V, out D> extends HashSettings<K, V, D> {
  /** @internal */
  [SOURCE](): Source<[K, V], [K, V]> {
    const stored = tableSource(this[TABLE]);
    return this.each === HashQueries.prototype.each ? stored : followingEach(this, stored);
  }

  // In Ruby the next three are Hash's own and not Enumerable's, so an override of `each` may use them.

  /** @internal */
  override [Symbol.iterator](): IterableIterator<[K, V]> {
    return this[TABLE].cursor();
  }

  /** @internal */
  override toArray(): [K, V][] {
    return toArray(tableSource(this[TABLE]));
  }

  /** @internal */
  override any(...args: unknown[]): boolean {
    return countMatches(1, tableSource(this[TABLE]), args) === 1;
  }

  /**
   * Calls the block with each key and value. The block may update and delete, but not add a key.
   * @example
   * const stock = RubyHash.from({ a: 1, b: 2 });
   * stock.each((key, n) => stock.set(key, n * 10)); // => {"a" => 10, "b" => 20}
   */
  each(): Enumerator<[K, V], [K, V], Returns<this>>;
  each(block: (key: K, value: V) => unknown): this;
  each(block?: (key: K, value: V) => unknown): unknown {
    return iterate(this, "each", tableSource(this[TABLE]), block);
  }

  /**
   * The same as `each`.
   * @example
   * RubyHash.from({ a: 1 }).eachPair().next(); // => ["a", 1]
   */
  eachPair(): Enumerator<[K, V], [K, V], Returns<this>>;
  eachPair(block: (key: K, value: V) => unknown): this;
  eachPair(block?: (key: K, value: V) => unknown): unknown {
    const yields = tableSource(this[TABLE]);
    return runCall(this, block, { method: "each_pair", yields, run: (given) => this.each(given) });
  }

  /**
   * Calls the block with each key.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).eachKey().toArray(); // => ["a", "b"]
   */
  eachKey(): Enumerator<K, [K], Returns<this>>;
  eachKey(block: (key: K) => unknown): this;
  eachKey(block?: (key: K) => unknown): unknown {
    return iterate(this, "each_key", keySource(this[TABLE]), block);
  }

  /**
   * Calls the block with each value.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).eachValue().sum(); // => 3
   */
  eachValue(): Enumerator<V, [V], Returns<this>>;
  eachValue(block: (value: V) => unknown): this;
  eachValue(block?: (value: V) => unknown): unknown {
    return iterate(this, "each_value", valueSource(this[TABLE]), block);
  }

  /**
   * The keys, as a new array.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).keys(); // => ["a", "b"]
   */
  keys(): K[] {
    return keysOf(this[TABLE]);
  }

  /**
   * The values, as a new array.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).values(); // => [1, 2]
   */
  values(): V[] {
    return valuesOf(this[TABLE]);
  }

  /**
   * Whether there are no entries.
   * @example
   * new RubyHash().isEmpty(); // => true
   */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Whether some value is `==` to this one.
   * @example
   * RubyHash.from({ a: [1] }).hasValue([1]); // => true
   */
  hasValue(value: unknown): boolean {
    return this.rassoc(value) !== undefined;
  }

  /**
   * The first key whose value is `==` to this one, or nil.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).key(2); // => "b"
   */
  key(value: unknown): K | undefined {
    return this.rassoc(value)?.[0];
  }

  /**
   * The `[key, value]` pair for a key, or nil. If no key is `eql` to the argument, one that is `==` to it will do.
   * @example
   * RubyHash.from({ a: 1 }).assoc("a"); // => ["a", 1]
   */
  assoc(key: unknown): [K, V] | undefined {
    const table = this[TABLE];
    const wanted = this.convertKey(key as K);
    const slot = table.find(wanted);
    if (slot >= 0) return [table.keyAt(slot), table.valueAt(slot)];
    return findEntry(table, (candidate) => equals(wanted, candidate));
  }

  /**
   * The first entry whose value is `==` to this one, or nil.
   * @example
   * RubyHash.from({ a: 1 }).rassoc(1); // => ["a", 1]
   */
  rassoc(value: unknown): [K, V] | undefined {
    const wanted = this.convertValue(value as V);
    return findEntry(this[TABLE], (_key, candidate) => equals(candidate, wanted));
  }

  /**
   * The old name of `key`.
   * @deprecated Ruby 3.0 removed it. Use `key`.
   * @example
   * RubyHash.from({ a: 1 }).index(1); // => "a"
   */
  index(value: unknown): K | undefined {
    return this.key(value);
  }

  /**
   * An old name of `valuesAt`.
   * @deprecated Ruby 1.9 removed it. Use `valuesAt`.
   * @example
   * RubyHash.from({ a: 1 }).indexes("a"); // => [1]
   */
  indexes(...keys: K[]): (V | D)[] {
    return this.valuesAt(...keys);
  }

  /**
   * An old name of `valuesAt`.
   * @deprecated Ruby 1.9 removed it. Use `valuesAt`.
   * @example
   * RubyHash.from({ a: 1 }).indices("a"); // => [1]
   */
  indices(...keys: K[]): (V | D)[] {
    return this.valuesAt(...keys);
  }

  /**
   * Whether the other is a hash with the same keys and `==` values, in any order.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).equals({ b: 2, a: float(1) }); // => true
   */
  equals(other: unknown): boolean {
    return isHash(other) && equals(this, comparable(this, other));
  }

  /**
   * Like `equals`, but values are compared by `eql`, so `1` differs from `1.0`. Hashes that are keys are compared this
   * way.
   * @example
   * RubyHash.from({ a: 1 }).eql({ a: float(1) }); // => false
   */
  eql(other: unknown): boolean {
    return eql(this, other);
  }

  /**
   * A number that is the same for hashes that are `eql`, within one run.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).hashCode() === RubyHash.from({ b: 2, a: 1 }).hashCode(); // => true
   */
  hashCode(): number {
    return hashCode(this);
  }

  /**
   * Whether the other hash has every entry of this one.
   * @example
   * RubyHash.from({ a: 1 }).isSubsetOf({ a: 1 }); // => true
   */
  isSubsetOf<S extends HashLike>(other: S): boolean {
    return isSubset(this, requireHash(other), { proper: false });
  }

  /**
   * Whether the other hash has every entry of this one, and more.
   * @example
   * RubyHash.from({ a: 1 }).isProperSubsetOf({ a: 1 }); // => false
   */
  isProperSubsetOf<S extends HashLike>(other: S): boolean {
    return isSubset(this, requireHash(other), { proper: true });
  }

  /**
   * Whether this hash has every entry of the other.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).isSupersetOf({ b: 2 }); // => true
   */
  isSupersetOf<S extends HashLike>(other: S): boolean {
    return isSuperset(this, requireHash(other), { proper: false });
  }

  /**
   * Whether this hash has every entry of the other, and more.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).isProperSupersetOf({ b: 2 }); // => true
   */
  isProperSupersetOf<S extends HashLike>(other: S): boolean {
    return isSuperset(this, requireHash(other), { proper: true });
  }

  /**
   * The keys and values in one array. A depth above 1 also flattens the arrays among them, and a negative depth does so
   * at every level.
   * @example
   * RubyHash.from({ a: [1, [2]] }).flatten(2); // => ["a", 1, [2]]
   */
  flatten(depth?: 1): (K | V)[];
  flatten(depth: number): unknown[];
  flatten(depth: number = 1): unknown[] {
    return flatten(this.toArray(), toInteger(depth));
  }

  /**
   * The hash as Ruby 4.0 prints it, or with `{style: "legacy"}` as Ruby did up to 3.3.
   * @example
   * RubyHash.of(sym("a"), 1).inspect(); // => "{a: 1}"
   * RubyHash.of(sym("a"), 1).inspect({ style: "legacy" }); // => "{:a=>1}"
   */
  inspect(options?: InspectOptions): string {
    return runAs(this, "inspect", () => inspect(this, options));
  }

  /**
   * The same as `inspect`.
   * @example
   * `${RubyHash.of(1, 2)}`; // => "{1 => 2}"
   */
  override toString(): string {
    return isRunning(this, "inspect") ? inspect(this) : runAs(this, "inspect", () => this.inspect());
  }

  /**
   * The hash itself, which is what Ruby's pattern matching asks it for.
   * @example
   * RubyHash.of(sym("a"), 1).deconstructKeys([sym("z")]); // => {a: 1}
   */
  deconstructKeys(_keys: readonly unknown[] | Nil): this {
    checkArity(arguments.length, 1);
    return this;
  }

  /**
   * A native `Map` of the entries.
   * @example
   * RubyHash.from({ a: 1 }).toMap() instanceof Map; // => true
   */
  toMap(): Map<K, V> {
    return new Map(this);
  }

  /**
   * A plain JavaScript object of the entries, with each key turned into a string by `to_s`. With `{ deep: true }`,
   * nested hashes are converted too.
   * @example
   * RubyHash.of(sym("a"), 1).toObject().a; // => 1
   */
  toObject<Value = V>(options: { deep: true }): Record<string, DeepObjects<Given<Value>>>;
  toObject(options?: { deep?: false }): Record<string, V>;
  toObject(options?: { deep?: boolean }): Record<string, unknown>;
  toObject(options?: { deep?: boolean }): unknown {
    return options?.deep === true ? toPlainObjects(this) : toPlainObject(this);
  }

  /**
   * `JSON.stringify` calls this to get the data that it writes. To keep the order of numeric keys, or to write big
   * integers, use the function `toJson` instead.
   * @example
   * JSON.stringify(RubyHash.of(sym("a"), sym("b"))); // => "{\"a\":\"b\"}"
   */
  toJSON(): Record<string, unknown>;
  toJSON(...args: unknown[]): unknown {
    return diffFormOf(this, args) ?? runAs(this, "toJSON", () => toJsonData(this));
  }
}
