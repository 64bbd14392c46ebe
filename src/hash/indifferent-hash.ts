import { Draft } from "../deep/draft.js";
import { Rebuilder, type Rules } from "../deep/rebuilder.js";
import { convertInto } from "../deep/transform.js";
import type { DeepIndifferent } from "../deep/types.js";
import { fill } from "../table/convert.js";
import { Table } from "../table/table.js";
import { viewOf } from "../values/entries.js";
import { isObject, kindOf } from "../values/kind.js";
import { isNil } from "../values/nil.js";
import { symbolToString } from "../values/symbol.js";
import type { HashLike, KeyOf, OrUnknown, ValueOf } from "../values/types.js";
import type { DefaultProc } from "./hash-core.js";
import { hashIn, load } from "./load.js";
import { RubyHash } from "./ruby-hash.js";

type Name = string | symbol;

/** Every method reaches its entries through the table, so this is the one place that normalises. */
class IndifferentTable<K, V> extends Table<K, V> {
  override keyForm(key: unknown): unknown {
    return symbolToString(key);
  }

  override valueForm(value: V): V {
    return isObject(value) ? (new Rebuilder(NESTED).rebuild(value) as V) : value;
  }

  override fresh<Key = K, Value = V>(entries?: unknown[]): Table<Key, Value> {
    return new IndifferentTable(entries);
  }

  override adopt<Key, Value>(other: Table<Key, Value>): Table<Key, Value> {
    return other instanceof IndifferentTable ? other : fill(this.fresh<Key, Value>(), other.flat());
  }
}

function isIndifferent(source: object): boolean {
  return kindOf(source) === "hash" && viewOf(source) instanceof IndifferentTable;
}

/** Converts the hashes inside a value. An array that holds none stays the same array. */
const NESTED: Rules = {
  blankFor: (source) => Draft.into(new IndifferentHash().inherit(source)),
  keepsCycles: true,
  skip: (source) => (isIndifferent(source) ? source : undefined),
  shares: Array.isArray,
};

/**
 * Rails' `HashWithIndifferentAccess`: a symbol and its string are one key, held as the string. Hashes that
 * are stored in it become indifferent too.
 */
export class IndifferentHash<out K = string, out V = unknown, out D = V | undefined> extends RubyHash<
  K | Name,
  V,
  D
> {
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
    typeof RubyHash.withDefaultProc;

  /**
   * An empty hash, or a copy of a hash, with its default, or of a list of pairs.
   * @example
   * new IndifferentHash({ a: 1 }).get(sym("a")); // => 1
   */
  constructor(source?: Iterable<readonly [K, V]> | { readonly [key: Name]: V } | null);
  /** @internal */
  constructor(table: Table<K, V>);
  constructor(source?: unknown) {
    super(source instanceof IndifferentTable ? source : new IndifferentTable());
    if (isNil(source) || source instanceof Table) return;
    const hash = hashIn(source);
    if (hash === undefined || isIndifferent(hash)) load(this.table, hash ?? source);
    else convertInto(this, hash, NESTED);
    if (hash) this.inherit(hash);
  }

  /**
   * A plain `RubyHash` with string keys, at every depth.
   * @example
   * new IndifferentHash({ a: 1 }).toHash().get(sym("a")); // => nil
   */
  override toHash(): RubyHash<K | Name, V, D> {
    const plain = new RubyHash<K | Name, V, D>().inherit(this);
    convertInto(plain, this, { blankFor: (hash) => Draft.into(new RubyHash().inherit(hash)) });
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

  /** @internal */
  protected override derive<Key, Value>(table: Table<Key, Value>): RubyHash<Key, Value> {
    return new IndifferentHash(table) as RubyHash as RubyHash<Key, Value>;
  }
}
