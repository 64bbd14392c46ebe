import { ArgumentError, RubyHash } from "../../src";
import { abc, fail, HASH_KINDS } from "../support/fixtures";
import "../support/matchers";

describe("filters", () => {
  const odd = (_key, n) => n % 2 === 1;

  it("select and reject give new hashes", () => {
    const hash = abc();
    expect([hash.select(odd), hash.reject(odd), hash.size]).toPrint('[{"a" => 1, "c" => 3}, {"b" => 2}, 3]');
  });

  it.each([
    ["selectInPlace", ["a", "c"]],
    ["keepIf", ["a", "c"]],
    ["rejectInPlace", ["b"]],
    ["deleteIf", ["b"]],
  ])("%s changes and returns the hash", (method, keys) => {
    const hash = abc();
    expect(hash[method](odd)).toBe(hash);
    expect(hash.keys()).toEqual(keys);
  });

  it("the bang forms answer nil when nothing changed, and keepIf and deleteIf do not", () => {
    const hash = RubyHash.of(1, 1);
    const answers = [
      hash.selectInPlace(odd),
      hash.rejectInPlace(() => false),
      hash.compactInPlace(),
      hash.keepIf(odd),
      hash.deleteIf(() => false),
    ];
    expect(answers).toPrint("[nil, nil, nil, {1 => 1}, {1 => 1}]");
  });

  it('take 0, "" and NaN for yes', () => {
    const hash = RubyHash.from({ zero: 0, empty: "", nan: NaN, no: false, nil: null, none: undefined });
    expect(hash.select((_key, value) => value).keys()).toEqual(["zero", "empty", "nan"]);
    expect(hash.deleteIf((_key, value) => value).keys()).toEqual(["no", "nil", "none"]);
  });

  it("compact drops both nils, and not false", () => {
    const hash = RubyHash.from({ a: null, b: undefined, c: false });
    expect([hash.compact(), hash.size, hash.compactInPlace()]).toPrint('[{"c" => false}, 3, {"c" => false}]');
  });

  it("slice follows the order of its arguments, and except that of the hash", () => {
    expect([abc().setDefault(0).slice("c", "z", "a"), abc().except("b", "z")]).toPrint(
      '[{"c" => 3, "a" => 1}, {"a" => 1, "c" => 3}]',
    );
  });
});

describe("transforms", () => {
  it("transformValues gives its block the value alone", () => {
    expect(RubyHash.of(1, "10", 2, "10").transformValues(parseInt)).toPrint("{1 => 10, 2 => 10}");
    expect(RubyHash.of(1, "10", 2, "10").transformValuesInPlace(parseInt)).toPrint("{1 => 10, 2 => 10}");
  });

  it.each(HASH_KINDS)("transformKeys takes %s as its mapping, and a block for the rest", (_kind, make) => {
    expect(
      abc()
        .transformKeys(make({ a: null }))
        .keys(),
    ).toEqual([null, "b", "c"]);
    expect(
      abc()
        .transformKeysInPlace(make({ a: "x" }), (key) => key + key)
        .keys(),
    ).toEqual(["x", "bb", "cc"]);
  });

  it("a mapping's inherited names rename nothing", () => {
    expect(RubyHash.of("toString", 1).transformKeys({})).toPrint('{"toString" => 1}');
  });

  it("transformKeysInPlace can swap keys", () => {
    expect(RubyHash.from({ a: 1, b: 2 }).transformKeysInPlace({ a: "b", b: "a" })).toPrint(
      '{"b" => 1, "a" => 2}',
    );
  });

  it("the last of colliding keys wins", () => {
    expect([abc().transformKeys(() => 0), RubyHash.of("a", [1], "b", [1]).invert()]).toPrint(
      '[{0 => 3}, {[1] => "b"}]',
    );
  });

  it("toH and toHash give the hash itself, and toH with a block the block's pairs", () => {
    const hash = RubyHash.of(1, 2);
    expect(hash.toH()).toBe(hash);
    expect(hash.toHash()).toBe(hash);
    expect(hash.toH((key, n) => [n, key])).toPrint("{2 => 1}");
    expect(() => hash.toH(() => 1)).toRaise(TypeError, "wrong element type Integer (expected array)");
    expect(() => hash.toH(() => [1])).toRaise(
      ArgumentError,
      "element has wrong array length (expected 2, was 1)",
    );
  });
});

