import { runInNewContext } from "node:vm";
import { List } from "immutable";
import { eql, equals, float, hashCode, isTruthy, RubyFloat, RubyHash, RubySet, sym } from "../../../src";
import { bare, foreign, HASH_KINDS, keyClass, nest, range, selfContaining } from "../../support/fixtures";

const Key = keyClass();
class Plain {
  x = 1;
}

/** A hash that scans its entries, and one that has an index. */
const hashesWith = (key) =>
  [0, 50].map((size) => RubyHash.from(range(size).map((i) => [`pad${i}`, i])).set(key, "found"));

describe("values that are one key", () => {
  it.each([
    ["undefined and null", undefined, null],
    ["1n and 1", 1n, 1],
    ["a bigint and a number past 32 bits", 2n ** 40n, 2 ** 40],
    ["two huge bigints", 2n ** 80n, 2n ** 80n],
    ["-0 and 0", -0, 0],
    ["NaN and NaN", NaN, NaN],
    ["two whole floats", float(1), float(1)],
    ["sym and Symbol.for", sym("a"), Symbol.for("a")],
    ["arrays of such values", [1n, undefined, [-0, NaN]], [1, null, [0, NaN]]],
    ["a sparse array and one of nils", new Array(2), [null, null]],
    ["arrays of two realms", [1, [2]], foreign("[1, [2]]")],
    ["hashes with their keys in another order", [7, { m: null, n: 2 }], [7, { n: 2, m: null }]],
    ["objects with symbol keys", { [sym("a")]: 1 }, RubyHash.of(sym("a"), 1)],
    ["an object with a hidden property and one without", Object.defineProperty({}, "a", { value: 1 }), {}],
    [
      "objects with data named like methods",
      { valueOf: 1, hashCode: 2, eql: 3 },
      bare({ valueOf: 1, hashCode: 2, eql: 3 }),
    ],
    ["a Map and a hash with array keys", new Map([[[1], 2]]), RubyHash.of([1], 2)],
    ["a native Set and a RubySet", new Set([[1], 2]), new RubySet([2, [1]])],
    ["dates", new Date(5), new Date(5)],
    ["dates of two realms", new Date(5), foreign("new Date(5)")],
    ["regular expressions", /a/gi, /a/gi],
    ["regular expressions of two realms", /a/i, foreign("/a/i")],
    ["typed arrays", Uint8Array.of(1, 2), Uint8Array.of(1, 2)],
    ["typed arrays of two realms", Uint8Array.of(1), foreign("Uint8Array.of(1)")],
    ["buffers", Buffer.from("a"), Buffer.from("a")],
    ["instances with hashCode and eql", new Key(1), new Key(1)],
    ["Immutable.js values", List([1, 2]), List([1, 2])],
    ["hashes that contain themselves", selfContaining(), selfContaining()],
    ...HASH_KINDS.map(([kind, make]) => [
      `a RubyHash and ${kind}`,
      RubyHash.from({ a: [1] }),
      make({ a: [1] }),
    ]),
  ])("%s", (_name, a, b) => {
    expect([eql(a, b), eql(b, a)]).toEqual([true, true]);
    expect(hashCode(a)).toBe(hashCode(b));
    expect(hashesWith(a).map((hash) => hash.get(b))).toEqual(["found", "found"]);
    expect(hashesWith(b).map((hash) => hash.get(a))).toEqual(["found", "found"]);
  });

  it.each([
    ["an invalid date", new Date(NaN)],
    ["a typed array that holds NaN", Float64Array.of(NaN)],
    ["a private symbol", Symbol("a")],
    ["a function", () => 1],
    ["an instance of a plain class", new Plain()],
  ])("%s finds itself", (_name, key) => {
    expect(hashesWith(key).map((hash) => hash.get(key))).toEqual(["found", "found"]);
  });
});

describe("values that are two keys", () => {
  it.each([
    ["nil and false", null, false],
    ["0 and false", 0, false],
    ["1 and 1.0", 1, float(1)],
    ["[1] and [1.0]", [1], [float(1)]],
    ["a bigint and an unsafe number, which is a Float", 2n ** 60n, 2 ** 60],
    ["a string and its symbol", "a", sym("a")],
    ["a private symbol and a registered one", Symbol("a"), sym("a")],
    ["two private symbols", Symbol("a"), Symbol("a")],
    ["a nil value and a missing key", { a: undefined }, { b: undefined }],
    ["an empty array and an empty hash", [], {}],
    ["an empty set and an empty hash", new Set(), new Map()],
    ["an object's numeric key and an integer key", { 1: 1 }, RubyHash.of(1, 1)],
    ["a date and its number", new Date(5), 5],
    ["regular expressions with other flags", /a/, /a/i],
    ["typed arrays of two classes", Uint8Array.of(1), Int8Array.of(1)],
    ["a buffer and its string", Buffer.from("a"), "a"],
    ["instances of a plain class", new Plain(), new Plain()],
    ["an instance and an object with its fields", new Plain(), { x: 1 }],
    ["objects with a function named eql", { eql: () => true }, { eql: () => true }],
  ])("%s", (_name, a, b) => {
    expect([eql(a, b), eql(b, a)]).toEqual([false, false]);
    expect(hashesWith(a).map((hash) => hash.has(b))).toEqual([false, false]);
  });
});

