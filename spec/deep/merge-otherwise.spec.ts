import { ArgumentError, deepMerge, RubyHash, sym } from "../../src/index";

const merged = (mine, theirs, otherwise, options = {}) =>
  deepMerge({ a: mine }, { a: theirs }, { arrays: { by: "name", otherwise }, ...options }).a;

describe("arrays: { by, otherwise }", () => {
  it.each([
    [undefined, [1, 2, 2, 3]],
    ["concat", [1, 2, 2, 3]],
    ["union", [1, 2, 3]],
    ["replace", [2, 3]],
  ])("with %s combines lists that have no records, at any depth", (otherwise, args) => {
    expect(merged([1, 2], [2, 3], otherwise)).toEqual(args);
    expect(merged([{ name: "x", args: [1, 2] }], [{ name: "x", args: [2, 3] }], otherwise)).toEqual([
      { name: "x", args },
    ]);
  });

  it("counts a hash without the key as no record", () => {
    expect(merged([{ port: 1 }], [{ port: 2 }], "replace")).toEqual([{ port: 2 }]);
  });

  it("matches by the key where either list has one record", () => {
    expect(merged([{ name: "x" }, 1], [2], "replace")).toEqual([{ name: "x" }, 1, 2]);
    expect(merged([1], [{ name: "x" }], "replace")).toEqual([1, { name: "x" }]);
    expect(merged([{ name: "x" }], [], "replace")).toEqual([{ name: "x" }]);
    expect(merged([RubyHash.of(sym("name"), "x")], [1], "replace", { keys: "indifferent" })).toHaveLength(2);
  });

  it.each([
    [undefined, [{ uses: "a" }, { uses: "b" }]],
    ["concat", [{ uses: "a" }, { uses: "b" }]],
    ["union", [{ uses: "b" }]],
    ["replace", [{ uses: "b" }]],
  ])("with %s appends beside records the items %j", (otherwise, appended) => {
    const mine = [{ uses: "a" }, { name: "x" }, { uses: "a" }];
    expect(merged(mine, [{ uses: "a" }, { name: "x" }, { uses: "b" }], otherwise)).toEqual([
      ...mine,
      ...appended,
    ]);
  });

  it("makes lists that are replaced clash like any other values", () => {
    expect(merged([1], [2], "replace", { prefer: "self" })).toEqual([1]);
    const arrays = { by: "name", otherwise: "replace" };
    expect(deepMerge({ a: [1] }, { a: [2] }, { arrays }, (key) => key)).toEqual({ a: "a" });
  });

  it("takes knockouts", () => {
    expect(merged(["x", "y"], ["--x", "y", "z"], "union", { knockout: "--" })).toEqual(["y", "z"]);
    expect(merged(["x", "y"], ["--x", "z"], "replace", { knockout: "--" })).toEqual(["z"]);
  });

  it.each([
    [
      { by: "name", otherwise: "byIndex" },
      'invalid otherwise: "byIndex". Valid values are: "concat", "replace"',
    ],
    [{ by: "name", otherwise: null }, "invalid otherwise: nil"],
    [{ otherwise: "union" }, "invalid arrays"],
    [{ by: "name", else: "union" }, "invalid arrays"],
  ])("refuses %j", (arrays, message) => {
    expect(() => deepMerge({}, {}, { arrays })).toThrow(ArgumentError);
    expect(() => deepMerge({}, {}, { arrays })).toThrow(message);
  });
});