describe.each(["merge", "mergeInPlace"])("%s", (method) => {
  it.each(HASH_KINDS)("takes %s", (_kind, make) => {
    expect(abc()[method](make({ d: 4, a: null }))).toPrint('{"a" => nil, "b" => 2, "c" => 3, "d" => 4}');
  });

  it("takes several hashes, and calls the block for each clash", () => {
    const merged = RubyHash.of("a", undefined)[method]({ a: 1, b: 2 }, { b: 3 }, (...clash) => clash);
    expect(merged).toPrint('{"a" => ["a", nil, 1], "b" => ["b", 2, 3]}');
  });

  it("sees what the block does to the other hash", () => {
    const other = RubyHash.from({ a: 2, b: 3, c: 4 });
    const merged = RubyHash.from({ a: 1 })[method](other, () => other.set("c", 9).delete("b"));
    expect([merged.size, merged]).toPrint('[2, {"a" => 3, "c" => 9}]');
  });

  it("takes the hash itself", () => {
    const hash = abc();
    expect(hash[method](hash, (_key, a, b) => a + b).values()).toEqual([2, 4, 6]);
  });

  it("gives the receiver only if it works in place", () => {
    const hash = abc();
    expect(hash[method]() === hash).toBe(method === "mergeInPlace");
  });

  it.each([
    ["nil", undefined],
    ["Integer", 1],
    ["Array", [["a", 1]]],
    ["Set", new Set()],
    ["Enumerator", abc().each()],
  ])("refuses %s", (name, other) => {
    expect(() => abc()[method](other)).toRaise(TypeError, `no implicit conversion of ${name} into Hash`);
  });
});

it.each(HASH_KINDS)("merge with %s keeps the default from before its block ran", (_kind, make) => {
  const hash = abc().setDefault(5);
  expect(hash.merge(make({ a: 2 }), () => hash.setDefault(7).size).get("z")).toBe(5);
});

describe("a failed mergeInPlace", () => {
  it("keeps what came before the failure, as in Ruby", () => {
    const hash = RubyHash.from({ a: 1 });
    expect(() => hash.mergeInPlace({ b: 2 }, 3)).toThrow(TypeError);
    expect(() => hash.mergeInPlace({ c: 3, a: 0, d: 4 }, fail)).toThrow("from the block");
    expect(hash.set("e", 5).keys()).toEqual(["a", "b", "c", "e"]);
  });
});

describe("what a result inherits", () => {
  class Tagged extends RubyHash {}
  const yes = () => true;

  it.each([
    ["dup", [], "class default identity"],
    ["clone", [], "class default identity"],
    ["merge", [{}], "class default identity"],
    ["compact", [], "class default identity"],
    ["deepMerge", [{}], "class default identity"],
    ["deepDup", [], "class default identity"],
    ["toH", [], "default identity"],
    ["select", [yes], "identity"],
    ["reject", [yes], "identity"],
    ["slice", [1], "identity"],
    ["except", [1], "identity"],
    ["transformValues", [yes], "identity"],
    ["transformKeys", [yes], ""],
    ["invert", [], ""],
  ])("%s(%p) keeps: %s", (method, args, expected) => {
    const hash = Tagged.withDefault(0).compareByIdentity().set(1, 1);
    const result = hash[method](...args);
    const kept = [
      result instanceof Tagged && "class",
      result.default() === 0 && "default",
      result.comparesByIdentity() && "identity",
    ];
    expect(kept.filter(Boolean).join(" ")).toBe(expected);
  });
});