describe("equals", () => {
  it("compares numbers by value, at any depth", () => {
    expect(equals({ a: [1, 2n ** 60n] }, { a: [float(1), 2 ** 60] })).toBe(true);
    expect(equals(2n ** 53n + 1n, 2 ** 53)).toBe(false);
    expect(equals(1, "1")).toBe(false);
  });

  it("still compares keys and members by eql", () => {
    expect(equals(RubyHash.of(1, 0), RubyHash.of(float(1), 0))).toBe(false);
    expect(equals(new Set([1]), new Set([float(1)]))).toBe(false);
  });

  it("never finds NaN equal to itself", () => {
    expect(equals(NaN, NaN)).toBe(false);
  });

  it("asks a class's equals, and not its eql", () => {
    class Anything {
      equals = () => true;
      eql = () => false;
    }
    expect([equals(new Anything(), 1), eql(new Anything(), 1)]).toEqual([true, false]);
  });

  it("does not call the equals of a Buffer, which throws on a string", () => {
    expect(equals(Buffer.from("a"), "a")).toBe(false);
  });

  it("tells recursive structures apart by what else they hold", () => {
    expect(equals(selfContaining(), selfContaining().set("n", 2))).toBe(false);
  });

  it.each([
    ["native Sets", (inner) => new Set([inner])],
    ["Maps nested as keys", (inner) => new Map([[inner, 1]])],
  ])("does not double its work at each level of %s", (_name, wrap) => {
    const Leaf = keyClass();
    expect(equals(nest(12, wrap, new Leaf(1)), nest(12, wrap, new Leaf(1)))).toBe(true);
    expect(Leaf.calls).toBeLessThan(200);
  });

  it("is not fooled by a native Set with two members that are eql", () => {
    const [twice, two] = [new Set([[1], [1]]), new Set([[1], [2]])];
    expect([equals(twice, two), equals(two, twice)]).toEqual([false, false]);
  });

  it("works again after a class's equals has thrown", () => {
    class Flaky {
      equals = jest.fn(() => false).mockImplementationOnce(() => JSON.parse(""));
    }
    const [a, b] = [[new Flaky()], [1]];
    expect(() => equals(a, b)).toThrow("JSON");
    expect(equals(a, b)).toBe(false);
  });
});

describe("hashCode", () => {
  it("is the same for a hash that once held another key", () => {
    const used = RubyHash.from({ gone: 0, a: 1 });
    used.delete("gone");
    expect(used.hashCode()).toBe(RubyHash.from({ a: 1 }).hashCode());
  });

  it.each([
    ["points", (x, y) => [x, y]],
    ["records", (x, y) => ({ x, y })],
    ["one-entry hashes", (x, y) => RubyHash.of(x, y)],
    ["pairs of strings", (x, y) => [`${x}`, `${y}`]],
  ])("spreads a grid of %s", (_name, make) => {
    const codes = new Set(range(2500).map((i) => hashCode(make(i % 50, Math.floor(i / 50)))));
    expect(codes.size).toBeGreaterThan(2490);
  });
});

describe("float", () => {
  it("wraps only whole numbers", () => {
    expect(float(1)).toBeInstanceOf(RubyFloat);
    expect([float(1.5), float(Infinity), float(1) + 1]).toEqual([1.5, Infinity, 2]);
  });

  it("refuses what is no number", () => {
    expect(() => float("1")).toThrow(TypeError);
  });
});

describe("isTruthy", () => {
  it("is false for false and nil alone", () => {
    expect([false, null, undefined, 0, "", NaN, 0n, []].filter(isTruthy)).toEqual([0, "", NaN, 0n, []]);
  });
});

it("compares dates, regexps and typed arrays of any realm by content", () => {
  const samples =
    "[new Date(1), new Date(2), /a/, /a/i, Uint8Array.of(1), Uint8Array.of(2), Int8Array.of(1)]";
  const realms = [new Function(`return ${samples}`)(), runInNewContext(samples), runInNewContext(samples)];
  for (const mine of realms) {
    for (const theirs of realms)
      expect(mine.map((a) => theirs.map((b) => eql(a, b)))).toEqual(
        mine.map((_a, i) => mine.map((_b, j) => i === j)),
      );
  }
});
