import { markClass } from "../class-mark.js";
import { ToRubyHashes } from "../deep/to-hashes.js";
import type { DeepHashes } from "../deep/types.js";
import { ArgumentError } from "../errors.js";
import { admitSubclass, BASE_CLASS } from "../subclassing/index.js";
import { areReadyEntries, copyToTable, fill } from "../table/convert.js";
import { RESULT, type Likeness } from "../table/owner.js";
import { Table } from "../table/table.js";
import { takeBlock } from "../values/calling/block.js";
import { checkArity, requireHash, tryHash } from "../values/calling/coerce.js";
import { BRAND, isIterable, kindOf, type Kind } from "../values/kind.js";
import { isNil } from "../values/scalars/nil.js";
import type { HashLike, KeyOf, OrUnknown, ValueOf } from "../values/types.js";
import { viewOf } from "../values/views/view-of.js";
import { inheritDefault } from "./defaults.js";
import type { DefaultProc } from "./hash-core.js";
import { hashIn, isLiteral, load } from "./load.js";
import { DeepHash } from "./rails/deep-hash.js";
import type { RubyRecord, WithStringKeys } from "./record.js";
import { resultOfSubclass } from "./results.js";

type Pair = readonly [unknown, unknown];

/** The types at the even places of a list, or of all places if its length is not known. */
export type EveryOther<List extends unknown[]> = List extends [infer First, unknown, ...infer Rest]
  ? First | EveryOther<Rest>
  : List extends [infer Last, ...unknown[]]
    ? Last
    : List[number];
type Alternating<List extends unknown[]> = RubyHash<
  OrUnknown<EveryOther<List>>,
  OrUnknown<EveryOther<List extends [unknown, ...infer Rest] ? Rest : List>>
>;

/**
 * Ruby's `Hash`: ordered, with keys compared by content. In the type `RubyHash<K, V, D>`, `K` is the type of the keys,
 * `V` that of the values, and `D` that of what `get` gives for a missing key. You can usually leave `D` out.
 */
export class RubyHash<out K = unknown, out V = unknown, out D = V | undefined> extends DeepHash<K, V, D> {
  static {
    markClass(this, "Hash");
  }

  /**
   * Makes an empty hash, or a shallow copy of a hash or of a list of pairs. The argument is not a default, as it is in
   * Ruby's `Hash.new(0)`; use `withDefault` for that.
   * @example
   * new RubyHash([["a", 1]]); // => {"a" => 1}
   */
  constructor(source?: Iterable<readonly [K, V]> | null);
  // A constructor has no type parameters of its own; toString is how K learns that the keys are strings.
  constructor(source: { readonly [key: string]: V } & { toString(): K });
  constructor(
    source:
      (HashLike & { readonly [Key in K & (string | symbol)]?: V }) | { toHash(): Iterable<readonly [K, V]> },
  );
  /** @internal */
  constructor(table: Table<K, V>);
  constructor(source?: unknown) {
    super(source instanceof Table ? source : new Table());
    if (new.target !== RubyHash) admitSubclass(this);
    if (!isNil(source) && !(source instanceof Table)) load(this, source);
  }

  /**
   * A shallow copy of a hash, a plain object, a `Map` or a list of pairs. The keys of `{ a: 1 }` are strings, not
   * symbols.
   * @usage RubyHash.from(source)
   * @example
   * RubyHash.from({ a: 1 }); // => {"a" => 1}
   */
  static from<K, V>(pairs: Iterable<readonly [K, V]>): RubyHash<K, V>;
  static from<P extends Pair>(pairs: Iterable<P>): RubyHash<P[0], P[1]>;
  static from<T>(pairs: Iterable<readonly T[]>): RubyHash<T, T>;
  static from<V>(source: { readonly [key: string]: V; readonly [key: symbol]: never }): RubyHash<string, V>;
  static from<S extends HashLike>(source: S): RubyHash<KeyOf<S>, OrUnknown<ValueOf<S>>>;
  static from<K, V>(source: { readonly [Key in K & (string | symbol)]?: V } & HashLike): RubyHash<K, V>;
  static from(source: unknown): RubyHash {
    // A literal's entries become the table as they are.
    if (this === RubyHash && isLiteral(source)) return new RubyHash(copyToTable(source, "object"));
    // Passed as a callback, it has no this.
    return load(new (this ?? RubyHash)(), source);
  }

  /**
   * Like `from`, but the plain objects and maps nested in the source become `RubyHash`es too. Arrays are copied.
   * @usage RubyHash.deepFrom(source)
   * @example
   * RubyHash.deepFrom({ db: { port: 1 } }).fetch("db").fetch("port"); // => 1
   */
  static deepFrom<S extends HashLike | Iterable<Pair>>(
    source: S,
  ): RubyHash<KeyOf<S>, OrUnknown<DeepHashes<ValueOf<S>>>>;
  static deepFrom<K, V>(pairs: Iterable<readonly [K, V]>): RubyHash<K, DeepHashes<V>>;
  static deepFrom(source: unknown): RubyHash {
    const root = new (this ?? RubyHash)();
    new ToRubyHashes().fill(root, hashIn(source) ?? load(new RubyHash(), source));
    return root;
  }

