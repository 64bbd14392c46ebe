import { ArgumentError, deepMerge, float, RubyHash, RuntimeError, sym } from "../../src";
import { bare, fail, HASH_KINDS } from "../support/fixtures";
import "../support/matchers";

describe("deepMerge without options", () => {
  it("merges hashes, and lets the other side win elsewhere", () => {
    const merged = deepMerge(
      { db: { host: "x", port: 1 }, list: [1], on: true, a: { b: 1 }, c: 1 },
      { db: { port: 2 }, list: [2], on: undefined, a: 0, c: { d: 1 } },
    );
    expect(merged).toStrictEqual({ db: { host: "x", port: 2 }, list: [2], on: undefined, a: 0, c: { d: 1 } });
  });

  it("shares the branches that it does not touch", () => {
    const [mine, theirs] = [{ a: {} }, { b: {} }];
    expect(deepMerge(mine, theirs).a).toBe(mine.a);
    expect(deepMerge(mine, theirs).b).toBe(theirs.b);
  });

  it.each(HASH_KINDS)("keeps the kind of %s, whatever the other's is", (_kind, make) => {
    const mine = make({ a: 1 });
    const kindOf = (hash) => [Object.prototype.toString.call(hash), Object.getPrototypeOf(hash) === null];
    for (const [, makeOther] of HASH_KINDS) {
      const { inner } = deepMerge({ inner: mine }, { inner: makeOther({ b: 2 }) });
      expect(inner).toPrint('{"a" => 1, "b" => 2}');
      expect(kindOf(inner)).toEqual(kindOf(mine));
    }
  });

  it("makes a RubyHash of a plain object that cannot hold a key", () => {
    expect(deepMerge({ 1: "text" }, new Map([[1, "number"]]))).toStrictEqual(
      RubyHash.of("1", "text", 1, "number"),
    );
  });

  it("finds a Map's keys by content", () => {
    expect(deepMerge(new Map([[[1], { a: 1 }]]), new Map([[[1], { b: 2 }]]))).toPrint(
      '{[1] => {"a" => 1, "b" => 2}}',
    );
  });

  it.each([
    ["a date", () => new Date()],
    ["a set", () => new Set([1])],
    ["a typed array", () => Uint8Array.of(1)],
    ["a regular expression", () => /a/],
    [
      "an instance",
      () =>
        new (class Point {
          x = 1;
        })(),
    ],
  ])("never takes %s apart", (_name, make) => {
    const value = make();
    const merged = deepMerge(
      { a: make(), b: { c: 1 }, d: make() },
      { a: value, b: value, d: { e: 1 } },
      { arrays: "concat", copy: true },
    );
    expect([merged.a === value, merged.b === value, merged.d]).toEqual([true, true, { e: 1 }]);
  });

  it("runs no default proc", () => {
    const guarded = (fields) => RubyHash.from(fields).setDefaultProc(fail);
    const merged = guarded({ a: guarded({}), rows: [guarded({})] }).deepMerge(
      guarded({ a: { b: 1 }, c: 2, rows: [guarded({})] }),
      { keys: "indifferent", arrays: { by: "id" } },
    );
    expect(merged).toPrint('{"a" => {"b" => 1}, "rows" => [{}, {}], "c" => 2}');
  });

  it("gives the block the key, both values and the path, for clashes only", () => {
    const merged = deepMerge(
      { a: [{ b: null, c: 1 }] },
      { a: [{ b: 2, d: 3 }] },
      { arrays: "byIndex" },
      (...args) => args,
    );
    expect(merged).toEqual({ a: [{ b: ["b", null, 2, ["a", 0, "b"]], c: 1, d: 3 }] });
    expect(deepMerge({ a: 1 }, { a: 1 }, () => undefined)).toStrictEqual({ a: undefined });
    expect(deepMerge({ a: 1 }, { a: 1 }, undefined, () => 2)).toEqual({ a: 2 });
  });
});

