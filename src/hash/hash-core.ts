import { Enumerable } from "../enumerable/enumerable.js";
import { tableSource, type Source } from "../enumerable/source.js";
import { KeyError } from "../errors.js";
import { tableOf } from "../table/convert.js";
import { rebuild, writable } from "../table/guards.js";
import { NOT_FOUND } from "../table/keys.js";
import type { Table } from "../table/table.js";
import { blockGiven, takeBlock } from "../values/block.js";
import { className } from "../values/class-name.js";
import { checkArity, requireHash } from "../values/coerce.js";
import { ABSENT } from "../values/entries.js";
import { dig } from "../values/field.js";
import { inspect } from "../values/inspect.js";
import { kindOf } from "../values/kind.js";
import { isNil, type Nil } from "../values/nil.js";
import type { Dug, Given, HashLike } from "../values/types.js";
import type { RubyHash } from "./ruby-hash.js";

// Typed as a method, so that every hash fits RubyHash<unknown, unknown>.
/** Computes what a missing key gives. */
export type DefaultProc<K, V, D = V> = { proc(hash: RubyHash<K, V, D>, key: K): D }["proc"];

/** A hash as the `this` of a write that a record checks key by key, and so must not reach. */
export interface NotARecord {
  readonly size: number;
  readonly "~shape"?: undefined;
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

interface Fallback {
  readonly value?: unknown;
  readonly proc?: { proc(hash: unknown, key: unknown): unknown }["proc"];
}

/** The part of Hash that reads and writes single entries, and the hash's own settings. */
export abstract class HashCore<out K, out V, out D> extends Enumerable<[K, V], [K, V]> {
  /** @internal An enumerable property, so that deep-equality assertions see the contents. */
  declare readonly table: Table<K, V>;
  /** @internal Only a hash with a default has this property, which keeps the others small. */
  declare fallback?: Fallback;

  /** @internal */
  constructor(table: Table<K, V>) {
    super();
    this.table = table;
  }

  /** @internal A hash of the receiver's class, with its default and its own properties. */
  protected abstract replica(table: Table): this;

  /** @internal A hash made from the receiver's entries, of the base class and without a default. */
  protected abstract derive<Key, Value>(table: Table<Key, Value>): RubyHash<Key, Value>;

  /** @internal */
  protected asSource(): Source<[K, V], [K, V]> {
    return tableSource(this.table);
  }

