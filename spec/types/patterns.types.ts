import { expectTypeOf } from "expect-type";
import {
  caseOf,
  Data,
  destructure,
  enumerable,
  isA,
  NoMatchingPatternKeyError,
  p,
  pattern,
  pp,
  range,
  RubyHash,
  RubySet,
} from "ruby-hash";

declare const parsed: unknown;
class Point extends Data.define("x", "y")<[number, number]> {}

// Hashes and arrays
expectTypeOf(destructure(parsed, { db: { host: String, port: Number }, on: Boolean })).toEqualTypeOf<{
  db: { host: string; port: number };
  on: boolean;
}>();
expectTypeOf(destructure(parsed, [String, [Number]])).toEqualTypeOf<[string, [number]]>();
expectTypeOf(destructure(parsed, [String, pattern.rest])).toEqualTypeOf<[string, ...unknown[]]>();
expectTypeOf(destructure(parsed, [String, pattern.rest, Number])).toEqualTypeOf<
  [string, ...unknown[], number]
>();
expectTypeOf(destructure(parsed, [pattern.any, Number])).toEqualTypeOf<[unknown, number]>();
expectTypeOf(destructure(parsed, [])).toEqualTypeOf<[]>();
expectTypeOf(destructure(parsed, { "~found": Number, "===": Boolean })).toEqualTypeOf<{
  "~found": number;
  "===": boolean;
}>();
// @ts-expect-error: the shape does not name it
void destructure(parsed, { a: Number }).b;

// What goes to matches
const isEven = (value: unknown): value is number => typeof value === "number" && value % 2 === 0;
const leaves = destructure(parsed, {
  kind: "circle",
  nil: null,
  port: range(1, 9),
  word: /a/,
  member: RubySet.of<string>("a"),
  point: Point,
  origin: new Point(0, 0),
  hash: RubyHash,
  equalHash: RubyHash.from({ a: 1 }),
  list: Array,
  big: BigInt,
  even: isEven,
  pinned: parsed,
  tested: (value) => expectTypeOf(value).toBeUnknown(),
});
expectTypeOf(leaves.kind).toEqualTypeOf<"circle">();
expectTypeOf(leaves.nil).toEqualTypeOf<null | undefined>();
expectTypeOf(leaves.port).toEqualTypeOf<number>();
expectTypeOf(leaves.word).toEqualTypeOf<string>();
expectTypeOf(leaves.member).toEqualTypeOf<string>();
expectTypeOf(leaves.point).toEqualTypeOf<Point>();
expectTypeOf(leaves.origin).toEqualTypeOf<Point>();
expectTypeOf(leaves.hash.get("a")).toBeUnknown();
expectTypeOf(leaves.equalHash).toBeUnknown();
expectTypeOf(leaves.list).toEqualTypeOf<unknown[]>();
expectTypeOf(leaves.big).toEqualTypeOf<bigint>();
expectTypeOf(leaves.even).toEqualTypeOf<number>();
expectTypeOf(leaves.pinned).toBeUnknown();
expectTypeOf(leaves.tested).toBeUnknown();
expectTypeOf(destructure(parsed, { a: range(1, 9), b: range("a", null) })).toEqualTypeOf<{
  a: number;
  b: string;
}>();

// The helpers
expectTypeOf(destructure(parsed, pattern.oneOf("a", Number, [String]))).toEqualTypeOf<
  "a" | number | [string]
>();
expectTypeOf(destructure(parsed, pattern.exact({ a: Number }))).toEqualTypeOf<{ a: number }>();
expectTypeOf(destructure(parsed, pattern.listOf({ tags: pattern.listOf(String) }))).toEqualTypeOf<
  { tags: string[] }[]
>();
expectTypeOf(destructure(parsed, pattern.hashOf(String, { n: Number })).toArray()).toEqualTypeOf<
  [string, { n: number }][]
>();
expectTypeOf(enumerable([1]).grep(pattern.oneOf(1, 2))).toEqualTypeOf<number[]>();
// @ts-expect-error: only a hash can be exact
pattern.exact([Number]);

// A shape in a variable
const user = { name: String, place: [Number, Number] };
expectTypeOf(destructure(parsed, user)).toEqualTypeOf<{ name: string; place: number[] }>();

// caseOf
const tried = caseOf(new Point(1, 2))
  .in({ x: Number }, ({ x }) => x)
  .in([String, pattern.rest], ([head, ...tail]) => head.repeat(tail.length));
expectTypeOf(tried.end()).toEqualTypeOf<number | string>();
expectTypeOf(tried.else((value) => value)).toEqualTypeOf<number | string | Point>();
if (isA(parsed, NoMatchingPatternKeyError)) expectTypeOf(parsed.key).toBeUnknown();

// fromKeywords
expectTypeOf(Point.fromKeywords({ x: 1, y: 2 })).toEqualTypeOf<Point>();
expectTypeOf(Point.fromKeywords(RubyHash.from({ x: 1, y: 2 }))).toEqualTypeOf<Point>();
expectTypeOf(Data.define("size").fromKeywords({ size: 1 }).size).toBeUnknown();
// @ts-expect-error: y is missing
Point.fromKeywords({ x: 1 });
// @ts-expect-error: y is a number
Point.fromKeywords({ x: 1, y: "2" });
// @ts-expect-error: z is no member
Point.fromKeywords({ x: 1, y: 2, z: 3 });

// p and pp
expectTypeOf(p()).toEqualTypeOf<undefined>();
expectTypeOf(p([1])).toEqualTypeOf<number[]>();
expectTypeOf(pp(1, "a")).toEqualTypeOf<[number, string]>();
expectTypeOf(p(...[1, 2].map(String))).toBeUnknown();