describe("the arrays option", () => {
  const byId = { by: "id" };

  it.each([
    ["replace takes the other's", "replace", [1, 2], [3], [3]],
    ["concat keeps repeats", "concat", [1, [2]], [1, [2]], [1, [2], 1, [2]]],
    [
      "union drops repeats by eql",
      "union",
      [1, 1, { a: 1 }],
      [float(1), bare({ a: 1 })],
      [1, { a: 1 }, float(1)],
    ],
    [
      "byIndex keeps the longer tail",
      "byIndex",
      [{ a: 1 }, [1, 2], 3],
      [{ b: 2 }, [9]],
      [{ a: 1, b: 2 }, [9, 2], 3],
    ],
    [
      "override merges lists of hashes of one length",
      "override",
      [{ a: [{ x: 1 }] }],
      [{ a: [{ y: 2 }] }],
      [{ a: [{ x: 1, y: 2 }] }],
    ],
    ["override replaces a list of another length", "override", [{ a: 1 }, { a: 2 }], [{ b: 1 }], [{ b: 1 }]],
    ["override replaces a list of lists", "override", [[{ a: 1 }]], [[{ b: 1 }]], [[{ b: 1 }]]],
    [
      "by merges records, and appends the rest",
      byId,
      [{ id: 1, a: 1 }, { id: 2 }],
      [{ id: 3 }, { id: 1n, b: 2 }],
      [{ id: 1n, a: 1, b: 2 }, { id: 2 }, { id: 3 }],
    ],
    [
      "by never matches items without the key",
      byId,
      [{ a: 1 }, 5],
      [{ a: 1 }, 5],
      [{ a: 1 }, 5, { a: 1 }, 5],
    ],
    [
      "by merges into the first record with the key",
      byId,
      [{ id: 1 }, { id: 1 }],
      [
        { id: 1, a: 1 },
        { id: 1, b: 2 },
      ],
      [{ id: 1, a: 1, b: 2 }, { id: 1 }],
    ],
    [
      "by takes several keys",
      { by: ["x", "y"] },
      [{ x: 1, y: 1 }],
      [
        { x: 1, y: 2 },
        { x: 1, y: 1, a: 0 },
      ],
      [
        { x: 1, y: 1, a: 0 },
        { x: 1, y: 2 },
      ],
    ],
    [
      "by takes a function",
      { by: (row) => row.name.toLowerCase() },
      [{ name: "A", a: 1 }],
      [{ name: "a" }],
      [{ name: "a", a: 1 }],
    ],
  ])("%s", (_name, arrays, mine, theirs, expected) => {
    expect(deepMerge({ list: mine }, { list: theirs }, { arrays }).list).toStrictEqual(expected);
  });

  it("is override in deepMergeOverride, where nil overwrites", () => {
    expect(RubyHash.from({ a: [{ x: 1, y: 1 }] }).deepMergeOverride({ a: [{ y: null }] })).toPrint(
      '{"a" => [{"x" => 1, "y" => nil}]}',
    );
  });
});

describe.each([null, undefined])("the nil option, with %p", (nil) => {
  it.each([
    ["overwrite", { a: nil, list: [nil, { b: nil }], added: { c: nil }, absent: nil, mine: nil }],
    ["ignore", { a: 1, list: [nil, { b: nil }], added: {}, mine: nil }],
    ["delete", { list: [nil, { b: nil }], added: {}, mine: nil }],
  ])("%s acts on the other's hash values, and not on array items", (policy, expected) => {
    const theirs = { a: nil, list: [nil, { b: nil }], added: { c: nil }, absent: nil };
    expect(deepMerge({ a: 1, list: [1], mine: nil }, theirs, { nil: policy })).toStrictEqual(expected);
  });
});

