import { expectTypeOf } from "expect-type";
import { deepMerge, RubyHash, type DeepMergeOptions, type Difference } from "ruby-hash";

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
interface Config {
  name: string;
  db: { host: string; port: number };
  tags: string[];
}
interface Overrides {
  name?: string;
  db?: { port?: number };
}
interface Menu {
  title: string;
  parent?: Menu;
  children: Menu[];
}
declare const config: Config;
declare const overrides: Overrides;
declare const json: { [key: string]: Json };
declare const menu: Menu;
declare const options: DeepMergeOptions;
declare const loose: Record<string, unknown>;
declare const text: string;

// The result reflects both inputs.
expectTypeOf(deepMerge({ db: { host: "x" } }, { db: { port: 1 }, on: true })).toEqualTypeOf<{
  db: { host: string; port: number };
  on: boolean;
}>();
expectTypeOf(deepMerge({ a: 1 }, { a: "x" })).toEqualTypeOf<{ a: string }>();
expectTypeOf(deepMerge({ a: { b: 1 } }, { a: 1 })).toEqualTypeOf<{ a: number }>();
expectTypeOf(deepMerge({ a: [1] }, { a: ["x"] })).toEqualTypeOf<{ a: string[] }>();
expectTypeOf(deepMerge({ at: new Date() }, { at: new Date() })).toEqualTypeOf<{ at: Date }>();
expectTypeOf(deepMerge({ a: new Set([1]) }, { a: new Set(["x"]) })).toEqualTypeOf<{ a: Set<string> }>();
expectTypeOf(deepMerge({ a: new Map([["x", 1]]) }, { a: { y: 2 } })).toEqualTypeOf<{
  a: Map<string, number>;
}>();
expectTypeOf(deepMerge(RubyHash.from({ a: 1 }), { b: 2 })).toEqualTypeOf<RubyHash<string, number>>();
expectTypeOf(deepMerge({}, config).db.port).toEqualTypeOf<number>();
expectTypeOf(deepMerge(config, {}).db.port).toEqualTypeOf<number>();
export const layered: Config = deepMerge(config, overrides);
export const twice: Config = deepMerge(deepMerge(config, overrides), { db: { host: "y" } });
export const folded: Config = [overrides].reduce<Config>((all, layer) => deepMerge(all, layer), config);
// @ts-expect-error pairs are no hash
deepMerge({}, [["a", 1]]);

// An object literal with a callback in it is still merged.
const hooked = deepMerge({ log: { level: 1, write: (line: string) => line } }, { log: { level: 2 } });
expectTypeOf(hooked.log.write("x")).toEqualTypeOf<string>();

// Options show in the result.
expectTypeOf(deepMerge({ a: [1] }, { a: ["x"] }, { arrays: "concat" }).a).toEqualTypeOf<
  (number | string)[]
>();
expectTypeOf(deepMerge({ a: 1 }, { a: null }).a).toEqualTypeOf<null>();
expectTypeOf(deepMerge({ a: 1 }, { a: null }, { nil: "ignore" }).a).toEqualTypeOf<number>();
expectTypeOf(deepMerge({ a: 1 }, { a: null }, { nil: "delete" }).a).toEqualTypeOf<number | undefined>();
expectTypeOf(deepMerge({ a: 1 }, { a: "x" }, { prefer: "self" }).a).toEqualTypeOf<number>();
expectTypeOf(deepMerge({ a: "x" }, { a: "--" }, { knockout: "--" }).a).toEqualTypeOf<string | undefined>();
export const copied: Config = deepMerge(config, overrides, { copy: true, arrays: "union", nil: "ignore" });
expectTypeOf(deepMerge({ a: 1 }, { a: "x" }, options).a).toEqualTypeOf<number | string | undefined>();
deepMerge({ rows: [{ id: 1 }] }, { rows: [{ id: 1 }] }, { arrays: { by: ["id", "kind"] } });
deepMerge({ rows: [{ id: 1 }] }, { rows: [{ id: 1 }] }, { arrays: { by: (row: { id: number }) => row.id } });
// @ts-expect-error no such value
deepMerge({}, {}, { arrays: "append" });
// @ts-expect-error no such option
deepMerge({}, {}, { copy: true, array: "concat" });

