import { expectTypeOf } from "expect-type";
import { KeyError, RubyHash, sym, type Enumerable } from "ruby-hash";

interface Limits {
  low: number;
  high: number;
}
declare const limits: Limits;
const stock = RubyHash.from({ pears: 3, figs: 0 });
const counts = RubyHash.withDefault<string, number>(0);

// Reading.
expectTypeOf(stock.get("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(stock.fetch("a")).toEqualTypeOf<number>();
expectTypeOf(stock.fetch("a", 0)).toEqualTypeOf<number>();
expectTypeOf(stock.fetch("a", null)).toEqualTypeOf<number | null>();
expectTypeOf(stock.fetch("a", (key) => key.toUpperCase())).toEqualTypeOf<number | string>();
expectTypeOf(stock.fetchValues("a", "b")).toEqualTypeOf<number[]>();
expectTypeOf(stock.fetchValues("a", "b", (key) => key.length)).toEqualTypeOf<number[]>();
expectTypeOf(stock.valuesAt("a")).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(stock.delete("a", () => "none")).toEqualTypeOf<number | string>();
expectTypeOf(stock.shift()).toEqualTypeOf<[string, number] | undefined>();
expectTypeOf(stock.key(3)).toEqualTypeOf<string | undefined>();
expectTypeOf(["a"].map(counts.toProc())).toEqualTypeOf<number[]>();
expectTypeOf(RubyHash.from({ a: [{ b: 1 }] }).dig("a", 0, "b")).toEqualTypeOf<number | undefined>();
expectTypeOf(RubyHash.deepFrom({ a: [{ b: 1 }] }).dig("a", 0, "b")).toEqualTypeOf<number | undefined>();
expectTypeOf(stock.has(sym("figs"))).toEqualTypeOf<boolean>();
// @ts-expect-error a symbol is not a string
stock.get(sym("figs"));

// What a missing key gives, and which results keep it.
expectTypeOf(counts).toEqualTypeOf<RubyHash<string, number, number>>();
expectTypeOf(counts.get("a")).toEqualTypeOf<number>();
expectTypeOf(counts.merge({ a: 1 }).get("a")).toEqualTypeOf<number>();
expectTypeOf(counts.dup().get("a")).toEqualTypeOf<number>();
expectTypeOf(counts.compact().get("a")).toEqualTypeOf<number>();
expectTypeOf(counts.deepMerge({ a: 1 }).get("a")).toEqualTypeOf<number>();
expectTypeOf(counts.select(() => true).get("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(counts.slice("a").get("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(counts.except("a").get("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(counts.transformValues(String).get("a")).toEqualTypeOf<string | undefined>();
expectTypeOf(counts.transformKeys(Number).get(1)).toEqualTypeOf<number | undefined>();
const visits = RubyHash.withDefault<[number, number], number>(0);
visits.set([1, 2], visits.get([1, 2]) + 1);
RubyHash.withDefault(0).set("a", 1);
RubyHash.withDefault(false).set("a", true);

// A default proc ends in store, not in set.
RubyHash.withDefaultProc<string, number[]>((h, key) => h.store(key, []))
  .get("a")
  .push(1);
RubyHash.withDefaultProc<number, number>((h, n) => h.store(n, n < 2 ? n : h.get(n - 1) + h.get(n - 2)));
// @ts-expect-error set returns the hash
RubyHash.withDefaultProc<string, number[]>((h, key) => h.set(key, []));
// @ts-expect-error set returns the hash
RubyHash.new<string, number[]>((h, key) => h.set(key, []));
// @ts-expect-error set returns the hash
stock.setDefaultProc((h, key) => h.set(key, 0));
type Tree = RubyHash<string, Tree, Tree>;
const tree = (): Tree => RubyHash.withDefaultProc<string, Tree>((h, key) => h.store(key, tree()));
expectTypeOf(tree().get("a").get("b")).toEqualTypeOf<Tree>();

// Assignability.
export const plain: RubyHash<string, number> = counts;
export const anyHashes: RubyHash<unknown, unknown>[] = [stock, counts, visits, tree()];
export const pairs: Enumerable<[string, number], [string, number]> = stock;
export const iterable: Iterable<[string, number]> = stock;
// @ts-expect-error it has no default
export const withDefault: RubyHash<string, number, number> = stock;
// @ts-expect-error the values are numbers
export const strings: RubyHash<string, string> = stock;

// Filters and transforms.
const mixed = RubyHash.from({ a: 1, b: "x", c: null });
expectTypeOf(mixed.compact().fetch("a")).toEqualTypeOf<number | string>();
expectTypeOf(mixed.compactBlank().fetch("a")).toEqualTypeOf<number | string>();
expectTypeOf(mixed.select((_key, value) => typeof value === "number")).toEqualTypeOf<
  RubyHash<string, number>
>();
expectTypeOf(stock.selectInPlace(() => true)).toEqualTypeOf<RubyHash<string, number> | undefined>();
expectTypeOf(stock.invert()).toEqualTypeOf<RubyHash<number, string>>();
expectTypeOf(stock.transformKeys({ pears: "apples" })).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.transformKeys({ pears: sym("a") }, sym)).toEqualTypeOf<RubyHash<symbol, number>>();
expectTypeOf(stock.symbolizeKeys()).toEqualTypeOf<RubyHash<symbol, number>>();
expectTypeOf(stock.toH()).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.toH((key, n) => [n, [key]])).toEqualTypeOf<RubyHash<number, string[]>>();
// @ts-expect-error a change in place keeps the type of the values
stock.transformValuesInPlace(String);

// Merging.
expectTypeOf(stock.merge({ a: "x" }).fetch("a")).toEqualTypeOf<number | string>();
expectTypeOf(stock.merge({})).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.merge(limits)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.merge(new Map([[1, 2]])).keys()).toEqualTypeOf<(string | number)[]>();
expectTypeOf(stock.merge(counts, (_key, a, b) => a + b)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.merge(counts, limits, (_key, a, b) => a + b)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.merge(...[counts, counts])).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.reverseMerge(limits)).toEqualTypeOf<RubyHash<string, number>>();
stock.mergeInPlace(limits).mergeInPlace(counts, { a: 1 }).replace(limits).reverseMergeInPlace(limits);
stock.mergeInPlace(limits, (_key, a, b) => a + b).mergeInPlace(counts, { a: 1 }, (_key, a, b) => a + b);
// @ts-expect-error the values are numbers
stock.mergeInPlace({ a: "x" });
// @ts-expect-error the values are numbers
stock.mergeInPlace(RubyHash.from({ a: "x" }));
// @ts-expect-error pairs are no hash
stock.merge([["a", 1]]);

// Code that is generic in the keys and values.
export function increment<K>(hash: RubyHash<K, number>, key: K): RubyHash<K, number> {
  return hash.set(key, hash.fetch(key, 0) + 1);
}
export function combine<K, V>(a: RubyHash<K, V>, b: RubyHash<K, V>): RubyHash<K, V> {
  return a.merge(b);
}
export function keepMine<K, V>(a: RubyHash<K, V>, b: RubyHash<K, V>): RubyHash<K, V> {
  return a.merge(b, (_key, mine) => mine);
}
export function absorb<K, V>(a: RubyHash<K, V>, b: RubyHash<K, V>): RubyHash<K, V> {
  return a.mergeInPlace(b).replace(b).toH();
}
export function fromMap<K, V>(map: Map<K, V>): RubyHash<K, V> {
  return RubyHash.from(map);
}
export function fromObject<V>(object: Record<string, V>): RubyHash<string, V> {
  return RubyHash.from(object);
}

// Ruby's spellings have the same types.
expectTypeOf(counts["[]"]("a")).toEqualTypeOf<number>();
expectTypeOf(stock["[]="]("a", 1)).toEqualTypeOf<number>();
expectTypeOf(stock["merge!"]({ figs: 1 })).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.transform_values((n) => n > 0)).toEqualTypeOf<RubyHash<string, boolean>>();
expectTypeOf(stock["default_proc="]((_h, key) => key.length)).toBeFunction();
// @ts-expect-error the values are numbers
stock["[]="]("a", "x");

// For JS.
expectTypeOf(new Map(stock)).toEqualTypeOf<Map<string, number>>();
expectTypeOf([...stock]).toEqualTypeOf<[string, number][]>();
expectTypeOf(stock.toObject()).toEqualTypeOf<Record<string, number>>();
expectTypeOf(RubyHash.deepFrom({ a: { b: 1 } }).toObject({ deep: true }).a.b).toEqualTypeOf<number>();
expectTypeOf(stock).not.toHaveProperty("then");
expectTypeOf(stock).not.toHaveProperty("forEach");
expectTypeOf(stock).not.toHaveProperty("table");
expectTypeOf(new KeyError().key).toBeUnknown();
export function sizeOf(value: unknown): number {
  return value instanceof RubyHash ? value.size : 0;
}
// @ts-expect-error size is read only
stock.size = 0;
