import { asJson, type AsJsonOptions } from "../../deep/as-json.js";
import { deepDup } from "../../deep/dup.js";
import { toQuery } from "../../deep/query.js";
import { deepRenameKeys, deepTransformKeys, deepTransformValues } from "../../deep/transform.js";
import type { DeepIndifferent, DeepKey, DeepRetyped, Leaf } from "../../deep/types.js";
import { isAmong } from "../../enumerable/records.js";
import { ArgumentError } from "../../errors.js";
import { make } from "../../factories.js";
import { hasSpecies, runAs } from "../../subclassing/index.js";
import { fill } from "../../table/convert.js";
import { isIndifferent, RESULT, writable, type TableOwner } from "../../table/owner.js";
import { Table } from "../../table/table.js";
import { requireBlock } from "../../values/calling/block.js";
import { describeType, requireHash } from "../../values/calling/coerce.js";
import { list } from "../../values/calling/options.js";
import { equals } from "../../values/comparing/equality.js";
import { kindOf } from "../../values/kind.js";
import { flatten } from "../../values/nesting/flatten.js";
import { inspect, toS } from "../../values/printing/inspect.js";
import { isBlank } from "../../values/scalars/blank.js";
import { isNil, type Nil } from "../../values/scalars/nil.js";
import { stringToSymbol } from "../../values/scalars/symbol.js";
import type { Given, HashLike, KeyOf, ValueOf } from "../../values/types.js";
import { viewOf } from "../../values/views/view-of.js";
import { CONVERSION, TABLE } from "../../values/views/view.js";
import type { Converting } from "../conversion.js";
import { inheritDefault } from "../defaults.js";
import type { Fitting } from "../hash-core.js";
import { HashTransforms, transformed } from "../hash-transforms.js";
import { become, renameKeys } from "../in-place.js";
import type { RubyHash } from "../ruby-hash.js";
import type { IndifferentHash } from "./indifferent-hash.js";

type Symbolized<K> = K extends string ? symbol : K;

/** ActiveSupport's additions to Hash. A bang form whose types change returns the hash under its new type. */
export abstract class RailsHash<out K, out V, out D> extends HashTransforms<K, V, D> {
  /**
   * A hash with each key as a string.
   * @example
   * RubyHash.of(sym("a"), 1, 2, 3).stringifyKeys(); // => {"a" => 1, "2" => 3}
   */
  stringifyKeys(): RubyHash<string, V> {
    return this.transformKeys(toS);
  }

  /**
   * Turns each key into a string.
   * @example
   * RubyHash.of(sym("a"), 1).stringifyKeysInPlace(); // => {"a" => 1}
   */
  stringifyKeysInPlace(): RubyHash<string, V, D>;
  stringifyKeysInPlace(): unknown {
    renameKeys(this, toS);
    return this;
  }

  /**
   * A hash with each string key as a symbol.
   * @example
   * RubyHash.from({ a: 1 }).symbolizeKeys(); // => {a: 1}
   */
  symbolizeKeys<Key = K>(): RubyHash<Symbolized<Given<Key>>, V>;
  symbolizeKeys(): unknown {
    const hash = this.toHash();
    return (hasSpecies(hash) && !keepsSymbols(hash) ? hash.toH() : hash).transformKeys(stringToSymbol);
  }

  /**
   * Turns each string key into a symbol.
   * @example
   * RubyHash.from({ a: 1 }).symbolizeKeysInPlace(); // => {a: 1}
   */
  symbolizeKeysInPlace<Key = K>(): RubyHash<Symbolized<Given<Key>>, V, D>;
  symbolizeKeysInPlace(): unknown {
    renameKeys(this, stringToSymbol);
    return this;
  }

  /**
   * The same as `symbolizeKeysInPlace`, except that it leaves an `IndifferentHash` as it is.
   * @example
   * RubyHash.from({ a: 1 }).toOptionsInPlace(); // => {a: 1}
   */
  toOptionsInPlace<Key = K>(): RubyHash<Symbolized<Given<Key>>, V, D>;
  toOptionsInPlace(): unknown {
    return isIndifferent(this) ? this : this.symbolizeKeysInPlace();
  }

