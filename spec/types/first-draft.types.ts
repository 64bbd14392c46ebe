import { expectTypeOf } from "expect-type";
import { compare, enumerable, IndifferentHash, RubyHash, RubySet, sym } from "ruby-hash";

// compare suits a native sort wherever the values have an order.
["b", "a"].sort(compare);
[2, 1].sort(compare);
[new Date()].sort(compare);
[{ n: 1 }].sort((a, b) => compare(a.n, b.n));
// @ts-expect-error a string and a number have no order
["b", 1].sort(compare);

// store gives nil only if it is given nil.
const nullable = new RubyHash<string, number | null>();
expectTypeOf(nullable.store("a", 1)).toEqualTypeOf<number>();
expectTypeOf(nullable.store("a", null)).toEqualTypeOf<number | null>();
new RubyHash<string, number[]>().store("a", []).push(1);
new RubyHash<string, RubyHash<string, number, number>>().store("a", RubyHash.withDefault(0));
// @ts-expect-error the values are numbers
nullable.store("a", "x");
export const storeAny = <V>(hash: RubyHash<string, V>, value: V): V => hash.store("a", value);
export class Stored extends RubyHash<string, number | null> {
  override store(key: string, value: number | null): number | null {
    return super.store(key, value);
  }
}

// A default proc may give nil where the values may not.
const squares = RubyHash.withDefaultProc<number, number, number | undefined>((h, n) =>
  n < 0 ? undefined : h.store(n, n * n),
);
expectTypeOf(squares.get(1)).toEqualTypeOf<number | undefined>();
expectTypeOf(squares.values()).toEqualTypeOf<number[]>();
expectTypeOf(IndifferentHash.withDefaultProc<string, number, null>(() => null).get(sym("a"))).toEqualTypeOf<
  number | null
>();

// Folds.
expectTypeOf(enumerable([1n]).inject(0, "+")).toEqualTypeOf<number | bigint>();
expectTypeOf(enumerable([1]).inject(0, "+")).toEqualTypeOf<number>();
declare class Money {
  "+"(other: Money): Money;
}
expectTypeOf(enumerable([new Money()]).sum(new Money())).toEqualTypeOf<Money>();
// @ts-expect-error the block gives no Money
enumerable([1]).sum(new Money(), (n) => n);
expectTypeOf(enumerable([{ n: 1 }]).minimum((row) => row.n)).toEqualTypeOf<number | undefined>();
expectTypeOf(enumerable([{ n: 1 }]).inOrderOf((row) => row.n, [1])).toEqualTypeOf<{ n: number }[]>();

// Methods that change what a container holds.
expectTypeOf(RubySet.of(RubySet.of(1)).flattenInPlace()).toEqualTypeOf<RubySet<number> | undefined>();
class Tags extends RubySet<string> {
  override flattenInPlace(): this | undefined {
    return super.flattenInPlace();
  }
}
expectTypeOf(new Tags().flattenInPlace()).toEqualTypeOf<Tags | undefined>();
const records = new IndifferentHash<string, { n: number }>();
expectTypeOf(records.getOrStore("a", () => ({ n: 1 })).fetch("n")).toEqualTypeOf<number>();
new IndifferentHash<string, number[]>().getOrStore("a", () => []).push(1);
const symbolized = RubyHash.of("u", IndifferentHash.from({ id: 1 })).deepSymbolizeKeysInPlace();
expectTypeOf(symbolized.fetch(sym("u"))).toEqualTypeOf<IndifferentHash<string, number>>();
expectTypeOf(RubyHash.of("u", RubyHash.of("id", 1)).deepSymbolizeKeysInPlace().values()).toEqualTypeOf<
  RubyHash<symbol, number>[]
>();