  /**
   * Makes a hash from a key, its value, the next key, and so on. Use it for a literal whose keys are not strings.
   * @example
   * RubyHash.of(sym("a"), 1, [0, 0], 2); // => {a: 1, [0, 0] => 2}
   */
  static of<List extends unknown[]>(...keysAndValues: List): Alternating<List>;
  static of<K, V>(...keysAndValues: (K | V)[]): RubyHash<K, V>;
  static of(...keysAndValues: unknown[]): RubyHash {
    if (keysAndValues.length % 2 === 1) throw new ArgumentError("odd number of arguments for Hash");
    if (this === RubyHash && areReadyEntries(keysAndValues)) return new RubyHash(new Table(keysAndValues));
    const hash = new this();
    fill(viewOf(hash), keysAndValues);
    return hash;
  }

  /**
   * Like `from`, but TypeScript remembers the type of the value under each key. At run time it is an ordinary hash.
   * @example
   * RubyHash.record({ host: "x", port: 1 }).fetch("port").toFixed(1); // => "1.0"
   */
  static record<Shape extends HashLike & { readonly [Symbol.iterator]?: never }>(
    fields: Shape,
  ): RubyRecord<WithStringKeys<Shape>>;
  static record(fields: object): unknown {
    return (this ?? RubyHash).from(requireHash(fields));
  }

  /**
   * Ruby's `Hash.new(value)`: an empty hash in which every missing key gives this one value.
   * @example
   * const counts = RubyHash.withDefault<string, number>(0);
   * counts.set("a", counts.get("a") + 1); // => {"a" => 1}
   */
  static withDefault<K = unknown, V = unknown>(value: V): RubyHash<K, V, V> {
    return new this<K, V, V>().setDefault(value);
  }

  /**
   * Ruby's `Hash.new { |hash, key| ... }`: an empty hash that calls the function for each missing key. To keep the
   * answer in the hash, the function returns `hash.store(key, value)`. If it may give something that is no value,
   * such as nil, name the type of its answer as a third type argument.
   * @example
   * const lists = RubyHash.withDefaultProc<string, number[]>((h, key) => h.store(key, []));
   * lists.get("a").push(1);
   * lists; // => {"a" => [1]}
   */
  static withDefaultProc<K = unknown, V = unknown>(proc: DefaultProc<K, V>): RubyHash<K, V, V>;
  static withDefaultProc<K, V, D>(proc: DefaultProc<K, V, D>): RubyHash<K, V, D>;
  static withDefaultProc(proc: DefaultProc<unknown, unknown>): RubyHash {
    return new this().setDefaultProc(proc);
  }

  /**
   * Ruby's `Hash.new`. Given a function it works as `withDefaultProc`, and given anything else as `withDefault`.
   * @example
   * RubyHash.new(0).get("a"); // => 0
   */
  static new<K = unknown, V = unknown>(): RubyHash<K, V>;
  static new<K = unknown, V = unknown>(proc: DefaultProc<K, V>): RubyHash<K, V, V>;
  static new<K, V, D>(proc: DefaultProc<K, V, D>): RubyHash<K, V, D>;
  static new<K = unknown, V = unknown>(value: Exclude<V, (...args: never[]) => unknown>): RubyHash<K, V, V>;
  static new(...args: unknown[]): RubyHash {
    const proc = takeBlock(args);
    checkArity(args.length, 0, proc ? 0 : 1);
    return proc ? this.withDefaultProc(proc) : this.withDefault(args[0]);
  }

  /**
   * Ruby's `Hash[...]`. Given one hash or list of pairs it works as `from`, and otherwise as `of`.
   * @usage RubyHash["[]"](...sourceOrKeysAndValues)
   * @example
   * RubyHash["[]"]("a", 1); // => {"a" => 1}
   */
  static "[]"<K, V>(pairs: Iterable<readonly [K, V]>): RubyHash<K, V>;
  static "[]"<S extends HashLike>(source: S): RubyHash<KeyOf<S>, OrUnknown<ValueOf<S>>>;
  static "[]"<List extends unknown[]>(...keysAndValues: List): Alternating<List>;
  static "[]"(...args: unknown[]): RubyHash {
    const source = args.length === 1 ? (hashIn(args[0]) ?? args[0]) : undefined;
    return isIterable(source) || kindOf(source) === "object" ? this.from(source as object) : this.of(...args);
  }

  /**
   * The value as a `RubyHash` if it is a hash of any kind or has `toHash()`; otherwise nil.
   * @example
   * [RubyHash.tryConvert({ a: 1 }), RubyHash.tryConvert([["a", 1]])]; // => [{"a" => 1}, nil]
   */
  static tryConvert<K, V, D>(value: RubyHash<K, V, D>): RubyHash<K, V, D>;
  static tryConvert(value: unknown): RubyHash | undefined;
  static tryConvert(value: unknown): unknown {
    const hash = tryHash(value);
    return hash === undefined || kindOf(hash) === "hash" ? hash : RubyHash.from(hash);
  }

  /** The same as `tryConvert`. */
  declare static try_convert: typeof RubyHash.tryConvert;

  /** @internal */
  [RESULT](table: Table, likeness: "copy"): this;
  /** @internal */
  [RESULT]<Key, Value>(table: Table<Key, Value>, likeness: Likeness): RubyHash<Key, Value>;
  [RESULT](table: Table, likeness: Likeness): RubyHash {
    const result =
      this.constructor === RubyHash ? new RubyHash(table) : resultOfSubclass(this, table, likeness);
    return likeness === "copy" ? inheritDefault(result, this) : result;
  }

  /** @internal */
  get [BASE_CLASS](): object {
    return RubyHash;
  }

  /** @internal */
  get [BRAND](): Kind {
    return "hash";
  }

  /** Keeps assertion libraries from taking a hash for a plain object. */
  get [Symbol.toStringTag](): string {
    return "RubyHash";
  }
}
