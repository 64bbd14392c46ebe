import { expectTypeOf } from "expect-type";
import {
  caseOf,
  Data,
  destructure,
  enumerable,
  fits,
  isA,
  NoMatchingPatternKeyError,
  p,
  pattern,
  pp,
  range,
  RubyHash,
  RubySet,
  symbolRecord,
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

// Guards, and the rest of the helpers
const { any, rest } = pattern;
const ordered = caseOf(parsed).in(
  { lo: Number, hi: Number },
  ({ lo, hi }) => lo < hi,
  ({ lo }) => lo,
);
expectTypeOf(ordered.end()).toEqualTypeOf<number>();
expectTypeOf(fits(parsed, { a: (value) => expectTypeOf(value).toBeUnknown() })).toEqualTypeOf<boolean>();
expectTypeOf(destructure(parsed, [pattern.integer, pattern.number])).toEqualTypeOf<
  [number | bigint, number]
>();
expectTypeOf(destructure({ n: 1 }, { n: pattern.integer }).n).toEqualTypeOf<number>();
expectTypeOf(destructure(parsed, { a: pattern.optional(String) }).a).toEqualTypeOf<string | undefined>();
expectTypeOf(destructure(parsed, { a: pattern.optional(any) }).a).toBeUnknown();
expectTypeOf(destructure(parsed, { others: rest }).others).toEqualTypeOf<RubyHash>();
expectTypeOf(destructure(parsed, pattern.instance(Point, { x: any }))).toEqualTypeOf<{ x: number }>();
class Named extends Data.define("name", "at")<[string, Point]> {}
expectTypeOf(destructure(parsed, pattern.instance(Named, [any, [any, rest]]))).toEqualTypeOf<
  [string, [number, ...number[]]]
>();
expectTypeOf(Named["[]"]("a", Point["[]"](1, 2))).toEqualTypeOf<Named>();
// @ts-expect-error: y is a number
Point["[]"](1, "2");
// @ts-expect-error: y is missing
Point["[]"](1);

// What is known of the value
type Expr =
  | { type: "num"; value: number }
  | { type: "var"; value: string; note?: string | null }
  | { type: "add" | "mul"; left: Expr; right: Expr };
export function evaluate(expr: Expr): number {
  return caseOf(expr)
    .in({ type: "num", value: any }, ({ value }) => value)
    .in({ type: "var", value: any }, ({ value }) => value.length)
    .in(
      { type: "mul", left: { type: "num", value: any } },
      ({ left }) => left.value === 0,
      () => 0,
    )
    .in(
      { type: pattern.oneOf("add", "mul"), left: any, right: any },
      (e) => evaluate(e.left) + evaluate(e.right),
    )
    .end();
}
declare const expr: Expr;
expectTypeOf(destructure(expr, { value: any }).value).toEqualTypeOf<number | string>();
expectTypeOf(destructure(expr, pattern.exact({ type: "num", value: any })).value).toEqualTypeOf<number>();
expectTypeOf(destructure(expr, { note: pattern.optional(any) }).note).toEqualTypeOf<string | undefined>();
expectTypeOf(destructure([expr], pattern.listOf({ left: any }))).toEqualTypeOf<{ left: Expr }[]>();
expectTypeOf(destructure(expr, { unlisted: any }).unlisted).toBeUnknown();
expectTypeOf(destructure(JSON.parse(""), { a: any, b: [any] })).toEqualTypeOf<{ a: unknown; b: [unknown] }>();
expectTypeOf(destructure(RubyHash.from({ a: 1 }), { size: any }).size).toBeUnknown();
expectTypeOf(destructure(symbolRecord({ a: { b: 1 } }), { a: { b: any } }).a.b).toEqualTypeOf<number>();
declare const form: ["num", number] | ["neg", string] | ["add", boolean, Date] | null;
expectTypeOf(destructure(form, ["neg", any])).toEqualTypeOf<["neg", string]>();
expectTypeOf(destructure(form, [any, any, any])).toEqualTypeOf<["add", boolean, Date]>();
expectTypeOf(destructure([1, 2, 3].slice(), [any, rest])).toEqualTypeOf<[number, ...number[]]>();
class Money {
  deconstruct(): [number, string] {
    return [1, "EUR"];
  }
  deconstructKeys() {
    return { cents: 100 };
  }
}
expectTypeOf(destructure(new Money(), [any, any])).toEqualTypeOf<[number, string]>();
expectTypeOf(destructure(new Money(), { cents: any }).cents).toEqualTypeOf<number>();
export function generic<T>(value: T): number {
  const { a, b } = destructure(value, { a: [Number, rest], b: pattern.listOf({ c: pattern.oneOf(1, 2) }) });
  return caseOf(value)
    .in({ n: Number, text: any }, ({ n, text }) => (typeof text === "string" ? text.length : n))
    .in([Number, any], ([n]) => n)
    .else(() => a[0] + b[0].c);
}
expectTypeOf(destructure<typeof user>(parsed, user).name).toEqualTypeOf<string>();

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

// A value that is given as `unknown` keeps its type out of what is found.
expectTypeOf(destructure({ id: 1 } as unknown, { id: pattern.any }).id).toEqualTypeOf<unknown>();
