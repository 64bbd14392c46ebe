import { ArgumentError, RubyHash, RubySet, sym } from "../../../src";
import { abc, bare, fail } from "../../support/fixtures";
import "../../support/matchers";

describe("ActiveSupport's transforms", () => {
  const mixed = () => RubyHash.of("a", [{ b: 1 }], sym("c"), new Map([[sym("d"), null]]), 2, "");

  describe.each([
    ["stringifyKeys", [], '{"a" => [{"b" => 1}], "c" => {d: nil}, "2" => ""}'],
    ["symbolizeKeys", [], '{a: [{"b" => 1}], c: {d: nil}, 2 => ""}'],
    ["deepStringifyKeys", [], '{"a" => [{"b" => 1}], "c" => {"d" => nil}, "2" => ""}'],
    ["deepSymbolizeKeys", [], '{a: [{b: 1}], c: {d: nil}, 2 => ""}'],
    ["deepTransformKeys", [(...key) => key], '{["a"] => [{["b"] => 1}], [:c] => {[:d] => nil}, [2] => ""}'],
    ["deepTransformValues", [(...value) => value], '{"a" => [{"b" => [1]}], c: {d: [nil]}, 2 => [""]}'],
    ["reverseMerge", [{ z: 0, a: 0 }], '{"z" => 0, "a" => [{"b" => 1}], c: {d: nil}, 2 => ""}'],
    ["withDefaults", [{ z: 0 }], '{"z" => 0, "a" => [{"b" => 1}], c: {d: nil}, 2 => ""}'],
    ["compactBlank", [], '{"a" => [{"b" => 1}], c: {d: nil}}'],
    ["except", ["a", "z"], '{c: {d: nil}, 2 => ""}'],
  ])("%s", (method, args, expected) => {
    it("gives a new hash", () => {
      const hash = mixed();
      expect(hash[method](...args)).toPrint(expected);
      expect(hash).toPrint(mixed().inspect());
    });

    it("gives the same in place", () => {
      const hash = mixed();
      expect(hash[`${method}InPlace`](...args)).toBe(hash);
      expect(hash).toPrint(expected);
    });
  });

  it.each(["stringifyKeys", "symbolizeKeys", "deepStringifyKeys", "deepSymbolizeKeys"])(
    "%s gives the same in place where keys collide",
    (method) => {
      const colliding = () => RubyHash.of(sym("a"), 1, "b", 2, "a", 3, sym("b"), 4);
      expect(colliding()[method]().values()).toEqual([3, 4]);
      expect(colliding()[`${method}InPlace`]().equals(colliding()[method]())).toBe(true);
    },
  );

  it("deep transforms keep each nested hash's kind, and take no other object apart", () => {
    const [set, date] = [new Set([{ a: 1 }]), new Date(0)];
    const hash = RubyHash.of(1, [
      { a: 1 },
      bare({ a: 1 }),
      new Map([["a", 1]]),
      RubyHash.of("a", 1),
      set,
      date,
    ]);
    expect(hash.deepTransformKeys((key) => key + key).get(2)).toStrictEqual([
      { aa: 1 },
      bare({ aa: 1 }),
      new Map([["aa", 1]]),
      RubyHash.of("aa", 1),
      set,
      date,
    ]);
    expect(
      hash
        .deepTransformValues((value) => typeof value)
        .get(1)
        .slice(4),
    ).toEqual(["object", "object"]);
  });

  it.each(["deepTransformKeysInPlace", "deepTransformValuesInPlace"])(
    "a failed %s changes nothing",
    (method) => {
      const hash = RubyHash.from({ a: { b: 1 }, c: 2 });
      expect(() => hash[method]((item) => (item === "c" || item === 2 ? fail() : 0))).toThrow(
        "from the block",
      );
      expect(hash).toPrint('{"a" => {"b" => 1}, "c" => 2}');
    },
  );
});

describe("ActiveSupport's other methods", () => {
  it("deepDup copies containers and keys, in order, and shares other objects", () => {
    const [key, date] = [[1], new Date(0)];
    const hash = RubyHash.of(key, { list: [] }, "at", date);
    const copy = hash.deepDup();
    key.push(2);
    hash.values()[0].list.push(3);
    expect(copy.first()).toPrint('[[1], {"list" => []}]');
    expect(copy.get("at")).toBe(date);
  });

  it("sliceInPlace and extractInPlace return what they remove", () => {
    const [sliced, extracted] = [abc().setDefault(0), abc()];
    expect([sliced.sliceInPlace("c", "a"), sliced, sliced.get("z")]).toPrint(
      '[{"b" => 2}, {"c" => 3, "a" => 1}, 0]',
    );
    expect([extracted.extractInPlace("c", "z", "a"), extracted]).toPrint(
      '[{"c" => 3, "a" => 1}, {"b" => 2}]',
    );
  });

  it("compactBlank knows JavaScript's empty values", () => {
    const blank = [
      undefined,
      null,
      false,
      " \n\u3000",
      [],
      {},
      bare({}),
      new Map(),
      new Set(),
      new RubySet(),
      new RubyHash(),
    ];
    const present = [0, NaN, 0n, "0", [null], { a: undefined }, new Date(0), fail];
    expect(
      RubyHash.from([...blank, ...present].entries())
        .compactBlank()
        .values(),
    ).toEqual(present);
  });

  it("isBlank and isPresent ask whether there are entries", () => {
    expect(
      [new RubyHash(), RubyHash.of(null, null)].map((hash) => [hash.isBlank(), hash.isPresent()]),
    ).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  it("assertValidKeys takes keys or lists, and names the first unknown key", () => {
    const hash = abc();
    expect(hash.assertValidKeys("a", ["b", "c", "d"])).toBe(hash);
    expect(() => hash.assertValidKeys("a", sym("b"))).toRaise(
      ArgumentError,
      'Unknown key: "b". Valid keys are: "a", :b',
    );
  });
});
