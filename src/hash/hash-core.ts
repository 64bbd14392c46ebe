import { Mapping } from "../enumerable/enumerable.js";
import { ArgumentError, KeyError } from "../errors.js";
import { NOT_FOUND } from "../table/key-index.js";
import { RESULT, writable, type Likeness } from "../table/owner.js";
import type { Table } from "../table/table.js";
import { blockGiven, takeBlock } from "../values/calling/block.js";
import { checkArity, requireHash } from "../values/calling/coerce.js";
import { className } from "../values/classes/class-name.js";
import { dig } from "../values/nesting/dig.js";
import { inspectNested } from "../values/printing/inspect.js";
import { calculate } from "../values/scalars/arithmetic.js";
import { isNil, isTruthy, type Nil } from "../values/scalars/nil.js";
import { numericValue } from "../values/scalars/number.js";
import type { Dug, Given, HashLike, SpreadList, Truthy } from "../values/types.js";
import { ABSENT, CONVERSION, TABLE } from "../values/views/view.js";
import { HookedConversion, NO_CONVERSION, type Conversion } from "./conversion.js";
import { assignDefault, DEFAULT, inheritDefault, type Default } from "./defaults.js";
import type { RubyHash } from "./ruby-hash.js";

// Typed as a method, so that every hash fits RubyHash<unknown, unknown>.
/** The type of a default proc: a function that is given `(hash, key)` and returns what the missing key gives. */
export type DefaultProc<K, V, D = V> = { proc(hash: RubyHash<K, V, D>, key: K): D }["proc"];

/** A hash as the `this` of a write that a record checks key by key, and so must not reach. */
export interface NotARecord {
  readonly size: number;
  readonly "~shape"?: undefined;
}

/** A hash in which `get` gives this type. */
export interface Holding<Value> {
  get(key: never): Value;
}

/** A hash of any kind whose entries fit a `RubyHash<K, V>`. */
export type EntriesOf<K, V> = HashLike &
  (
    | Iterable<readonly [K, V]>
    | { toHash(): Iterable<readonly [K, V]> }
    | { readonly [Key in K & (string | symbol)]?: V }
  );

/** A hash `S` whose entries fit a `RubyHash<K, V>`. */
export type Fitting<S, K, V> =
  EntriesOf<K, V> | (HashLike & { readonly [Key in keyof S]: Key extends K ? V : never });

/** The part of Hash that reads and writes single entries, and the default that a missing key gives. */
export abstract class HashCore<out K, out V, out D> extends Mapping<[K, V], [K, V]> {
  /** @internal */
  declare readonly [TABLE]: Table<K, V>;
  /** @internal */
  declare [DEFAULT]?: Default;

  /** @internal */
  constructor(table: Table<K, V>) {
    super();
    this[TABLE] = table;
  }

  /** @internal */
  abstract [RESULT](table: Table, likeness: "copy"): this;
  /** @internal */
  abstract [RESULT]<Key, Value>(table: Table<Key, Value>, likeness: Likeness): RubyHash<Key, Value>;

  /** @internal */
  [CONVERSION](): Conversion<K, V> {
    const isPlain = this.convertKey === BASE.convertKey && this.convertValue === BASE.convertValue;
    return isPlain ? (NO_CONVERSION as Conversion<K, V>) : new HookedConversion(this);
  }

  /**
   * Override this in a subclass to change each key that the hash is given. Every method obeys it, the constructors
   * too. A key that has been converted once should come back unchanged.
   * @example
   * class Headers extends RubyHash<string, string> {
   *   protected override convertKey(name: string) { return name.toLowerCase(); }
   * }
   * new Headers({ Host: "x" }).fetch("HOST"); // => "x"
   */
  protected convertKey(key: K): K {
    return key;
  }

