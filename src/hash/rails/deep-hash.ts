import { deepDiff, type Difference } from "../../deep/diff.js";
import { flattenKeys, unflattenKeys } from "../../deep/dotted-keys.js";
import { Draft } from "../../deep/draft.js";
import { deepFreeze } from "../../deep/freeze.js";
import type { DeepMergeOptions } from "../../deep/merge-options.js";
import { mergeDeeply } from "../../deep/merge.js";
import { bury, pathTo } from "../../deep/paths.js";
import { symbolOrStringFor } from "../../deep/record-id.js";
import { deepSlice } from "../../deep/slice.js";
import type { ClashBlock, MergedValue } from "../../deep/types.js";
import { make } from "../../factories.js";
import { pick } from "../../table/convert.js";
import { writable, type TableOwner } from "../../table/owner.js";
import { checkArity, requireHash } from "../../values/calling/coerce.js";
import type { Given, HashLike, KeyOf, SpreadList, ValueOf } from "../../values/types.js";
import { viewOf } from "../../values/views/view-of.js";
import { TABLE } from "../../values/views/view.js";
import { transformed } from "../hash-transforms.js";
import { replacePart } from "../in-place.js";
import type { RubyHash } from "../ruby-hash.js";
import { RailsHash } from "./rails-hash.js";

type Merged<K, V, D, S, O = object, R = never> = RubyHash<
  K | KeyOf<S>,
  V | ValueOf<S> | MergedValue<V, ValueOf<S>, O, R>,
  D
>;

/** Operations on nested hashes and arrays as a whole. None of them runs a default proc. */
export abstract class DeepHash<out K, out V, out D> extends RailsHash<K, V, D> {
  /**
   * A copy with the other hash merged in at every depth. Where a key is on both sides and its values are not both
   * hashes, the block's answer is stored; without a block or options the other's value wins.
   * @example
   * RubyHash.from({ db: { port: 1 } }).deepMerge({ db: { user: "u" } }); // => {"db" => {"port" => 1, "user" => "u"}}
   * RubyHash.from({ tags: ["a"] }).deepMerge({ tags: ["b"] }, { arrays: "concat" }); // => {"tags" => ["a", "b"]}
   */
  deepMerge<S extends HashLike, Mine = V>(other: S): Merged<K, Given<Mine>, D, S>;
  deepMerge<S extends HashLike, R, Mine = V>(
    other: S,
    block: ClashBlock<Given<Mine>, ValueOf<S>, R>,
  ): Merged<K, Given<Mine>, D, S, object, R>;
  deepMerge<S extends HashLike, R = never, Mine = V>(
    other: S,
    options: DeepMergeOptions | undefined,
    block?: ClashBlock<Given<Mine>, ValueOf<S>, R>,
  ): Merged<K, Given<Mine>, D, S, Pick<DeepMergeOptions, "arrays" | "prefer">, Given<R>>;
  deepMerge(...args: unknown[]): unknown {
    return mergeDeeply(this, args);
  }

  /**
   * `deepMerge` into this hash. If it throws, the hash is left as it was. Nested hashes are replaced by merged copies,
   * not changed.
   * @example
   * RubyHash.from({ a: { b: 1 } }).deepMergeInPlace({ a: { b: 2 } }, (_k, x, y) => x + y); // => {"a" => {"b" => 3}}
   */
  deepMergeInPlace<S extends HashLike, Mine = V>(
    other: S,
    block?: ClashBlock<Given<Mine>, ValueOf<S>, unknown>,
  ): this;
  deepMergeInPlace<S extends HashLike, Mine = V>(
    other: S,
    options: DeepMergeOptions | undefined,
    block?: ClashBlock<Given<Mine>, ValueOf<S>, unknown>,
  ): this;
  deepMergeInPlace(other: unknown, ...rest: unknown[]): this {
    // Only the entries that the other names are merged, so that the cost does not grow with this hash.
    const theirs = requireHash(other);
    const usesBothForms = (rest[0] as DeepMergeOptions | undefined)?.keys !== undefined;
    const named: K[] = [];
    viewOf<K>(theirs).each((key) => {
      named.push(this.convertKey(key));
      if (usesBothForms) named.push(symbolOrStringFor(key) as K);
    });
    // A plain hash stands in for those entries, so that no code of a subclass's makes a copy.
    const part = make.hash(pick(writable(this), named));
    const merged = mergeDeeply(this, [theirs, ...rest], () =>
      Draft.convertingAs(this, part.dup()),
    ) as TableOwner;
    replacePart(this, part.keys(), merged[TABLE]);
    return this;
  }

