import { expectTypeOf } from "expect-type";
import { Data, enumerable, RubyHash, sym, symbolRecord, type SymbolRecord } from "ruby-hash";

class Point extends Data.define("x", "y")<[number, number]> {}
const app = symbolRecord({
  name: "x",
  age: 1,
  db: { port: 1, tls: { on: true } },
  users: [{ id: 1 }, { id: 2, admin: true }],
  headers: RubyHash.from({ Host: "x" }),
  at: new Point(1, 2),
  born: new Date(),
});

// Each name has its own type, and plain objects are records at every depth.
expectTypeOf(app.fetch("age")).toEqualTypeOf<number>();
expectTypeOf(app["[]"]("name")).toEqualTypeOf<string>();
expectTypeOf(app.values_at("name", "age")).toEqualTypeOf<[string, number]>();
expectTypeOf(app.get("db").get("tls").fetch("on")).toEqualTypeOf<boolean>();
expectTypeOf(app.dig("db", "tls", "on")).toEqualTypeOf<boolean>();
expectTypeOf(app.dig("users", 0, "id")).toEqualTypeOf<number | undefined>();
expectTypeOf(app.get("users").map((user) => user.get("admin"))).toEqualTypeOf<(boolean | undefined)[]>();
expectTypeOf(app.get("headers").keys()).toEqualTypeOf<string[]>();
expectTypeOf(app.get("at")).toEqualTypeOf<Point>();
expectTypeOf(app.get("born")).toEqualTypeOf<Date>();
expectTypeOf(app.toObject({ deep: true }).db.port).toEqualTypeOf<number>();
expectTypeOf(app.toObject().db.fetch("port")).toEqualTypeOf<number>();
// @ts-expect-error misspelt
app.fetch("aeg");
// @ts-expect-error age is a number
app.set("age", "x");
// @ts-expect-error age is a number
app.mergeInPlace({ age: "x" });
// @ts-expect-error a Map has no shape
symbolRecord(new Map([["a", 1]]));

// It hands out symbols, and takes them back.
const scores = symbolRecord({ ada: 1, bob: 2 });
expectTypeOf(scores.keys()).toEqualTypeOf<symbol[]>();
expectTypeOf(scores.get(sym("ada"))).toEqualTypeOf<number | undefined>();
scores.each((name, score) => scores.set(name, score + 1).increment(name));
scores.fetch("ada", (key) => expectTypeOf(key).toEqualTypeOf<symbol>());
const sites = symbolRecord({ dev: { host: "a" }, live: { host: "b", pool: 5 } });
expectTypeOf(sites.map((_name, site) => site.fetch("host"))).toEqualTypeOf<string[]>();

// A nested value is stored as a plain object or as a record.
app.set("db", { port: 2, tls: { on: false } }).set("db", app.get("db").merge({ port: 3 }));
app.mergeInPlace({ db: app.get("db") }).mergeInPlace(app.slice("age"));
expectTypeOf(app.store("users", [{ id: 3 }])[0].get("id")).toEqualTypeOf<number>();

// Results carry the shape, but for those that are plain hashes.
expectTypeOf(scores.merge({ eve: { n: 1 } }, app).dig("eve", "n")).toEqualTypeOf<number>();
expectTypeOf(scores.merge({ bob: 1 }, (_key, a, b) => a + b).fetch("bob")).toEqualTypeOf<number>();
expectTypeOf(scores.merge(scores.select((_key, n) => n > 1)).fetch("bob")).toEqualTypeOf<number>();
expectTypeOf(scores.reverseMerge({ ada: "?", eve: true }).valuesAt("ada", "eve")).toEqualTypeOf<
  [number, boolean]
>();
expectTypeOf(app.deepMerge({ db: { user: "u" } }).dig("db", "user")).toEqualTypeOf<string>();
expectTypeOf(app.deepMerge(sites, { arrays: "concat" }).dig("live", "pool")).toEqualTypeOf<number>();
expectTypeOf(app.slice("age", "db").except("db").dup().toObject()).toEqualTypeOf<{ age: number }>();
expectTypeOf(scores.transformValues(String)).toEqualTypeOf<RubyHash<symbol, string>>();
// @ts-expect-error a plain hash of symbols takes no name
scores.select(() => true).fetch("ada");
// @ts-expect-error the key was removed
scores.except("ada").fetch("ada");

