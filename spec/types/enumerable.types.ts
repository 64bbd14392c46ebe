import { expectTypeOf } from "expect-type";
import { enumerable, float, RubyHash, RubySet, type Enumerable, type Enumerator, type Lazy } from "ruby-hash";

interface Row {
  id: number;
  name: string;
  tags: string[];
  note?: string;
}
declare const list: readonly Row[];
const rows = enumerable(list);
const numbers = enumerable([1, 2, 3]);
const stock = RubyHash.from({ pears: 3 });
type Pair = [string, number];

// Types flow with no annotation.
expectTypeOf(rows.groupBy((row) => row.id).transformValues((group) => group.length)).toEqualTypeOf<
  RubyHash<number, number>
>();
expectTypeOf(rows.indexBy((row) => row.name)).toEqualTypeOf<RubyHash<string, Row>>();
expectTypeOf(rows.toH((row) => [row.name, row.id])).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(rows.flatMap((row) => row.tags)).toEqualTypeOf<string[]>();
expectTypeOf(rows.filterMap((row) => row.id > 1 && row.note)).toEqualTypeOf<string[]>();
expectTypeOf(rows.pluck("id")).toEqualTypeOf<number[]>();
expectTypeOf(rows.pluck("id", "note")).toEqualTypeOf<[number, string | undefined][]>();
expectTypeOf(rows.pick("name")).toEqualTypeOf<string | undefined>();
expectTypeOf(rows.mergeBy("id")).toEqualTypeOf<Row[]>();
expectTypeOf(enumerable([stock]).pluck("pears")).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(enumerable([{ id: "a", n: 1 }]).mergeBy("id", (_field, a, b) => a + b)).toEqualTypeOf<
  { id: string; n: number }[]
>();
expectTypeOf(numbers.tally()).toEqualTypeOf<RubyHash<number, number>>();
expectTypeOf(numbers.indexWith(0)).toEqualTypeOf<RubyHash<number, number>>();
expectTypeOf(numbers.zip(["a"], [true])).toEqualTypeOf<[number, string | undefined, boolean | undefined][]>();
expectTypeOf(enumerable(["a"]).zip([1])).toEqualTypeOf<[string, number | undefined][]>();
expectTypeOf(numbers.union(["a"])).toEqualTypeOf<(number | string)[]>();
expectTypeOf(numbers.toSet()).toEqualTypeOf<RubySet<number>>();
expectTypeOf(enumerable([1, null]).compact()).toEqualTypeOf<number[]>();
expectTypeOf(enumerable([1, "a"]).select((item) => typeof item === "string")).toEqualTypeOf<string[]>();
expectTypeOf(enumerable(stock.map((key, n) => [n, key] as const)).toH()).toEqualTypeOf<
  RubyHash<number, string>
>();
// @ts-expect-error no such field
rows.pluck("nmae");
// @ts-expect-error a number is not iterable
enumerable(1);

// A hash yields two values, and a pair where the block takes something else too.
expectTypeOf(stock.map((key, n) => key.repeat(n))).toEqualTypeOf<string[]>();
expectTypeOf(stock.map((...pair) => pair)).toEqualTypeOf<[key: string, value: number][]>();
expectTypeOf(stock.sortBy((key, n) => [-n, key])).toEqualTypeOf<Pair[]>();
expectTypeOf(stock.sort(([, a], [, b]) => a - b)).toEqualTypeOf<Pair[]>();
expectTypeOf(stock.maxBy((_key, n) => n)).toEqualTypeOf<Pair | undefined>();
expectTypeOf(stock.maxBy(2, (_key, n) => n)).toEqualTypeOf<Pair[]>();
expectTypeOf(stock.partition((_key, n) => n > 0)).toEqualTypeOf<[Pair[], Pair[]]>();
expectTypeOf(stock.inject(0, (sum, [, n]) => sum + n)).toEqualTypeOf<number>();
expectTypeOf(
  stock.eachWithObject(new RubyHash<number, string>(), ([key, n], memo) => memo.set(n, key)),
).toEqualTypeOf<RubyHash<number, string>>();
expectTypeOf(enumerable([stock, stock]).inject((a, b) => a.merge(b))).toEqualTypeOf<
  RubyHash<string, number> | undefined
>();

// Sums.
expectTypeOf(numbers.sum()).toEqualTypeOf<number>();
expectTypeOf(stock.sum((_key, n) => n)).toEqualTypeOf<number>();
expectTypeOf(enumerable([float(1)]).sum(float(0))).toEqualTypeOf<number>();
expectTypeOf(enumerable([1n]).sum(0n)).toEqualTypeOf<bigint>();
expectTypeOf(rows.sum("", (row) => row.name)).toEqualTypeOf<string>();
expectTypeOf(rows.sum([], (row) => row.tags)).toEqualTypeOf<string[]>();
// @ts-expect-error strings need a string to start from
rows.sum((row) => row.name);