  /**
   * A copy with the block's answer for each key, through nested hashes and arrays.
   * @example
   * RubyHash.from({ a: [{ b: 1 }] }).deepTransformKeys((k) => k.toUpperCase()); // => {"A" => [{"B" => 1}]}
   */
  deepTransformKeys<R, Value = V>(
    block: (key: K | DeepKey<Given<Value>>) => R,
  ): RubyHash<R, DeepRetyped<Given<Value>, R, never>>;
  deepTransformKeys(block: (key: unknown) => unknown): unknown {
    const result = deepTransformKeys(this, requireBlock(block), hasSpecies) as TableOwner;
    return hasSpecies(this) ? result : transformed(this, result[TABLE]);
  }

  /**
   * Replaces each key at every depth. Nested hashes are replaced by copies, not changed.
   * @example
   * RubyHash.from({ a: { b: 1 } }).deepTransformKeysInPlace((k) => k + k); // => {"aa" => {"bb" => 1}}
   */
  deepTransformKeysInPlace<R, Value = V>(
    block: (key: K | DeepKey<Given<Value>>) => R,
  ): RubyHash<R, DeepRetyped<Given<Value>, R, never>, D>;
  deepTransformKeysInPlace(block: (key: unknown) => unknown): unknown {
    return become(this, () => deepRenameKeys(this, requireBlock(block)));
  }

  /**
   * `stringifyKeys` at every depth.
   * @example
   * RubyHash.of(sym("a"), RubyHash.of(sym("b"), 1)).deepStringifyKeys(); // => {"a" => {"b" => 1}}
   */
  deepStringifyKeys<Value = V>(): RubyHash<string, DeepRetyped<Given<Value>, string, never>>;
  deepStringifyKeys(): unknown {
    return this.deepTransformKeys(toS);
  }

  /**
   * `stringifyKeysInPlace` at every depth.
   * @example
   * RubyHash.of(1, RubyHash.of(2, 3)).deepStringifyKeysInPlace(); // => {"1" => {"2" => 3}}
   */
  deepStringifyKeysInPlace<Value = V>(): RubyHash<string, DeepRetyped<Given<Value>, string, never>, D>;
  deepStringifyKeysInPlace(): unknown {
    return this.deepTransformKeysInPlace(toS);
  }

  /**
   * `symbolizeKeys` at every depth.
   * @example
   * RubyHash.from({ a: { b: 1 } }).deepSymbolizeKeys(); // => {a: {b: 1}}
   */
  deepSymbolizeKeys<Key = K, Value = V>(): RubyHash<
    Symbolized<Given<Key>>,
    DeepRetyped<Given<Value>, Symbolized<DeepKey<Given<Value>>>, never>
  >;
  deepSymbolizeKeys(): unknown {
    return deepTransformKeys(this, stringToSymbol, (hash) => hasSpecies(hash) && keepsSymbols(hash));
  }

  /**
   * `symbolizeKeysInPlace` at every depth. As in Rails, an `IndifferentHash` inside keeps its string keys.
   * @example
   * RubyHash.from({ a: { b: 1 } }).deepSymbolizeKeysInPlace(); // => {a: {b: 1}}
   */
  deepSymbolizeKeysInPlace<Key = K, Value = V>(): RubyHash<
    Symbolized<Given<Key>>,
    DeepRetyped<Given<Value>, Symbolized<DeepKey<Given<Value>>>, never, true>,
    D
  >;
  deepSymbolizeKeysInPlace(): unknown {
    return this.deepTransformKeysInPlace(stringToSymbol);
  }

  /**
   * A copy with the block's answer for each value that is neither a hash nor an array.
   * @example
   * RubyHash.from({ a: [1, { b: 2 }] }).deepTransformValues((n) => n * 10); // => {"a" => [10, {"b" => 20}]}
   */
  deepTransformValues<R, Value = V>(
    block: (value: Leaf<Given<Value>>) => R,
  ): RubyHash<K, DeepRetyped<Given<Value>, never, R>>;
  deepTransformValues(block: (value: unknown) => unknown): unknown {
    return deepTransformValues(this, requireBlock(block));
  }

