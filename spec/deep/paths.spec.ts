import { ArgumentError, enumerable, float, FrozenError, IndexError, RubyHash, RubySet, sym } from "../../src";
import { fail, HASH_KINDS } from "../support/fixtures";
import "../support/matchers";

describe.each(HASH_KINDS)("inside %s", (_kind, make) => {
  const outer = () => RubyHash.from({ a: make({ b: [1, { c: 2, d: 3 }] }) }).setDefaultProc(fail);

  it("bury writes", () => {
    expect(outer().bury("a", "x", "y", 0).bury("a", "b", -1, 0)).toPrint(
      '{"a" => {"b" => [1, 0], "x" => {"y" => 0}}}',
    );
  });

  it("pathTo searches", () => {
    expect(outer().pathTo(float(3))).toEqual(["a", "b", 1, "d"]);
  });

  it("flattenKeys goes down to arrays", () => {
    expect(outer().flattenKeys().keys()).toEqual(["a.b"]);
  });

  it("deepSlice selects", () => {
    expect(outer().deepSlice("z", { a: { b: ["d", "z"] } })).toPrint('{"a" => {"b" => [1, {"d" => 3}]}}');
  });

  it("deepDiff compares", () => {
    expect(outer().deepDiff({ a: { b: [1, { d: 3, c: 2 }], e: 4 } })).toEqual([
      { op: "add", path: ["a", "e"], before: undefined, after: 4 },
    ]);
  });

  it("deepFreeze freezes", () => {
    const hash = outer().deepFreeze();
    expect(() => hash.bury("a", "x", 0)).toThrow(FrozenError);
    expect(() => hash.bury("a", "b", 0, 0)).toThrow(FrozenError);
    expect(Object.isFrozen(hash.dig("a", "b", 1))).toBe(true);
  });
});

describe("bury", () => {
  it("makes hashes where nothing or nil is, also for an integer", () => {
    expect(RubyHash.from({ a: null }).setDefaultProc(fail).bury("a", 0, 1).bury("b", "c", 2)).toPrint(
      '{"a" => {0 => 1}, "b" => {"c" => 2}}',
    );
  });

  it("stores a function or undefined, and pads an array with nils", () => {
    const hash = RubyHash.from({ list: [] }).bury("list", 2, fail).bury("none", undefined);
    expect(hash.values()).toStrictEqual([[undefined, undefined, fail], undefined]);
  });

  it("names the path where something is in the way, and changes nothing", () => {
    const hash = RubyHash.from({ a: { b: false }, list: [] });
    expect(() => hash.bury("a", "b", "c", 1)).toRaise(
      TypeError,
      'cannot bury at ["a", "b", "c"]: ["a", "b"] has the FalseClass false',
    );
    expect(() => hash.bury("list", "length", 1)).toThrow(TypeError);
    expect(() => hash.bury("list", -1, 1)).toThrow(IndexError);
    expect(() => hash.bury("list", 2 ** 32, 1)).toThrow(IndexError);
    expect(() => hash.bury("a")).toThrow(ArgumentError);
    expect(hash).toPrint('{"a" => {"b" => false}, "list" => []}');
  });
});

describe("pathTo", () => {
  it("gives the first path, depth first, to a value, a container or nil", () => {
    const hash = RubyHash.from({ a: { b: [1] }, c: 1, d: null });
    expect([1, [1], undefined, "a"].map((value) => hash.pathTo(value))).toEqual([
      ["a", "b", 0],
      ["a", "b"],
      ["d"],
      undefined,
    ]);
  });
});

describe("flattenKeys and unflattenKeys", () => {
  it("take a separator as plain text, and leave arrays and empty hashes whole", () => {
    const flat = RubyHash.of(sym("a"), { "b.c": [{ d: 1 }], e: {} }).flattenKeys("|*");
    expect(flat).toPrint('{"a|*b.c" => [{"d" => 1}], "a|*e" => {}}');
    expect(flat.unflattenKeys("|*")).toPrint('{"a" => {"b.c" => [{"d" => 1}], "e" => {}}}');
  });

  it.each([
    ["flattenKeys", { "a.b": undefined, a: { b: 2 } }],
    ["flattenKeys", { a: 1, [sym("a")]: 2 }],
    ["unflattenKeys", { a: null, "a.b": 2 }],
    ["unflattenKeys", { "a.b": 2, a: 1 }],
    ["unflattenKeys", { a: {}, "a.b": 2 }],
  ])("%s refuses the colliding paths of %p", (method, fields) => {
    expect(() => RubyHash.from(fields)[method]()).toThrow(ArgumentError);
  });

  it.each(["flattenKeys", "unflattenKeys"])("%s refuses an empty separator", (method) => {
    expect(() => new RubyHash()[method]("")).toThrow(ArgumentError);
  });
});