  /**
   * Override this in a subclass to change each value that the hash stores. A value that has been converted once
   * should come back unchanged.
   * @example
   * class Trimmed extends RubyHash<string, string> {
   *   protected override convertValue(text: string) { return text.trim(); }
   * }
   * new Trimmed().set("a", " x "); // => {"a" => "x"}
   */
  protected convertValue(value: V): V {
    return value;
  }

  /**
   * The number of entries.
   * @example
   * RubyHash.from({ a: 1 }).size; // => 1
   */
  get size(): number {
    return this[TABLE].size;
  }

  /**
   * The same as `size`.
   * @example
   * RubyHash.from({ a: 1 }).length; // => 1
   */
  get length(): number {
    return this.size;
  }

  /**
   * The value under a key. For a missing key it gives the default, which is nil unless you have set one.
   * @example
   * RubyHash.from([[[1, 2], "here"]]).get([1, 2]); // => "here"
   */
  get(key: K): V | D;
  get(key: K): unknown {
    const value = this[TABLE].get(this.convertKey(key));
    return value === ABSENT ? this.default(key) : value;
  }

  /**
   * Ruby's `h[key] = value`, except that it returns the hash, so that calls can be chained.
   * @example
   * new RubyHash().set("a", 1).set("b", 2); // => {"a" => 1, "b" => 2}
   */
  set(this: NotARecord, key: K, value: V): this;
  set(key: K, value: V): this {
    const storedKey = this.convertKey(key);
    const storedValue = this.convertValue(value);
    writable(this).set(storedKey, storedValue);
    return this;
  }

  /**
   * Stores a value and returns that value, which makes it the right last step for a default proc.
   * @example
   * new RubyHash().store("a", 1); // => 1
   */
  store<Present = NonNullable<V>>(this: NotARecord, key: K, value: NonNullable<V>): Given<Present>;
  store(this: NotARecord, key: K, value: V): V;
  store(key: K, value: V): V {
    this.set(key, value);
    if (this.convertValue === BASE.convertValue) return value;
    const stored = this[TABLE].get(this.convertKey(key));
    return stored === ABSENT ? value : stored;
  }

  /**
   * Ruby's `h[key] ||= value`. It reads the key as `get` does, default included. If it finds nil or `false`, it calls
   * the block and stores the answer. It returns the value that it found or stored.
   * @example
   * const lists = new RubyHash<string, number[]>();
   * lists.getOrStore("a", () => []).push(1);
   * lists; // => {"a" => [1]}
   */
  getOrStore<Missing = D>(this: NotARecord, key: K, block: () => V): V | Truthy<Given<Missing>>;
  getOrStore(key: K, block: () => V): unknown {
    if (typeof block !== "function")
      throw new ArgumentError("getOrStore takes a function that gives the value");
    const value = this.get(key);
    return isTruthy(value) ? value : this.store(key, block());
  }

  /**
   * Ruby's `h[key] += amount`, on a hash of numbers or bigints. The amount is 1 unless given, and nil counts as 0, so
   * the hash needs no default. It returns the new value.
   * @example
   * const counts = new RubyHash<string, number>();
   * [counts.increment("a"), counts.increment("a", 10)]; // => [1, 11]
   */
  increment(this: NotARecord & Holding<number | Nil>, key: K, amount?: number): number;
  increment(this: NotARecord & Holding<bigint>, key: K, amount?: bigint | number): bigint;
  increment(this: NotARecord & Holding<bigint | Nil>, key: K, amount: bigint): bigint;
  increment(key: K, amount: unknown = 1): unknown {
    const start = this[DEFAULT]?.value ?? 0;
    if (typeof amount === "number" && typeof start === "number" && hasPlainAccess(this)) {
      // One search serves both the read and the write.
      const table: Table = writable(this);
      const slot = table.ensure(key, start);
      const count = table.valueAt(slot);
      if (typeof count === "number") {
        table.setAt(slot, count + amount);
        return count + amount;
      }
    }
    const current = this.get(key) ?? 0;
    if (numericValue(current) === undefined)
      throw new TypeError(`cannot increment the ${className(current)} under ${inspectNested(key)}`);
    return this.store(key, calculate(current, "+", amount) as V);
  }