  /**
   * `deepTransformValues` on this hash itself. Nested hashes and arrays are replaced by copies, not changed.
   * @example
   * RubyHash.from({ a: [1] }).deepTransformValuesInPlace(String); // => {"a" => ["1"]}
   */
  deepTransformValuesInPlace<R, Value = V>(
    block: (value: Leaf<Given<Value>>) => R,
  ): RubyHash<K, DeepRetyped<Given<Value>, never, R>, D>;
  deepTransformValuesInPlace(block: (value: unknown) => unknown): unknown {
    writable(this);
    const entries = this.deepTransformValues(block)[TABLE].snapshot();
    writable(this);
    fill(viewOf(this), entries);
    return this;
  }

  /**
   * A copy that shares no hash or array with this one. Cycles are kept.
   * @example
   * const original = RubyHash.from({ a: [1] });
   * original.deepDup().fetch("a").push(2);
   * original; // => {"a" => [1]}
   */
  deepDup(): this {
    return deepDup(this);
  }

  /**
   * A hash in which the other hash supplies the keys that this one lacks. It is `other.merge(this)`.
   * @example
   * RubyHash.from({ size: 9 }).reverseMerge({ size: 1, ink: 2 }); // => {"size" => 9, "ink" => 2}
   */
  reverseMerge<S extends HashLike>(other: S): RubyHash<K | KeyOf<S>, V | ValueOf<S>>;
  reverseMerge(other: unknown): unknown {
    const defaults = requireHash(other);
    const conversion = this[CONVERSION]();
    // A side that converts its keys must do so for both, or one key could end up there in two forms.
    if (conversion.isNone && kindOf(defaults) === "hash" && !(defaults as RubyHash)[CONVERSION]().isNone) {
      return (defaults as RubyHash).merge(this);
    }
    const table = fill(conversion.tableOf(defaults), this[TABLE].snapshot());
    const derived = this[RESULT](table, "derived");
    // The result goes on converting, for which it may need the subclass.
    const result = hasSpecies(this) || conversion.accepts(derived) ? derived : this[RESULT](table, "copy");
    return inheritDefault(result, defaults);
  }

  /**
   * Replaces this hash with what `reverseMerge` gives.
   * @example
   * RubyHash.from({ size: 9 }).reverseMergeInPlace({ ink: 2 }); // => {"ink" => 2, "size" => 9}
   */
  reverseMergeInPlace<S extends Fitting<S, K, V>>(other: S): this;
  reverseMergeInPlace(other: object): this {
    writable(this);
    return this.replace(this.reverseMerge(other) as RubyHash<K, V>);
  }

  /**
   * Keeps only the given keys, and returns a hash of the entries that it removed.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).sliceInPlace("a"); // => {"b" => 2}
   */
  sliceInPlace(...keys: K[]): RubyHash<K, V> {
    const removed = this.except(...keys);
    become(this, () => this.slice(...keys));
    return removed;
  }

  /**
   * Removes the given keys, and returns the hash.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).exceptInPlace("a"); // => {"b" => 2}
   */
  exceptInPlace(...keys: K[]): this {
    for (const key of keys) this.delete(key);
    return this;
  }

  /**
   * Removes the given keys, and returns a hash of the entries that it removed.
   * @example
   * RubyHash.from({ a: 1, b: 2 }).extractInPlace("a", "z"); // => {"a" => 1}
   */
  extractInPlace(...keys: K[]): RubyHash<K, V> {
    const removed = this.slice(...keys);
    removed.eachKey((key) => this.delete(key));
    return removed;
  }

  /**
   * A hash without the blank values: nil, `false`, white space, and empty arrays, hashes and sets.
   * @example
   * RubyHash.from({ a: " ", b: [], c: 0 }).compactBlank(); // => {"c" => 0}
   */
  compactBlank<Value = V>(): RubyHash<K, Exclude<Given<Value>, Nil | false>>;
  compactBlank(): unknown {
    return this.reject((_key, value) => isBlank(value));
  }