describe("deepSlice", () => {
  const order = RubyHash.from({
    id: 1,
    note: "n",
    owner: { name: "a", age: 3 },
    items: [{ sku: "s", kg: 2 }, { kg: 1 }],
  });

  it("selects through hashes and lists of hashes", () => {
    expect(order.deepSlice("id", { owner: ["name"], items: ["sku"] }).toObject()).toStrictEqual({
      id: 1,
      owner: { name: "a" },
      items: [{ sku: "s" }, {}],
    });
  });

  it("joins two selections of one key", () => {
    expect(order.deepSlice({ owner: ["age"] }, { owner: ["name"] })).toPrint(
      '{"owner" => {"age" => 3, "name" => "a"}}',
    );
  });
});

describe("deepDiff", () => {
  it("lists changes, removals and additions, and tells nil from absence", () => {
    expect(
      RubyHash.from({ a: { b: [1, 2], c: null }, d: {} }).deepDiff({ a: { b: [1, 3] }, d: 1, e: null }),
    ).toStrictEqual([
      { op: "change", path: ["a", "b"], before: [1, 2], after: [1, 3] },
      { op: "remove", path: ["a", "c"], before: null, after: undefined },
      { op: "change", path: ["d"], before: {}, after: 1 },
      { op: "add", path: ["e"], before: undefined, after: null },
    ]);
  });

  it("finds nothing between equal values", () => {
    expect(
      RubyHash.from({ a: null, b: NaN, c: new Date(0), d: 1 }).deepDiff({
        d: 1n,
        c: new Date(0),
        b: NaN,
        a: undefined,
      }),
    ).toEqual([]);
  });
});

describe("deepFreeze", () => {
  it("freezes sets and keys too, and leaves other objects alone", () => {
    const [key, set, bytes] = [[1], new RubySet([[2]]), Uint8Array.of(1)];
    const hash = RubyHash.of(key, set, 0, bytes).deepFreeze();
    expect([
      hash.isFrozen(),
      Object.isFrozen(key),
      set.isFrozen(),
      Object.isFrozen(set.first()),
      Object.isFrozen(bytes),
    ]).toEqual([true, true, true, true, false]);
  });
});

describe("mergeBy", () => {
  const rows = [
    { id: 2, n: 1 },
    { id: 1, n: 2 },
    { id: 2, n: 3, note: "x" },
  ].map(Object.freeze);

  it("merges the records that share a key, in first-seen order", () => {
    expect(enumerable(rows).mergeBy("id")).toStrictEqual([
      { id: 2, n: 3, note: "x" },
      { id: 1, n: 2 },
    ]);
  });

  it("lets the block settle clashes in the other fields only", () => {
    expect(enumerable(rows).mergeBy("id", (...clash) => clash)[0]).toEqual({
      id: 2,
      n: ["n", 1, 3],
      note: "x",
    });
  });

  it("takes several keys, or a function", () => {
    expect(enumerable(rows).mergeBy(["id", "n"])).toEqual(rows);
    expect(enumerable(rows).mergeBy((row) => [row.n > 1])).toEqual([
      { id: 2, n: 1 },
      { id: 2, n: 3, note: "x" },
    ]);
  });

  it("leaves records without the key on their own, and refuses what is no record", () => {
    expect(enumerable(rows).mergeBy("note")).toEqual(rows);
    expect(() => enumerable([1]).mergeBy("id")).toRaise(
      TypeError,
      "no implicit conversion of Integer into Hash",
    );
    expect(() => enumerable(rows).mergeBy()).toThrow(ArgumentError);
  });
});

it("bury counts an index from the end, as far back as the first item", () => {
  const hash = RubyHash.from({ list: [1, 2] });
  expect(hash.bury("list", -2, "first").get("list")).toEqual(["first", 2]);
  expect(() => hash.bury("list", -3, 0)).toThrow("index -3 too small for array; minimum: -2");
});
