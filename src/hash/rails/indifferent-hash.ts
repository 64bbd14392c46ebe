import { markClass } from "../../class-mark.js";
import type { DeepIndifferent, NotALeaf } from "../../deep/types.js";
import { copyToTable, fill, pick } from "../../table/convert.js";
import { INDIFFERENT, isIndifferent } from "../../table/owner.js";
import type { Table } from "../../table/table.js";
import { tryHash } from "../../values/calling/coerce.js";
import { isNil, type Nil } from "../../values/scalars/nil.js";
import { stringToSymbol, symbolToString } from "../../values/scalars/symbol.js";
import type { Given, HashLike, KeyOf, OrUnknown, Truthy, ValueOf } from "../../values/types.js";
import { storedViewOf, viewOf } from "../../values/views/view-of.js";
import { ABSENT, CONVERSION, TABLE, type HashView } from "../../values/views/view.js";
import { HookedConversion, type Conversion, type Lookup } from "../conversion.js";
import { inheritDefault } from "../defaults.js";
import type { DefaultProc, Fitting, Holding } from "../hash-core.js";
import { hashIn, load } from "../load.js";
import { RubyHash } from "../ruby-hash.js";
import { copyArrays, toIndifferent, ToIndifferent, ToPlainHashes } from "./indifferent-values.js";

type Name = string | symbol;

/**
 * Rails' `HashWithIndifferentAccess`: a symbol and its string are one key, held as the string. Hashes that
 * are stored in it become indifferent too.
 */
export class IndifferentHash<out K = string, out V = unknown, out D = V | undefined> extends RubyHash<
  K | Name,
  V,
  D