// The block is given the values that can clash.
expectTypeOf(deepMerge({ a: { b: 1 } }, { a: { b: 2 } }, (_key, x, y) => x + y).a.b).toEqualTypeOf<number>();
expectTypeOf(deepMerge({ a: 1 }, { a: 2 }, { copy: true }, (_key, x, y) => [x, y]).a).toEqualTypeOf<
  number[]
>();
const nested = RubyHash.deepFrom({ a: { b: 1 } });
expectTypeOf(nested.deepMerge(nested, (_key, x, y) => x + y).dig("a", "b")).toEqualTypeOf<
  number | undefined
>();
export const sameType: typeof nested = nested.deepMerge(nested, { arrays: "union" });
expectTypeOf(nested.deepMergeInPlace({ a: { c: 1 } }, { nil: "delete" })).toEqualTypeOf<typeof nested>();

// Recursive and unknown data.
export const mergedJson: { [key: string]: Json } = deepMerge(json, json);
export const patchedJson: Json = deepMerge(json, json, { arrays: "concat", nil: "delete" });
export const mergedMenu: Menu = deepMerge(menu, menu);
export const joinedMenu: Menu = deepMerge(menu, menu, { arrays: "concat" });
export const jsonHash: RubyHash<string, Json> = RubyHash.from(json).deepMerge(json);
export const jsonAgain: Json = RubyHash.deepFrom(json).toObject({ deep: true });
export const stringified: RubyHash<string, Json> = RubyHash.from(json).deepStringifyKeys();
RubyHash.deepFrom(json)
  .deepMerge(json, { arrays: "union" }, (_key, mine) => mine)
  .deepSymbolizeKeys();
RubyHash.from(json).withIndifferentAccess().dig("a", 0, "b");
RubyHash.from(json).deepTransformKeys((key) => key.toUpperCase());
RubyHash.from(json).deepTransformValues((leaf) =>
  expectTypeOf(leaf).toEqualTypeOf<null | boolean | number | string>(),
);
RubyHash.deepFrom(menu).deepTransformValues((leaf) => leaf.toUpperCase());
expectTypeOf(deepMerge(loose, loose).a).toBeUnknown();
expectTypeOf(deepMerge(config, loose).other).toBeUnknown();
expectTypeOf(deepMerge(loose, { a: 1 }).a).toEqualTypeOf<number>();
expectTypeOf(deepMerge(JSON.parse(text), JSON.parse(text)).a).toBeUnknown();
expectTypeOf(deepMerge(config, JSON.parse(text)).db).toBeUnknown();
expectTypeOf(RubyHash.from(loose).toObject({ deep: true }).a).toBeUnknown();
declare const totals: Record<string, number>;
expectTypeOf(deepMerge(totals, totals).a).toEqualTypeOf<number>();
expectTypeOf(deepMerge(totals, { a: 1 }).b).toEqualTypeOf<number>();
expectTypeOf(deepMerge({ a: 1 }, totals).a).toEqualTypeOf<number>();

// The other deep operations.
expectTypeOf(nested.deepTransformValues((n) => n.toFixed())).toEqualTypeOf<
  RubyHash<string, RubyHash<string, string>>
>();
expectTypeOf(nested.deepSymbolizeKeys()).toEqualTypeOf<RubyHash<symbol, RubyHash<symbol, number>>>();
expectTypeOf(
  RubyHash.from({ a: [{ b: 1 }] })
    .deepTransformValues(String)
    .fetch("a"),
).toEqualTypeOf<{ b: string }[]>();
expectTypeOf(nested.deepDup().deepFreeze().bury("a", "c", 2)).toEqualTypeOf<typeof nested>();
expectTypeOf(nested.deepDiff({})).toEqualTypeOf<Difference[]>();
expectTypeOf(nested.flattenKeys().keys()).toEqualTypeOf<string[]>();
nested.deepSlice("id", { owner: ["name"] });
const path = nested.pathTo(1);
if (path) nested.dig(...path);
if (path) nested.bury(...path, 2);