// An enumerator remembers what its method returns.
expectTypeOf(stock.eachWithIndex().map(([key, n], i) => key.repeat(n + i))).toEqualTypeOf<string[]>();
expectTypeOf(stock.each().withIndex(() => 1)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.map().withIndex(([key], i) => key + i)).toEqualTypeOf<string[]>();
expectTypeOf(stock.map().with_index(1, (_pair, i) => i)).toEqualTypeOf<number[]>();
expectTypeOf(stock.map().eachWithIndex((_pair, i) => i > 0)).toEqualTypeOf<boolean[]>();
expectTypeOf(stock.flatMap().withIndex((_pair, i) => [i])).toEqualTypeOf<number[]>();
expectTypeOf(stock.filterMap().withIndex(([key], i) => i > 0 && key)).toEqualTypeOf<string[]>();
expectTypeOf(stock.select().withIndex(([, n], i) => n > i)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.deleteIf().withIndex((_pair, i) => i > 0)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(stock.rejectInPlace().withIndex(() => true)).toEqualTypeOf<
  RubyHash<string, number> | undefined
>();
expectTypeOf(stock.transformValues().withIndex((n, i) => `${n}${i}`)).toEqualTypeOf<
  RubyHash<string, string>
>();
expectTypeOf(stock.transformKeys().withIndex((_key, i) => i)).toEqualTypeOf<RubyHash<number, number>>();
expectTypeOf(numbers.groupBy().withIndex((_n, i) => i % 2)).toEqualTypeOf<RubyHash<number, number[]>>();
expectTypeOf(
  numbers
    .map()
    .withIndex(1)
    .each((n, i) => `${n}${i}`),
).toEqualTypeOf<string[]>();
expectTypeOf(numbers.each().withIndex(1).toH()).toEqualTypeOf<RubyHash<number, number>>();
expectTypeOf(numbers.each().withObject(new RubySet<number>(), (n, seen) => seen.add(n))).toEqualTypeOf<
  RubySet<number>
>();
expectTypeOf(stock.eachSlice(2).map((pairs) => RubyHash.from(pairs))).toEqualTypeOf<
  RubyHash<string, number>[]
>();
expectTypeOf(numbers.eachCons(2).map(([a, b]) => b - a)).toEqualTypeOf<number[]>();
expectTypeOf(numbers.chunk((n) => n > 1).toArray()).toEqualTypeOf<[boolean, number[]][]>();
expectTypeOf(stock.each().select((key, n) => n > key.length)).toEqualTypeOf<Pair[]>();
expectTypeOf(numbers.eachWithIndex().select((n, i) => n > i)).toEqualTypeOf<[number, number][]>();
expectTypeOf(stock.each().next()).toEqualTypeOf<Pair>();
expectTypeOf(stock.eachKey().chain([1]).peek()).toEqualTypeOf<string | number>();
expectTypeOf(stock.each().size).toEqualTypeOf<number | undefined>();
// @ts-expect-error a change in place keeps the type of the values
stock.transformValuesInPlace().withIndex((n) => `${n}`);

// Lazy chains.
expectTypeOf(stock.lazy().map((key, n) => key.repeat(n))).toEqualTypeOf<Lazy<string>>();
expectTypeOf(
  stock
    .lazy()
    .select((_key, n) => n > 0)
    .toH(),
).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(
  numbers
    .lazy()
    .flatMap(() => rows.lazy())
    .first(2),
).toEqualTypeOf<Row[]>();
expectTypeOf(
  numbers
    .lazy()
    .withIndex()
    .map((n, i) => n * i)
    .force(),
).toEqualTypeOf<number[]>();
expectTypeOf(
  enumerable([1, null])
    .lazy()
    .compact()
    .map((n) => n + 1)
    .first(),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  enumerable([1, "a"])
    .lazy()
    .select((item) => typeof item === "string")
    .force(),
).toEqualTypeOf<string[]>();
expectTypeOf(numbers.lazy().eager().map(String)).toEqualTypeOf<string[]>();

// Sets.
expectTypeOf(new RubySet([1]).union(["a"])).toEqualTypeOf<RubySet<number | string>>();
expectTypeOf(new RubySet([1])["&"](new Set([1]))).toEqualTypeOf<RubySet<number>>();
// @ts-expect-error the members are numbers
new RubySet([1]).add("a");

// One function serves every enumerable.
export const enumerables: Enumerable<number>[] = [numbers, numbers.toSet(), stock.eachValue(), numbers.map()];
export const keys: Enumerator<string> = stock.eachKey();
export function countBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): RubyHash<K, number> {
  return enumerable(items)
    .groupBy(keyOf)
    .transformValues((group) => group.length);
}
export function sortedByValue<K, V>(hash: RubyHash<K, V>): RubyHash<K, V> {
  return enumerable(hash.sortBy((_key, value) => value)).toH();
}
