import { expectTypeOf } from "expect-type";
import {
  Data,
  digAs,
  enumerable,
  Enumerator,
  IndifferentHash,
  isA,
  isTruthy,
  KeyError,
  matches,
  range,
  RubyHash,
  RubyRange,
  RubySet,
  sym,
  type RubyFloat,
} from "ruby-hash";

declare const anything: unknown;

// isA narrows to unknown contents, never to any.
if (isA(anything, RubyHash)) expectTypeOf(anything.get("a")).toBeUnknown();
if (isA(anything, IndifferentHash)) expectTypeOf(anything.get("a")).toBeUnknown();
if (isA(anything, RubySet)) expectTypeOf(anything).toEqualTypeOf<RubySet<unknown>>();
if (isA(anything, RubyRange)) expectTypeOf(anything.begin).toBeUnknown();
if (isA(anything, Array)) expectTypeOf(anything).toEqualTypeOf<unknown[]>();
if (isA(anything, Map)) expectTypeOf(anything).toEqualTypeOf<Map<unknown, unknown>>();
if (isA(anything, Set)) expectTypeOf(anything).toEqualTypeOf<Set<unknown>>();
if (isA(anything, Symbol)) expectTypeOf(anything).toBeSymbol();
if (isA(anything, Date)) expectTypeOf(anything).toEqualTypeOf<Date>();
if (isA(anything, KeyError)) expectTypeOf(anything.key).toBeUnknown();
if (isA(anything, Data)) expectTypeOf(anything.inspect()).toBeString();
expectTypeOf(digAs(Number, anything, "db", "port")).toBeNumber();
expectTypeOf(digAs(RubyHash, anything).fetch("a")).toBeUnknown();
// @ts-expect-error a value of unknown type has no fields
export const port = digAs(RubyHash, anything).get("db").port;

declare const either: RubyHash<string, number> | string;
expectTypeOf(isA(either, RubyHash) ? either.fetch("a") : either).toEqualTypeOf<number | string>();
declare const maybe: number | false | undefined;
expectTypeOf(isTruthy(maybe) ? maybe : 0).toBeNumber();
export const isFalse = !isTruthy(anything) && anything === false;