  /**
   * Whether the key is there.
   * @example
   * RubyHash.from({ a: null }).has("a"); // => true
   */
  has(key: unknown): boolean {
    return this[TABLE].has(this.convertKey(key as K));
  }

  /**
   * The value under a key. For a missing key it gives the fallback or the block's answer, and with neither it throws a
   * `KeyError`. It never uses the hash's default.
   * @example
   * RubyHash.from({ a: 1 }).fetch("b", 0); // => 0
   * RubyHash.from({ a: 1 }).fetch("b"); // throws KeyError: key not found: "b"
   */
  fetch(key: K): V;
  fetch<R>(key: K, block: (key: K) => R): V | R;
  fetch<F>(key: K, fallback: F): V | F;
  fetch(...args: unknown[]): unknown {
    const block = args.length > 1 ? takeBlock<[unknown]>(args) : undefined;
    checkArity(args.length, 1, 2);
    const key = this.convertKey(args[0] as K);
    const value = this[TABLE].get(key);
    if (value !== ABSENT) return value;
    if (block) return block(key);
    if (args.length === 2) return args[1];
    throw new KeyError(`key not found: ${abbreviate(inspectNested(key))}`, { key, receiver: this });
  }

  /**
   * An array of the values under these keys. For a missing key it uses the block's answer, or throws a `KeyError`.
   * @example
   * RubyHash.from({ a: 1 }).fetchValues("a", "b", () => 0); // => [1, 0]
   */
  fetchValues(...keys: K[]): V[];
  fetchValues<R, Key extends K = K>(...args: [...keys: Key[], block: (key: Key) => R]): (V | R)[];
  fetchValues(...args: unknown[]): unknown[] {
    const block = takeBlock<[K]>(args);
    return (args as K[]).map((key) => (block ? this.fetch(key, block) : this.fetch(key)));
  }

  /**
   * An array of the values under these keys. A missing key gives the default.
   * @example
   * RubyHash.from({ a: 1 }).valuesAt("a", "b"); // => [1, nil]
   */
  valuesAt(...keys: K[]): (V | D)[] {
    return keys.map((key) => this.get(key));
  }

  /**
   * Follows keys and indexes through nested hashes and arrays, and gives nil where one is missing.
   * @example
   * RubyHash.from({ a: [{ b: 1 }] }).dig("a", 0, "b"); // => 1
   */
  dig<const Path extends readonly unknown[], Value = V | D>(key: K, ...path: Path): Dug<Given<Value>, Path>;
  dig<Path extends readonly unknown[]>(...path: SpreadList<Path>): unknown;
  dig(...path: unknown[]): unknown {
    checkArity(path.length, 1, Infinity);
    return dig(this.get(path[0] as K), path, 1, BASE.dig);
  }

  /**
   * A function that takes a key and gives its value in this hash.
   * @example
   * ["a", "b"].map(RubyHash.from({ a: 1 }).toProc()); // => [1, nil]
   */
  toProc(): { lookup(key: K): V | D }["lookup"] {
    return (key) => this.get(key);
  }

  /**
   * Removes a key and returns its value. For a missing key it returns nil, or the block's answer.
   * @example
   * RubyHash.from({ a: 1 }).delete("a"); // => 1
   */
  delete(key: K): V | undefined;
  delete<R>(key: K, block: (key: K) => R): V | R;
  delete(key: K, block?: { block(key: unknown): unknown }["block"]): unknown {
    const answersMiss = blockGiven(block, 1);
    const storedKey = this.convertKey(key);
    const value = writable(this).delete(storedKey);
    if (value !== ABSENT) return value;
    return answersMiss ? block(storedKey) : undefined;
  }