  /**
   * The number of entries.
   * @example
   * RubyHash.from({ a: 1 }).size; // => 1
   */
  get size(): number {
    return this.table.size;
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
   * The value under a key, or else the default.
   * @example
   * RubyHash.from([[[1, 2], "here"]]).get([1, 2]); // => "here"
   */
  get(key: K): V | D;
  get(key: K): unknown {
    const slot = this.table.find(key);
    return slot === NOT_FOUND ? this.default(key) : this.table.valueAt(slot);
  }

  /**
   * Stores a value, and returns the hash.
   * @example
   * new RubyHash().set("a", 1).set("b", 2); // => {"a" => 1, "b" => 2}
   */
  set(this: NotARecord, key: K, value: V): this;
  set(key: K, value: V): this {
    writable(this).set(key, value);
    return this;
  }

  /**
   * Stores a value, and returns the value. End a default proc with it.
   * @example
   * new RubyHash().store("a", 1); // => 1
   */
  store(this: NotARecord, key: K, value: V): V;
  store(key: K, value: V): V {
    const stored = this.table.valueForm(value);
    this.set(key, stored);
    return stored;
  }

  /**
   * Whether the key is there.
   * @example
   * RubyHash.from({ a: null }).has("a"); // => true
   */
  has(key: unknown): boolean {
    return this.table.has(key);
  }

  /**
   * The value under a key. For a missing key: the fallback, the block's answer, or else a `KeyError`.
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
    const value = this.table.get(args[0]);
    if (value !== ABSENT) return value;
    const key = this.table.keyForm(args[0]);
    if (block) return block(key);
    if (args.length === 2) return args[1];
    throw new KeyError(`key not found: ${abbreviate(inspect(key))}`, { key, receiver: this });
  }

  /**
   * `fetch` for several keys.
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
   * `get` for several keys.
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
  dig(...path: unknown[]): unknown {
    checkArity(path.length, 1, Infinity);
    return dig(this, path);
  }

  /**
   * A function that looks up its argument.
   * @example
   * ["a", "b"].map(RubyHash.from({ a: 1 }).toProc()); // => [1, nil]
   */
  toProc(): { lookup(key: K): V | D }["lookup"] {
    return (key) => this.get(key);
  }

  /**
   * Removes a key and returns its value. For a missing key: nil, or the block's answer.
   * @example
   * RubyHash.from({ a: 1 }).delete("a"); // => 1
   */
  delete(key: K): V | undefined;
  delete<R>(key: K, block: (key: K) => R): V | R;
  delete(key: K, block?: { block(key: unknown): unknown }["block"]): unknown {
    const answersMiss = blockGiven(block, 1);
    const value = writable(this).delete(key);
    return value !== ABSENT ? value : answersMiss ? block(this.table.keyForm(key)) : undefined;
  }

  /**
   * Removes the first entry and returns it, or nil if there is none.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).shift(); // => ["a", 1]
   */
  shift(): [K, V] | undefined {
    const table = writable(this);
    const slot = table.firstSlot();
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
   * Takes the entries, the default and the identity mode of another hash.
   * @example
   * RubyHash.from({ a: 1 }).replace({ b: 2 }); // => {"b" => 2}
   */
  replace<S extends Fitting<S, K, V>>(other: S): this;
  replace(other: unknown): this {
    const table = writable(this);
    const hash = requireHash(other);
    if (hash === this) return this;
    table.checkIdle("can't replace hash during iteration");
    table.takeOver(table.adopt(tableOf<K, V>(hash)).copy());
    return this.inherit(hash);
  }

  /**
   * The default value; given a key, what `get` would give if it were missing.
   * @example
   * RubyHash.withDefault(0).default(); // => 0
   */
  default(): D | undefined;
  default(key: K): D;
  default(key?: K): unknown {
    const { fallback } = this;
    if (fallback?.proc === undefined) return fallback?.value;
    return arguments.length === 0 ? undefined : fallback.proc.call(undefined, this, this.table.keyForm(key));
  }

  /**
   * Sets the value that missing keys give, in place of any default proc.
   * @example
   * RubyHash.from({ a: 1 }).setDefault(0).get("b"); // => 0
   */
  setDefault(value: V | D): this {
    writable(this);
    return this.rely(value === undefined ? undefined : { value });
  }

  /**
   * The default proc, or nil.
   * @example
   * RubyHash.withDefault(0).defaultProc(); // => nil
   */
  defaultProc(): DefaultProc<K, V, D> | undefined;
  defaultProc(): unknown {
    return this.fallback?.proc;
  }

  /**
   * Sets the function that answers for missing keys, in place of any default value. Nil removes both.
   * @example
   * RubyHash.from({ a: 1 }).setDefaultProc((_h, key) => key.length).get("abc"); // => 3
   */
  setDefaultProc(proc: ((hash: this, key: K) => V | D) | Nil): this {
    writable(this);
    if (isNil(proc)) return this.rely(undefined);
    if (typeof proc !== "function")
      throw new TypeError(`wrong default_proc type ${className(proc)} (expected Proc)`);
    return this.rely({ proc });
  }

  /**
   * From now on, an array or object is a key only for itself, whatever it holds.
   * @example
   * new RubyHash().compareByIdentity().set([1], "a").set([1], "b").size; // => 2
   */
  compareByIdentity(): this {
    if (this.comparesByIdentity()) return this;
    writable(this).checkIdle("compare_by_identity during iteration");
    rebuild(this.table, true);
    return this;
  }

  /**
   * Whether `compareByIdentity` is on.
   * @example
   * new RubyHash().comparesByIdentity(); // => false
   */
  comparesByIdentity(): boolean {
    return this.table.identity === true;
  }

  /**
   * Finds again the keys that were changed after they were stored.
   * @example
   * const cell = [0];
   * const board = new RubyHash().set(cell, "rook");
   * cell[0] = 5;
   * [board.get(cell), board.rehash().get(cell)]; // => [nil, "rook"]
   */
  rehash(): this {
    writable(this).checkIdle("rehash during iteration");
    rebuild(this.table, this.comparesByIdentity());
    return this;
  }

  /**
   * Refuses all further changes. Keys and values are not frozen with it.
   * @example
   * new RubyHash().freeze().set("a", 1); // throws FrozenError: can't modify frozen Hash: {}
   */
  freeze(): this {
    this.table.freeze();
    return this;
  }

  /**
   * Whether the hash is frozen.
   * @example
   * new RubyHash().freeze().isFrozen(); // => true
   */
  isFrozen(): boolean {
    return this.table.frozen;
  }

  /**
   * A shallow, unfrozen copy with the same class, default and identity mode.
   * @example
   * RubyHash.from({ a: 1 }).freeze().dup().set("b", 2); // => {"a" => 1, "b" => 2}
   */
  dup(): this {
    return this.replica(this.table.copy());
  }

  /**
   * Like `dup`, but frozen if the receiver is, unless `freeze` says otherwise.
   * @example
   * new RubyHash().freeze().clone().isFrozen(); // => true
   */
  clone(options?: { freeze?: boolean }): this {
    return (options?.freeze ?? this.isFrozen()) ? this.dup().freeze() : this.dup();
  }

  /** @internal Takes the default of a hash of any kind. */
  inherit(hash: object): this {
    return this.rely(kindOf(hash) === "hash" ? (hash as { fallback?: Fallback }).fallback : undefined);
  }

  /** @internal */
  private rely(fallback: Fallback | undefined): this {
    if (fallback) this.fallback = fallback;
    else if (this.fallback) delete this.fallback;
    return this;
  }
}

/** Ruby shows at most 65 characters of a missing key. */
function abbreviate(text: string): string {
  const characters = [...text.slice(0, 132)];
  return characters.length > 65 ? `${characters.slice(0, 62).join("")}...` : text;
}