// Patterns
const mixed = enumerable([1, "a", null]);
expectTypeOf(mixed.grep(String)).toEqualTypeOf<string[]>();
expectTypeOf(mixed.grep(Number, (n) => n + 1)).toEqualTypeOf<number[]>();
expectTypeOf(
  mixed
    .lazy()
    .grep(String)
    .map((word) => word.length)
    .first(),
).toEqualTypeOf<number | undefined>();
expectTypeOf(enumerable([anything]).grep(String)).toEqualTypeOf<string[]>();
expectTypeOf(enumerable([anything]).grep(Number)).toEqualTypeOf<(number | bigint | RubyFloat)[]>();
expectTypeOf(enumerable([1, 2]).grep((n) => n > 1)).toEqualTypeOf<number[]>();
expectTypeOf(
  enumerable([1, 2]).grepV(
    (n) => n > 1,
    (n) => `${n}`,
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  enumerable([1, 2]).grep(
    (n) => n > 1,
    (n) => n.toFixed(),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(mixed.grep((item) => typeof item === "string")).toEqualTypeOf<string[]>();
expectTypeOf(enumerable([1]).grep(range(1, 5))).toEqualTypeOf<number[]>();
expectTypeOf(RubyHash.from({ a: 1 }).grep(Array, (key, n) => key.repeat(n))).toEqualTypeOf<string[]>();
mixed.all(RubyHash);
mixed.any(RubySet.of(1));
mixed.sliceBefore(new Set([1]));
matches((n) => n > 1, 2);

// Data
class Point extends Data.define("x", "y")<[number, number]> {
  moved(by: Point): Point {
    return this.with({ x: this.x + by.x, y: this.y + by.y });
  }
}
class Pet extends Data.define("name", "age")<[string, number | undefined]> {}
const point = new Point(1, 2);
expectTypeOf(point.x).toBeNumber();
expectTypeOf(point.with({ y: 3 }).moved(point)).toEqualTypeOf<Point>();
expectTypeOf(point.to_h()).toEqualTypeOf<RubyHash<symbol, number>>();
expectTypeOf(new Pet("Rex", 3).name).toBeString();
expectTypeOf(enumerable([point, "a"]).grep(Point)).toEqualTypeOf<Point[]>();
// @ts-expect-error too few members
new Point(1);
// @ts-expect-error the types must be as many as the names
export class Short extends Data.define("x", "y")<[number]> {}
// @ts-expect-error members are read-only
point.x = 2;
// @ts-expect-error no such member
point.with({ z: 1 });
// @ts-expect-error a name is a string
new Pet("Rex", 3).with({ name: 1 });

// getOrStore and increment
expectTypeOf(new RubyHash<string, number[]>().getOrStore("a", () => [])).toEqualTypeOf<number[]>();
expectTypeOf(new RubyHash<string, boolean>().get_or_store("a", () => false)).toBeBoolean();
expectTypeOf(new RubyHash<string, number>().increment("a")).toBeNumber();
expectTypeOf(RubyHash.withDefault<string, bigint>(0n).increment("a")).toBeBigInt();
expectTypeOf(new RubyHash<string, bigint>().increment("a", 1n)).toBeBigInt();
// @ts-expect-error the values are no numbers
new RubyHash<string, string>().increment("a");
const server = RubyHash.record({ host: "x", hits: 1 });
expectTypeOf(server.increment("hits")).toBeNumber();
expectTypeOf(server.getOrStore("host", () => "y")).toBeString();
// @ts-expect-error a host is no number
server.increment("host");
// @ts-expect-error a host is no number
server.getOrStore("host", () => 1);

// Ranges, sets and enumerators
expectTypeOf(
  range(1, null)
    .lazy()
    .map((n) => n * 2)
    .first(2),
).toEqualTypeOf<number[]>();
expectTypeOf(range(1, 9).step(2).toArray()).toEqualTypeOf<number[]>();
expectTypeOf(range(1, 9).inject(sym("+"))).toEqualTypeOf<number | undefined>();
expectTypeOf(range(1, 9).inject(1n, sym("*"))).toBeBigInt();
expectTypeOf(enumerable([[1]]).inject([], sym("|"))).toEqualTypeOf<number[]>();
// @ts-expect-error the ends do not compare
range(1, "a");
expectTypeOf(RubySet.of(1, 2)).toEqualTypeOf<RubySet<number>>();
expectTypeOf(RubySet.of(1, "a").toArray()).toEqualTypeOf<(number | string)[]>();
expectTypeOf(new RubySet(["a"], (word) => word.length)).toEqualTypeOf<RubySet<number>>();
expectTypeOf(RubySet.of(RubySet.of(1)).flatten()).toEqualTypeOf<RubySet<number>>();
expectTypeOf(RubySet.of(1).union(["a"])).toEqualTypeOf<RubySet<number | string>>();
expectTypeOf(Enumerator.produce(1, (n) => n * 2).next()).toBeNumber();
expectTypeOf(Enumerator.product([1], ["a"]).next()).toEqualTypeOf<[number, string]>();
expectTypeOf(
  Enumerator.new(function* () {
    yield "a";
  }).next(),
).toBeString();

// A subclass of RubySet keeps its type, and may still override with its own.
class Tags extends RubySet<string> {
  label(): string {
    return this.join(" ");
  }
}
expectTypeOf(new Tags().dup().union(["a"]).difference(["b"]).intersection(["a"]).label()).toBeString();
export class Copied extends RubySet<string> {
  override dup(): Copied {
    return new Copied(this);
  }
  override union<U>(other: Iterable<U>): RubySet<string | U> {
    return new RubySet([...this, ...other]);
  }
}

class Headers extends RubyHash<string, string> {
  protected override convertKey(name: string): string {
    return name.toLowerCase();
  }
}
// @ts-expect-error it is only there to be overridden
new Headers().convertKey("a");

// A path may be spread from an array, and dig may be overridden.
const path = "a.b".split(".");
expectTypeOf(new RubyHash<string, number>().bury(...path, 1).dig(...path)).toBeUnknown();
export class Dotted extends RubyHash<string, unknown> {
  override dig(dotted: string, ...rest: unknown[]): unknown {
    return super.dig(...dotted.split("."), ...rest);
  }
}

declare const node: { parent?: typeof node };
Enumerator.produce(node, (child) => child.parent).takeWhile(isTruthy);
expectTypeOf(enumerable([point]).maximum("hashCode")).toEqualTypeOf<number | undefined>();
