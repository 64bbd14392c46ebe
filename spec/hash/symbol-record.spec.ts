import {
  deepMerge,
  enumerable,
  equals,
  inspect,
  NestingError,
  parseJson,
  RubyHash,
  RubySet,
  sym,
  symbolRecord,
  toJson,
} from "../../src";
import { toYaml } from "../../src/yaml";

const takesNames = (hash) => hash.dup().set("probe", 1).has(sym("probe"));

describe("symbolRecord", () => {
  it("holds symbols, and takes a key by its name or as the symbol", () => {
    const user = symbolRecord({ name: "x", age: 1 }).set("id", 7).set(3, "three");
    expect(inspect(user)).toBe('{name: "x", age: 1, id: 7, 3 => "three"}');
    expect([user.fetch("age"), user.fetch(sym("age")), user.has("id")]).toEqual([1, 1, true]);
    expect(() => user.fetch("nope")).toThrow("key not found: :nope");
    expect(() => user.freeze().set("a", 1)).toThrow("can't modify frozen Hash: {name:");
  });

  it("makes one key of a name and its symbol", () => {
    expect(inspect(symbolRecord({ a: 1, [sym("a")]: 2, [sym("b")]: 3 }))).toBe("{a: 2, b: 3}");
  });

  it("goes on finding names after very many others", () => {
    const record = symbolRecord(Object.fromEntries(Array.from({ length: 9000 }, (_, n) => [`k${n}`, n])));
    expect([record.size, record.get("k0"), record.get(sym("k8999"))]).toEqual([9000, 0, 8999]);
  });

  it("converts plain objects at any depth, and leaves its argument as it was", () => {
    const source = { db: { tls: { on: true } }, rows: [[{ id: 1 }]] };
    const record = symbolRecord(source).set("later", [{ x: { y: 1 } }]);
    expect(inspect(record)).toBe("{db: {tls: {on: true}}, rows: [[{id: 1}]], later: [{x: {y: 1}}]}");
    expect(record.dig("rows", 0, 0, "id")).toBe(1);
    expect(source).toEqual({ db: { tls: { on: true } }, rows: [[{ id: 1 }]] });
  });

  it("shares every other value, as Ruby's literal does", () => {
    const kept = [
      RubyHash.from({ a: { b: 1 } }),
      new Map([["a", 1]]),
      symbolRecord({}),
      [1, [2]],
      [new Date()],
    ];
    for (const value of kept) {
      expect(symbolRecord({ value }).get("value")).toBe(value);
      expect(symbolRecord({ inner: { value } }).dig("inner", "value")).toBe(value);
    }
  });

  it("keeps a cycle, and refuses nesting past the limit", () => {
    const loop = { list: [] };
    loop.list.push(loop, loop.list);
    const record = symbolRecord(loop);
    expect(record.dig("list", 0)).toBe(record);
    expect(record.dig("list", 1)).toBe(record.get("list"));
    const deep = Array.from({ length: 2000 }).reduce((inner) => ({ inner }), 1);
    expect(() => symbolRecord(deep)).toThrow(NestingError);
  });

  it("takes another kind of hash, and nothing else", () => {
    expect(inspect(symbolRecord(parseJson('{"a": 1}')))).toBe("{a: 1}");
    for (const value of [undefined, 1, "a", [["a", 1]]]) expect(() => symbolRecord(value)).toThrow(TypeError);
  });

  it("equals a hash with the same symbols, and a plain object with the same names", () => {
    const record = symbolRecord({ a: { b: 1 } });
    const symbols = RubyHash.of(sym("a"), RubyHash.of(sym("b"), 1));
    expect([record.equals(symbols), symbols.equals(record), record.eql(symbols)]).toEqual([true, true, true]);
    expect(RubySet.of(record, symbols).size).toBe(1);
    expect([record.equals({ a: { b: 1 } }), record.isSubsetOf({ a: { b: 1 }, c: 2 })]).toEqual([true, true]);
    const strings = RubyHash.from({ a: record.get("a") });
    expect([record.equals(strings), record.isSubsetOf(strings), equals(strings, record)]).not.toContain(true);
  });

  it.each([
    ["merge", [{ c: { d: 1 } }], "{a: 1, b: {x: 2}, c: {d: 1}}"],
    ["merge", [RubyHash.from({ a: 5 })], "{a: 5, b: {x: 2}}"],
    ["merge", [{ b: { y: 3 } }, (key, _mine, theirs) => [key, theirs.get("y")]], "{a: 1, b: [:b, 3]}"],
    ["reverseMerge", [{ c: {}, a: 0 }], "{c: {}, a: 1, b: {x: 2}}"],
    ["deepMerge", [{ b: { y: { z: 1 } } }], "{a: 1, b: {x: 2, y: {z: 1}}}"],
    ["deepMergeInPlace", [{ b: { y: 1 }, c: 2 }], "{a: 1, b: {x: 2, y: 1}, c: 2}"],
    ["bury", ["c", "d", "e", 1], "{a: 1, b: {x: 2}, c: {d: {e: 1}}}"],
    ["deepSlice", [{ b: ["x"] }], "{b: {x: 2}}"],
    ["replace", [{ z: [{ y: 1 }] }], "{z: [{y: 1}]}"],
    ["slice", ["a"], "{a: 1}"],
    ["except", ["a"], "{b: {x: 2}}"],
    ["extractInPlace", ["a"], "{a: 1}"],
    ["dup", [], "{a: 1, b: {x: 2}}"],
    ["deepDup", [], "{a: 1, b: {x: 2}}"],
    ["compact", [], "{a: 1, b: {x: 2}}"],
  ])("gives a symbol record from %s", (method, args, printed) => {
    const result = symbolRecord({ a: 1, b: { x: 2 } })[method](...args);
    expect([inspect(result), takesNames(result)]).toEqual([printed, true]);
  });

  it.each([
    ["select", [(_key, value) => value === 1], "{a: 1}"],
    ["filter", [(_key, value) => value === 1], "{a: 1}"],
    ["reject", [(_key, value) => value === 1], "{b: {x: 2}}"],
    ["transformValues", [() => ({ s: 1 })], '{a: {"s" => 1}, b: {"s" => 1}}'],
    ["transformKeys", [{ a: "A" }], '{"A" => 1, b: {x: 2}}'],
    ["stringifyKeys", [], '{"a" => 1, "b" => {x: 2}}'],
    ["deepStringifyKeys", [], '{"a" => 1, "b" => {"x" => 2}}'],
    ["flattenKeys", [], '{"a" => 1, "b.x" => 2}'],
    ["invert", [], "{1 => :a, {x: 2} => :b}"],
    ["toH", [], "{a: 1, b: {x: 2}}"],
  ])("gives a plain hash from %s", (method, args, printed) => {
    const result = symbolRecord({ a: 1, b: { x: 2 } })[method](...args);
    expect([inspect(result), takesNames(result)]).toEqual([printed, false]);
  });

  it("keeps its default in a copy, and is locked while a transform runs", () => {
    const record = symbolRecord({ a: 1 }).setDefault(0);
    expect([record.merge({}).get("z"), record.slice("a").get("z")]).toEqual([0, undefined]);
    expect(() => record.transformKeys(() => record.set("b", 1))).toThrow("during iteration");
  });

  it("is read by name as a row of a list", () => {
    const rows = enumerable(
      [
        { id: 1, n: 2 },
        { id: 1, n: 3 },
      ].map(symbolRecord),
    );
    expect([rows.pluck("n"), rows.maximum("n")]).toEqual([[2, 3], 3]);
    expect(inspect(rows.mergeBy("id", (field, a, b) => [field, a + b]))).toBe("[{id: 1, n: [:n, 5]}]");
  });

  it("refuses to make its own keys strings", () => {
    expect(() => symbolRecord({ a: 1 }).stringifyKeysInPlace()).toThrow("use stringifyKeys");
    expect(() => symbolRecord({ a: 1 }).deepStringifyKeysInPlace()).toThrow("use deepStringifyKeys");
  });

  it("is written and merged as any hash of symbols is", () => {
    const record = symbolRecord({ a: { b: 1 } });
    expect([toJson(record), JSON.stringify(record)]).toEqual(['{"a":{"b":1}}', '{"a":{"b":1}}']);
    expect(toYaml(record)).toBe(toYaml(RubyHash.of(sym("a"), RubyHash.of(sym("b"), 1))));
    expect(record.toObject({ deep: true })).toEqual({ a: { b: 1 } });
    expect(inspect(deepMerge(record, { a: { c: 2 } }))).toBe("{a: {b: 1, c: 2}}");
  });
});