  /**
   * `deepMerge` with `arrays: "override"`: lists of hashes of equal length merge position by position.
   * @example
   * RubyHash.from({ a: [{ x: 1 }] }).deepMergeOverride({ a: [{ y: 2 }] }); // => {"a" => [{"x" => 1, "y" => 2}]}
   */
  deepMergeOverride<S extends HashLike, Mine = V>(
    other: S,
  ): Merged<K, Given<Mine>, D, S, { arrays: "override" }>;
  deepMergeOverride(other: HashLike): unknown {
    return this.deepMerge(other, { arrays: "override" });
  }

  /**
   * Stores the last argument at the end of a path, making the hashes that are missing. Returns the hash.
   * @usage bury(key, ...path, value)
   * @example
   * new RubyHash().bury("db", "main", "port", 5); // => {"db" => {"main" => {"port" => 5}}}
   */
  bury(key: K, ...pathAndValue: [...path: unknown[], value: unknown]): this;
  bury<Args extends readonly unknown[]>(...pathAndValue: SpreadList<Args>): this;
  bury(...args: unknown[]): this {
    checkArity(args.length, 2, Infinity);
    bury(this, args.slice(0, -1), args.at(-1));
    return this;
  }

  /**
   * The keys and indexes that lead to the first value that is `==` to this one, or nil.
   * @example
   * RubyHash.from({ a: [0, { b: 7 }] }).pathTo(7); // => ["a", 1, "b"]
   */
  pathTo(value: unknown): [K, ...unknown[]] | undefined;
  pathTo(value: unknown): unknown {
    return pathTo(this, value);
  }

  /**
   * A flat hash in which each key is the path to a value, joined by the separator, which is `"."` unless given. Arrays
   * and empty hashes are kept as values.
   * @example
   * RubyHash.from({ a: { b: 1, c: [2] } }).flattenKeys(); // => {"a.b" => 1, "a.c" => [2]}
   */
  flattenKeys(separator: string = "."): RubyHash<string, unknown> {
    return transformed(this, flattenKeys(this, separator));
  }

  /**
   * The reverse of `flattenKeys`: it splits each key at the separator, and builds nested hashes.
   * @example
   * RubyHash.from({ "a.b": 1, "a.c": 2 }).unflattenKeys(); // => {"a" => {"b" => 1, "c" => 2}}
   */
  unflattenKeys(separator?: string): RubyHash<K, unknown>;
  unflattenKeys(separator: string = "."): unknown {
    return transformed(this, unflattenKeys(this[TABLE], separator));
  }

  /**
   * `slice` through hashes and lists of hashes. A hash among the arguments says what to keep below its keys.
   * An instance of a class is sliced by its `toHash()`, or else by its own properties.
   * @example
   * const order = RubyHash.from({ id: 1, note: "n", items: [{ sku: "a", kg: 2 }] });
   * order.deepSlice("id", { items: ["sku"] }); // => {"id" => 1, "items" => [{"sku" => "a"}]}
   */
  deepSlice(...selection: (K | object)[]): RubyHash<K, unknown>;
  deepSlice(...selection: unknown[]): unknown {
    return deepSlice(this, selection);
  }

  /**
   * What would have to be added, removed or changed to get the other hash. Arrays are compared whole.
   * @example
   * const [found] = RubyHash.from({ a: { b: 1 } }).deepDiff({ a: { b: 2 } });
   * [found?.op, found?.path, found?.before, found?.after]; // => ["change", ["a", "b"], 1, 2]
   */
  deepDiff<S extends HashLike>(other: S): Difference[] {
    return deepDiff(this, requireHash(other));
  }

  /**
   * Freezes this hash and every hash, array and `RubySet` inside it.
   * @example
   * Object.isFrozen(RubyHash.from({ a: [1] }).deepFreeze().fetch("a")); // => true
   */
  deepFreeze(): this {
    deepFreeze(this);
    return this;
  }
}
