import { expectTypeOf } from "expect-type";
import { RubyHash, sym } from "ruby-hash";

interface Server {
  host: string;
  port: number;
}
interface Convertible {
  toHash(): RubyHash<string, number>;
}
declare const server: Server;
declare const scores: Record<string, number>;
declare const convertible: Convertible;
declare const text: string;

// A plain object gives widened keys, so the hash accepts new ones.
expectTypeOf(RubyHash.from({ a: 1 })).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(RubyHash.from({ a: 1, b: "x" })).toEqualTypeOf<RubyHash<string, number | string>>();
expectTypeOf(RubyHash.from({ 1: true })).toEqualTypeOf<RubyHash<string, boolean>>();
expectTypeOf(RubyHash.from({ [sym("a")]: 1 })).toEqualTypeOf<RubyHash<symbol, number>>();
expectTypeOf(RubyHash.from(scores)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(RubyHash.from(server)).toEqualTypeOf<RubyHash<string, string | number>>();
expectTypeOf(RubyHash.from({})).toEqualTypeOf<RubyHash<string, unknown>>();
RubyHash.from({ a: 1 }).set("b", 2);
// @ts-expect-error the values are numbers
RubyHash.from({ a: 1 }).set("b", "two");

// Pairs, maps and hashes.
expectTypeOf(RubyHash.from([["a", 1]])).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(RubyHash.from(new Map<Date, string>())).toEqualTypeOf<RubyHash<Date, string>>();
expectTypeOf(RubyHash.from(Object.entries(scores))).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(RubyHash.from(["a"].map((word) => [word, word.length]))).toEqualTypeOf<
  RubyHash<string, number>
>();
expectTypeOf(RubyHash.from(RubyHash.withDefault<string, number>(0))).toEqualTypeOf<
  RubyHash<string, number>
>();
expectTypeOf(RubyHash.from(convertible)).toEqualTypeOf<RubyHash<string, number>>();
// @ts-expect-error a number is no hash
RubyHash.from(1);
// @ts-expect-error these are no pairs
RubyHash.from([1, 2]);

// Explicit type arguments, and those that the context gives.
expectTypeOf(RubyHash.from<string, number | null>({ a: 1 })).toEqualTypeOf<RubyHash<string, number | null>>();
export const emptyByContext: RubyHash<string, number> = RubyHash.from({});
export const listsByContext: RubyHash<string, number[]> = RubyHash.from({ a: [] });
export const literalsByContext: RubyHash<string, "on" | "off"> = RubyHash.from({ a: "on" });
export const newByContext: RubyHash<string, number> = new RubyHash();
export const defaultByContext: RubyHash<string, number, number> = RubyHash.withDefault(0);

// The constructor.
expectTypeOf(new RubyHash()).toEqualTypeOf<RubyHash<unknown, unknown>>();
expectTypeOf(new RubyHash({ a: 1 })).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(new RubyHash([["a", 1]])).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(new RubyHash(new Map([[1, "a"]]))).toEqualTypeOf<RubyHash<number, string>>();
new RubyHash(server).get("host");
// @ts-expect-error a default goes to withDefault
new RubyHash(0);

// Ruby's constructors.
expectTypeOf(RubyHash.of("a", 1, "b", 2)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(RubyHash.of(sym("a"), 1, "b", true)).toEqualTypeOf<
  RubyHash<symbol | string, number | boolean>
>();
expectTypeOf(RubyHash.of()).toEqualTypeOf<RubyHash<unknown, unknown>>();
expectTypeOf(RubyHash["[]"]("a", 1)).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(RubyHash["[]"]([["a", 1]])).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(RubyHash["[]"]({ a: 1 })).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(RubyHash.new(0).get("a")).toEqualTypeOf<number>();
expectTypeOf(RubyHash.new<string, number>((_h, key) => key.length).get("a")).toEqualTypeOf<number>();
expectTypeOf(RubyHash.try_convert(text)).toEqualTypeOf<RubyHash | undefined>();
expectTypeOf(RubyHash.deepFrom({ db: { port: 1 } })).toEqualTypeOf<
  RubyHash<string, RubyHash<string, number>>
>();
expectTypeOf(RubyHash.deepFrom({ a: [{ at: new Date() }] }).fetch("a")).toEqualTypeOf<
  RubyHash<string, Date>[]
>();

// What JSON.parse gives is usable, and is not passed on as `any`.
expectTypeOf(RubyHash.from(JSON.parse(text)).get("a")).toBeUnknown();
expectTypeOf(new RubyHash(JSON.parse(text)).get("a")).toBeUnknown();
expectTypeOf(RubyHash.deepFrom(JSON.parse(text)).get("a")).toBeUnknown();
expectTypeOf(RubyHash.deepFrom(JSON.parse(text)).dig("a", 0, "b")).toBeUnknown();
expectTypeOf(RubyHash.from<string, number>(JSON.parse(text)).fetch("a")).toEqualTypeOf<number>();
expectTypeOf(RubyHash.from({ a: 1 }).merge(JSON.parse(text)).get("a")).toBeUnknown();
expectTypeOf(RubyHash.from({ a: 1 }).deepMerge(JSON.parse(text)).get("a")).toBeUnknown();

// A value that is only known to be an object.
declare const something: object;
expectTypeOf(RubyHash.from(something).get("a")).toBeUnknown();
expectTypeOf(RubyHash.from({ a: 1 }).merge(something).get("a")).toBeUnknown();