> {
  static {
    markClass(this, "IndifferentHash");
  }

  declare static from: (<S extends HashLike>(
    source: S,
  ) => IndifferentHash<KeyOf<S>, OrUnknown<DeepIndifferent<ValueOf<S>>>>) &
    (<K, V>(pairs: Iterable<readonly [K, V]>) => IndifferentHash<K, DeepIndifferent<V>>) &
    typeof RubyHash.from;
  declare static withDefault: (<K = string, V = unknown>(value: V) => IndifferentHash<K, V, V>) &
    typeof RubyHash.withDefault;
  declare static withDefaultProc: (<K = string, V = unknown>(
    proc: DefaultProc<K, V>,
  ) => IndifferentHash<K, V, V>) &
    (<K, V, D>(proc: DefaultProc<K, V, D>) => IndifferentHash<K, V, D>) &
    typeof RubyHash.withDefaultProc;

  /**
   * Makes an empty hash, or a copy of a hash or of a list of pairs. A copy of a hash keeps its default.
   * @example
   * new IndifferentHash({ a: 1 }).get(sym("a")); // => 1
   */
  constructor(source?: Iterable<readonly [K, V]> | { readonly [key: Name]: V } | null);
  constructor(source?: unknown) {
    super();
    if (isNil(source)) return;
    const hash = hashIn(source);
    if (hash === undefined || isIndifferent(hash)) {
      load(this, hash ?? source);
    } else {
      new ToIndifferent().fill(this, hash);
      if (this.convertValue !== IndifferentHash.prototype.convertValue)
        this[CONVERSION]().applyTo(this[TABLE]);
    }
    if (hash) inheritDefault(this, hash);
  }

  /**
   * Rails' constructor. Given a hash, it copies the entries and the default. A function becomes the default proc, and
   * anything else becomes the default value.
   * @usage IndifferentHash.new(sourceOrDefault?)
   * @example
   * [IndifferentHash.new({ a: 1 }).get(sym("a")), IndifferentHash.new(0).get("a")]; // => [1, 0]
   */
  static override new<K = string, V = unknown>(): IndifferentHash<K, V>;
  static override new<K = string, V = unknown>(proc: DefaultProc<K, V>): IndifferentHash<K, V, V>;
  static override new<K, V, D>(proc: DefaultProc<K, V, D>): IndifferentHash<K, V, D>;
  static override new<S extends HashLike>(
    source: S & NotALeaf<S>,
  ): IndifferentHash<KeyOf<S>, OrUnknown<DeepIndifferent<ValueOf<S>>>>;
  static override new<K = string, V = unknown>(
    value: Exclude<V, (...args: never[]) => unknown>,
  ): IndifferentHash<K, V, V>;
  static override new(...args: unknown[]): unknown {
    const source = args.length === 1 ? tryHash(args[0]) : undefined;
    return source === undefined
      ? super.new(...(args as []))
      : inheritDefault(load(new this(), source), source);
  }

  /** @hidden A plain object is stored, and so comes back, as a hash. */
  override getOrStore<Value = V | Truthy<D>>(
    this: Holding<Record<string, unknown> | Nil>,
    key: K | Name,
    block: () => V,
  ): DeepIndifferent<Given<Value>>;
  /** @hidden */
  override getOrStore<Missing = D>(key: K | Name, block: () => V): V | Truthy<Given<Missing>>;
  override getOrStore(key: K | Name, block: () => V): unknown {
    return super.getOrStore(key, block);
  }

  /** @hidden Nil is an empty hash here, as in Rails. */
  override replace<S extends Fitting<S, K | Name, V>>(other: S | Nil): this {
    return super.replace((other ?? {}) as S);
  }

  /** @hidden */
  override reverseMerge<S extends HashLike = Record<never, never>>(
    other: S | Nil,
  ): RubyHash<K | Name | KeyOf<S>, V | ValueOf<S>> {
    return super.reverseMerge((other ?? {}) as S);
  }

  /** @hidden */
  override reverseMergeInPlace<S extends Fitting<S, K | Name, V>>(other: S | Nil): this {
    return super.reverseMergeInPlace(other as S);
  }

  /** @internal */
  override symbolizeKeys(): never {
    return this.toHash().symbolizeKeysInPlace() as never;
  }

  /** @hidden */
  protected override convertKey(key: K | Name): K | Name {
    return symbolToString(key);
  }

  /** @hidden */
  protected override convertValue(value: V): V {
    return toIndifferent(value) as V;
  }

  /**
   * A plain `RubyHash` with string keys, at every depth.
   * @example
   * new IndifferentHash({ a: 1 }).toHash().get(sym("a")); // => nil
   */
  override toHash(): RubyHash<K | Name, V, D> {
    const plain = inheritDefault(new RubyHash<K | Name, V, D>(), this);
    new ToPlainHashes().fill(plain, this);
    return plain;
  }

  /** @internal */
  override symbolizeKeysInPlace(): never {
    throw new TypeError("an IndifferentHash cannot hold symbol keys; use symbolizeKeys");
  }

  /** @internal */
  override deepSymbolizeKeysInPlace(): never {
    return this.symbolizeKeysInPlace();
  }

  /** @internal As in Rails, the values move as they are, though `slice` copies arrays. */
  override extractInPlace(...keys: (K | Name)[]): RubyHash<K | Name, V> {
    const stored = pick(
      this[TABLE],
      keys.map((key) => this.convertKey(key)),
    );
    const removed = super.extractInPlace(...keys);
    fill(removed[TABLE], stored.snapshot());
    return removed;
  }

  /** @internal */
  override [CONVERSION](): Conversion<K | Name, V> {
    return new IndifferentConversion(this);
  }

  /** @internal */
  get [INDIFFERENT](): true {
    return true;
  }
}

class IndifferentConversion<K, V> extends HookedConversion<K, V> {
  override incoming(other: object): HashView<K, V> {
    return isIndifferent(other) ? viewOf(other) : this.unshare(copyToTable(other));
  }

  /** Rails copies the arrays of any other hash whose entries it takes. */
  override unshare(table: Table<K, V>): Table<K, V> {
    table.eachSlot((slot) => table.setAt(slot, copyArrays(table.valueAt(slot)) as V));
    return table;
  }

  /** A key has only two forms to try, so the other hash need not be converted whole. */
  override lookupIn(other: object): Lookup {
    if (this.hooks.convertKey !== Reflect.get(IndifferentHash.prototype, "convertKey"))
      return super.lookupIn(other);
    const view = storedViewOf(other);
    let converted: Lookup | undefined;
    const get = (key: unknown): unknown => {
      const underString = view.get(key);
      const underSymbol = typeof key === "string" ? view.get(stringToSymbol(key)) : ABSENT;
      if (underSymbol === ABSENT) return underString;
      if (underString === ABSENT) return underSymbol;
      // The later of the two wins, and only a full reading tells which that is.
      converted ??= super.lookupIn(other);
      return converted.get(key);
    };
    return { get };
  }
}