  /**
   * Removes the first entry and returns it, or nil if there is none.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).shift(); // => ["a", 1]
   */
  shift(): [K, V] | undefined {
    const table = writable(this);
    const slot = table.liveSlotFrom(0);
    return slot === NOT_FOUND ? undefined : [table.keyAt(slot), table.deleteAt(slot)];
  }

  /**
   * Removes every entry. The default stays.
   * @example
   * RubyHash.from({ a: 1 }).clear(); // => {}
   */
  clear(): this {
    writable(this).clear();
    return this;
  }

  /**
   * Replaces this hash's entries with those of another. It also takes over the other's default, and whether it compares
   * by identity.
   * @example
   * RubyHash.from({ a: 1 }).replace({ b: 2 }); // => {"b" => 2}
   */
  replace<S extends Fitting<S, K, V>>(other: S): this;
  replace(other: unknown): this {
    const table = writable(this);
    const hash = requireHash(other);
    if (hash === this) return this;
    table.checkIdle("can't replace hash during iteration");
    table.takeOver(this[CONVERSION]().tableOf(hash));
    return inheritDefault(this, hash);
  }

  /**
   * The default value. Given a key, it returns what `get` would give if that key were missing, and so may call the
   * default proc.
   * @example
   * RubyHash.withDefault(0).default(); // => 0
   */
  default(): D | undefined;
  default(key: K): D;
  default(key?: K): unknown {
    const given = this[DEFAULT];
    if (given?.proc === undefined) return given?.value;
    const { proc } = given;
    return arguments.length === 0 ? undefined : proc(this, this.convertKey(key as K));
  }

  /**
   * Sets the value that missing keys give, in place of any default proc.
   * @example
   * RubyHash.from({ a: 1 }).setDefault(0).get("b"); // => 0
   */
  setDefault(value: V | D): this {
    writable(this);
    return assignDefault(this, value === undefined ? undefined : { value });
  }

  /**
   * The default proc, or nil.
   * @example
   * RubyHash.withDefault(0).defaultProc(); // => nil
   */
  defaultProc(): DefaultProc<K, V, D> | undefined;
  defaultProc(): unknown {
    return this[DEFAULT]?.proc;
  }

  /**
   * Sets the function that answers for missing keys, in place of any default value. Nil removes both.
   * @example
   * RubyHash.from({ a: 1 }).setDefaultProc((_h, key) => key.length).get("abc"); // => 3
   */
  setDefaultProc(proc: ((hash: this, key: K) => V | D) | Nil): this {
    writable(this);
    if (isNil(proc)) return assignDefault(this, undefined);
    if (typeof proc !== "function")
      throw new TypeError(`wrong default_proc type ${className(proc)} (expected Proc)`);
    return assignDefault(this, { proc });
  }
}

/** The methods as this class defines them, by which an override is noticed. Reading the prototype each time is slow. */
const BASE = methodsOf(HashCore.prototype, [
  "get",
  "set",
  "store",
  "default",
  "dig",
  "convertKey",
  "convertValue",
]);

function methodsOf<Name extends string>(prototype: object, names: Name[]): Record<Name, unknown> {
  return Object.fromEntries(names.map((name) => [name, Reflect.get(prototype, name)])) as Record<
    Name,
    unknown
  >;
}

/** Whether reading and writing an entry meet no override and no default proc. */
function hasPlainAccess(hash: HashCore<unknown, unknown, unknown>): boolean {
  const readsPlainly =
    hash.get === BASE.get && hash.default === BASE.default && hash[DEFAULT]?.proc === undefined;
  return readsPlainly && hash.set === BASE.set && hash.store === BASE.store && hash[CONVERSION]().isNone;
}

/** Ruby shows at most 65 characters of a missing key. */
function abbreviate(text: string): string {
  const characters = [...text.slice(0, 132)];
  return characters.length > 65 ? `${characters.slice(0, 62).join("")}...` : text;
}