  /**
   * Removes the blank values, and returns the hash.
   * @example
   * RubyHash.from({ a: "", b: 1 }).compactBlankInPlace(); // => {"b" => 1}
   */
  compactBlankInPlace(): this {
    return this.deleteIf((_key, value) => isBlank(value));
  }

  /**
   * Throws an `ArgumentError` for the first key that is not among those given.
   * @example
   * RubyHash.from({ z: 1 }).assertValidKeys("a"); // throws ArgumentError: Unknown key: "z". Valid keys are: "a"
   */
  assertValidKeys(...keys: unknown[]): this {
    const valid = flatten(keys, -1);
    const known = new Table();
    for (const key of valid) known.set(this.convertKey(key as K), true);
    return this.eachKey((key) => {
      if (known.has(key) || valid.some((candidate) => equals(candidate, key))) return;
      throw new ArgumentError(`Unknown key: ${inspect(key)}. Valid keys are: ${list(valid)}`);
    });
  }

  /**
   * Whether there are no entries.
   * @example
   * new RubyHash().isBlank(); // => true
   */
  isBlank(): boolean {
    return this.isEmpty();
  }

  /**
   * Whether there are entries.
   * @example
   * RubyHash.from({ a: null }).isPresent(); // => true
   */
  isPresent(): boolean {
    return !this.isBlank();
  }

  /**
   * The hash itself, or nil if it is empty.
   * @example
   * new RubyHash().presence(); // => nil
   */
  presence(): this | undefined {
    return this.isPresent() ? this : undefined;
  }

  /**
   * Whether the key is missing.
   * @example
   * RubyHash.from({ a: 1 }).excludes("b"); // => true
   */
  excludes(key: unknown): boolean {
    return !this.has(key);
  }

  /**
   * Like `except`, but the keys may also be given in an array.
   * @example
   * RubyHash.from({ a: 1, b: 2, c: 3 }).excluding("a", ["c"]); // => {"b" => 2}
   */
  excluding(...keys: (K | readonly K[])[]): RubyHash<K, V> {
    const isUnwanted = isAmong(keys, (key) => this.convertKey(key as K));
    return this.reject((key) => isUnwanted(key));
  }

  /**
   * The hash as a URL's query string, with Rails' order and escaping. A namespace goes before each key.
   * @example
   * RubyHash.from({ q: "a b", ids: [1, 2] }).toQuery(); // => "ids%5B%5D=1&ids%5B%5D=2&q=a+b"
   */
  toQuery(namespace?: string | symbol | null): string {
    if (!isNil(namespace) && typeof namespace !== "string" && typeof namespace !== "symbol") {
      throw new TypeError(`the namespace must be a string or a symbol, not ${describeType(namespace)}`);
    }
    return toQuery(this, namespace);
  }

  /**
   * A copy with string keys and only what JSON can hold, as the function `asJson` gives.
   * @example
   * RubyHash.from({ id: 1, role: sym("admin"), pin: 7 }).asJson({ except: "pin" }); // => {"id" => 1, "role" => "admin"}
   */
  asJson(options?: AsJsonOptions | null): RubyHash<string, unknown> {
    return runAs(this, "asJson", () => asJson(this, options)) as RubyHash<string, unknown>;
  }

  /**
   * A copy in which a symbol and its string are one key, at every depth.
   * @example
   * RubyHash.from({ a: { b: 1 } }).withIndifferentAccess().dig(sym("a"), sym("b")); // => 1
   */
  withIndifferentAccess<Value = V>(): IndifferentHash<K, DeepIndifferent<Given<Value>>>;
  withIndifferentAccess(): unknown {
    return make.indifferentHash(this);
  }
}

/** A class that converts its keys might turn symbols back into strings, so its symbolized form is a plain hash. */
function keepsSymbols(hash: object): boolean {
  return (hash as Converting)[CONVERSION]().isNone;
}