describe("the other options", () => {
  it("prefer self keeps my values and order, and appends what I lack", () => {
    expect(
      deepMerge({ b: null, a: { x: 1 } }, { c: 3, a: { y: 2, x: 2 }, b: 2 }, { prefer: "self" }),
    ).toPrint('{"b" => nil, "a" => {"x" => 1, "y" => 2}, "c" => 3}');
  });

  it("a block goes before prefer", () => {
    expect(deepMerge({ a: 1 }, { a: 2 }, { prefer: "self" }, (_key, a, b) => a + b)).toEqual({ a: 3 });
  });

  it("knockout deletes keys and items, and makes arrays a union", () => {
    const theirs = { a: "--", list: ["--x", "y", "z"], text: "--kept", added: { b: "--", c: ["--x", 1] } };
    expect(deepMerge({ a: 1, list: ["x", "y"] }, theirs, { knockout: "--" })).toEqual({
      list: ["y", "z"],
      text: "--kept",
      added: { c: [1] },
    });
  });

  it("knockout is plain text, and leaves no marker in a replaced array", () => {
    expect(deepMerge({ a: ["x"] }, { a: [".*x", "y"] }, { knockout: ".*", arrays: "replace" })).toEqual({
      a: ["y"],
    });
  });

  it("indifferent keys take the receiver's spelling, where strict ones land side by side", () => {
    const [mine, theirs] = [{ a: { [sym("b")]: 1 } }, { [sym("a")]: { b: 2, [sym("c")]: 3 } }];
    expect(deepMerge(mine, theirs, { keys: "indifferent" })).toPrint('{"a" => {b: 2, c: 3}}');
    expect(deepMerge(mine, theirs)).toPrint('{"a" => {b: 1}, a: {"b" => 2, c: 3}}');
  });

  it("an option that is undefined has its default", () => {
    expect(deepMerge({ a: [1] }, { a: [2] }, { arrays: undefined, knockout: undefined })).toEqual({ a: [2] });
  });

  it.each([
    [{ array: "concat" }, '"arrays", "nil", "prefer", "keys", "copy", "knockout"'],
    [{ arrays: "append" }, '"replace", "concat", "union", "byIndex", "override", {by: key}'],
    [{ arrays: { key: "id" } }, "{by: key}"],
    [{ arrays: { by: [] } }, "{by: key}"],
    [{ nil: null }, '"overwrite", "ignore", "delete"'],
    [{ prefer: "mine" }, '"other", "self"'],
    [{ keys: true }, '"strict", "indifferent"'],
    [{ copy: 1 }, "false, true"],
    [{ knockout: "" }, "not empty"],
    ["concat", "plain object"],
  ])("%j is refused, with what is valid", (options, hint) => {
    expect(() => deepMerge({}, {}, options)).toThrow(ArgumentError);
    expect(() => deepMerge({}, {}, options)).toThrow(hint);
  });

  it("refuses what is no hash, on either side", () => {
    expect(() => deepMerge([], {})).toRaise(TypeError, "no implicit conversion of Array into Hash");
    expect(() => deepMerge({}, undefined)).toRaise(TypeError, "no implicit conversion of nil into Hash");
  });
});

describe("deepMergeInPlace", () => {
  it("changes the receiver, and neither the other nor a branch that it shares", () => {
    const [shared, other] = [{ a: 1 }, { added: { b: 1 } }];
    const hash = RubyHash.from({ shared }).setDefault(0);
    expect(hash.deepMergeInPlace(other).deepMergeInPlace({ shared: { a: 2 }, added: { b: 2 } })).toBe(hash);
    expect([hash, shared, other, hash.get("z")]).toPrint(
      '[{"shared" => {"a" => 2}, "added" => {"b" => 2}}, {"a" => 1}, {"added" => {"b" => 1}}, 0]',
    );
  });

  it("leaves the receiver as it was when it fails", () => {
    const hash = RubyHash.from({ a: { b: 1 }, c: 1 });
    expect(() => hash.deepMergeInPlace({ z: 0, a: { y: 0 }, c: 2 }, fail)).toThrow("from the block");
    expect(() => hash.each(() => hash.deepMergeInPlace({ c: 2, z: 0 }))).toThrow(RuntimeError);
    expect(hash).toPrint('{"a" => {"b" => 1}, "c" => 1}');
  });

  it("can update during an iteration", () => {
    const hash = RubyHash.from({ a: 1, b: 2 });
    expect(hash.map((_key, n) => (hash.deepMergeInPlace({ b: 20 }), n))).toEqual([1, 20]);
  });
});