// Whatever converts names at run time is typed as a symbol record.
const plain = scores.select(() => true);
const ada = sym("ada");
expectTypeOf(
  [scores.slice(ada), scores.except(ada, "bob"), scores.sliceInPlace(ada), scores.extractInPlace(ada)].map(
    (some) => some.get("ada"),
  ),
).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(scores.toHash().symbolizeKeysInPlace().get("ada")).toEqualTypeOf<number>();
expectTypeOf(scores.merge(plain, (_key, a, b) => a + b).fetch("ada")).toEqualTypeOf<number>();
expectTypeOf(
  scores.merge({ ada: 1 }, { eve: 2 }, (_key, a, b) => a + b).fetch("eve"),
).toEqualTypeOf<number>();
expectTypeOf(scores.reverseMerge(plain).fetch("ada")).toEqualTypeOf<number>();
expectTypeOf(scores.deepMerge({ ada: 1 }, (_key, a, b) => a + b).fetch("ada")).toEqualTypeOf<number>();
expectTypeOf(
  scores.deepMerge({ ada: 1 }, { nil: "ignore" }, (_key, a, b) => a + b).fetch("ada"),
).toEqualTypeOf<number>();
expectTypeOf(sites.deepTransformValues(String).dig("live", "host")).toEqualTypeOf<string>();
expectTypeOf(scores.deepTransformValuesInPlace((n) => n > 1).get("ada")).toEqualTypeOf<boolean>();
expectTypeOf([
  app.deepSlice("name", { db: ["port"] }),
  app.unflattenKeys(),
  scores.deepMerge(plain),
  scores.deepMerge(plain, { nil: "ignore" }, (_key, a, b) => a + b),
  app.deepSymbolizeKeysInPlace(),
  app.deepTransformKeysInPlace((key) => key),
]).toEqualTypeOf<SymbolRecord<Record<string, unknown>>[]>();

// What takes a name at run time takes one in the types, and a hash of symbols is merged in place.
expectTypeOf(scores.excluding("ada", [sym("bob")])).toEqualTypeOf<RubyHash<symbol, number>>();
scores.mergeInPlace(plain).reverseMergeInPlace(plain).exceptInPlace("ada", ada).has("ada");
scores.mergeInPlace(plain, (_key, a, b) => a + b);
// @ts-expect-error the scores are numbers
scores.mergeInPlace(plain.transformValues(String));
// @ts-expect-error age is a number
app.mergeInPlace(symbolRecord({ age: "x" }));

// Rows
interface Row {
  name: string;
  age?: number;
  boss?: Row;
  staff?: Row[];
}
const rows = [{ name: "a", age: 1 }, { name: "b" }].map(symbolRecord);
expectTypeOf(enumerable(rows).sum((row) => row.get("age") ?? 0)).toEqualTypeOf<number>();
expectTypeOf(enumerable(rows).pluck("name")).toEqualTypeOf<string[]>();
expectTypeOf(enumerable(rows).lazy().pluck("name").toArray()).toEqualTypeOf<string[]>();
expectTypeOf(enumerable(rows).maximum("name")).toEqualTypeOf<string | undefined>();
enumerable([scores]).mergeBy("ada", (field, a, b) => (field === sym("bob") ? a + b : b));
export const named: SymbolRecord<Row>[] = [symbolRecord({ name: "a" }), symbolRecord({ name: "b", age: 1 })];
expectTypeOf(named[0].get("boss")?.fetch("staff")[0].get("name")).toEqualTypeOf<string | undefined>();
expectTypeOf(named[0].compact().get("name")).toEqualTypeOf<string>();
export const nested: SymbolRecord<{ row: Row }> = symbolRecord({ row: named[0] });
export const merged: SymbolRecord<Row> = named[0].merge({ age: 2 });
export const wider: SymbolRecord<{ ada: number }> = scores.slice("ada");
export const asHash: RubyHash<symbol, number> = scores;
export const asAnyHash: RubyHash = app;
// @ts-expect-error name is a string
export const mismatched: SymbolRecord<Row> = symbolRecord({ name: 1 });

// Names that are not known beforehand
const counts = symbolRecord<Record<string, number>>({});
expectTypeOf(counts.increment(String(1))).toEqualTypeOf<number>();

// One of several shapes
const outcome = counts.isEmpty()
  ? symbolRecord({ ok: true, value: 1 })
  : symbolRecord({ ok: false, why: "x" });
expectTypeOf([outcome.get("ok"), outcome.fetch("ok"), outcome["[]"]("ok")]).toEqualTypeOf<boolean[]>();
// @ts-expect-error only one of them has it
outcome.get("why");
