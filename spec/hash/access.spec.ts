import { ArgumentError, float, KeyError, RubyHash, sym } from "../../src";
import { abc, fail, HASH_KINDS } from "../support/fixtures";
import "../support/matchers";

describe("reading and writing", () => {
  it("set returns the hash and store the value", () => {
    const hash = new RubyHash();
    expect(hash.set("a", 1)).toBe(hash);
    expect([hash.store("b", 2), hash.size, hash.length, hash.isEmpty()]).toEqual([2, 2, 2, false]);
  });

  it("stores a function without calling it, and takes one as a key", () => {
    const hash = new RubyHash().set(fail, fail);
    expect([hash.get(fail), hash.fetch(fail), hash.has(fail), hash.delete(fail)]).toEqual([
      fail,
      fail,
      true,
      fail,
    ]);
  });

  it.each([null, undefined])("gives a stored %p back as it is, in place of any default", (nil) => {
    const hash = RubyHash.withDefault(0).set("a", nil);
    expect([hash.get("a"), hash.fetch("a"), hash.fetch("a", fail), hash.delete("a", fail)]).toStrictEqual([
      nil,
      nil,
      nil,
      nil,
    ]);
  });

  it("fetch takes a fallback, even undefined, or a block, which wins", () => {
    expect([
      abc().fetch("z", 0),
      abc().fetch("z", undefined),
      abc().fetch("z", (key) => key + key),
      abc().fetch("z", 0, () => 1),
    ]).toEqual([0, undefined, "zz", 1]);
    expect(abc().fetch("z", () => fail)).toBe(fail);
  });

  it("fetch ignores the default, and names the missing key", () => {
    expect(() => RubyHash.withDefault(0).fetch(sym("z"))).toRaise(KeyError, "key not found: :z");
    expect(() => abc().fetch(undefined)).toRaise(KeyError, "key not found: nil");
    expect(() => abc().fetch("x".repeat(100))).toRaise(KeyError, `key not found: "${"x".repeat(61)}...`);
    expect(() => abc().fetch()).toRaise(ArgumentError, "wrong number of arguments (given 0, expected 1..2)");
  });

  it("fetchValues is strict, and valuesAt and its old names use the default", () => {
    const hash = abc().setDefault(0);
    expect(hash.fetchValues("c", "z", (key) => key)).toEqual([3, "z"]);
    expect(() => hash.fetchValues("a", "z")).toRaise(KeyError, 'key not found: "z"');
    expect([hash.valuesAt("c", "z"), hash.indexes("z"), hash.indices("a")]).toEqual([[3, 0], [0], [1]]);
  });

  it("toProc looks up the hash as it is now", () => {
    const hash = RubyHash.withDefault(0);
    const lookup = hash.toProc();
    hash.set("a", 1);
    expect(["a", "z"].map(lookup)).toEqual([1, 0]);
  });

  it("delete and shift give what they remove, and never the default", () => {
    const hash = abc().setDefault(0);
    expect([hash.delete("b"), hash.delete("b"), hash.delete("b", (key) => key)]).toEqual([2, undefined, "b"]);
    expect([hash.shift(), hash.shift(), hash.shift()]).toEqual([["a", 1], ["c", 3], undefined]);
  });

  it("finds values by ==", () => {
    const hash = RubyHash.from({ a: [1], b: [1], c: null });
    expect([hash.key([float(1)]), hash.index(undefined), hash.key(2)]).toEqual(["a", "c", undefined]);
    expect([hash.hasValue([1n]), hash.hasValue(false)]).toEqual([true, false]);
    expect([hash.rassoc([1]), hash.assoc("c"), hash.assoc("z")]).toPrint('[["a", [1]], ["c", nil], nil]');
  });

  it("flatten opens as many levels as it is told", () => {
    const hash = RubyHash.of(1, [2, [3]]);
    expect([hash.flatten(0), hash.flatten(), hash.flatten(2), hash.flatten(-1)]).toPrint(
      "[[[1, [2, [3]]]], [1, [2, [3]]], [1, 2, [3]], [1, 2, 3]]",
    );
    expect(() => hash.flatten("1")).toRaise(TypeError, "no implicit conversion of String into Integer");
  });

  it("tap gives the hash to the block, and returns it", () => {
    expect(abc().tap((hash) => hash.shift())).toPrint('{"b" => 2, "c" => 3}');
  });
});

describe("dig", () => {
  it.each(HASH_KINDS)("goes through arrays and %s", (_kind, make) => {
    const hash = RubyHash.from({ a: [0, make({ b: 7 })] });
    expect([hash.dig("a", -1, "b"), hash.dig("a", 1n, "z", "y"), hash.dig("a", 1, "constructor")]).toEqual([
      7,
      undefined,
      undefined,
    ]);
  });

  it("finds a Map's key by content, and uses defaults", () => {
    expect(RubyHash.withDefault(new Map([[[1], RubyHash.withDefault(7)]])).dig("a", [1], "z")).toBe(7);
  });

  it("hands the rest of the path to a class's dig, but not to data of that name", () => {
    class Tunnel {
      dig = (...path) => path;
    }
    expect(RubyHash.of(1, new Tunnel()).dig(1, 2, 3)).toEqual([2, 3]);
    expect(RubyHash.of(1, { dig: fail }).dig(1, "z")).toBeUndefined();
  });

  it("refuses what cannot be dug into", () => {
    expect(() => RubyHash.of(1, "text").dig(1, 0)).toRaise(TypeError, "String does not have #dig method");
    expect(() => RubyHash.of(1, []).dig(1, "length")).toRaise(
      TypeError,
      "no implicit conversion of String into Integer",
    );
  });
});

describe("defaults", () => {
  it("a default value is shared, and not stored", () => {
    const hash = RubyHash.withDefault([]);
    hash.get("a").push(1);
    expect([hash.get("b"), hash.size]).toEqual([[1], 0]);
  });

  it("withDefault takes a function as a value", () => {
    expect(RubyHash.withDefault(fail).get("a")).toBe(fail);
  });

  it("a default proc can store, and call itself", () => {
    const fibonacci = RubyHash.withDefaultProc((h, n) => h.store(n, n < 2 ? n : h.get(n - 1) + h.get(n - 2)));
    expect([fibonacci.get(50), fibonacci.size]).toEqual([12586269025, 51]);
  });

  it("default runs the proc only when given a key, even undefined", () => {
    const hash = RubyHash.withDefaultProc((_h, key) => [key]);
    expect([hash.default(), hash.default(1), hash.default(undefined)]).toPrint("[nil, [1], [nil]]");
  });

  it("a value and a proc replace each other, and nil removes either", () => {
    expect(RubyHash.withDefaultProc(fail).setDefault(0).defaultProc()).toBeUndefined();
    expect(RubyHash.withDefault(0).setDefaultProc(fail).default()).toBeUndefined();
    expect(RubyHash.withDefault(0).setDefaultProc(null).get("a")).toBeUndefined();
    expect(() => abc().setDefaultProc(1)).toRaise(
      TypeError,
      "wrong default_proc type Integer (expected Proc)",
    );
  });

  it("a copy's proc is given the copy", () => {
    const hash = RubyHash.withDefaultProc((h, key) => h.store(key, 0));
    expect([hash.dup().tap((copy) => copy.get(1)), hash]).toPrint("[{1 => 0}, {}]");
  });

  it("clear keeps the default, and replace takes the other's settings", () => {
    expect(abc().setDefault(0).clear().get("a")).toBe(0);
    const replaced = abc().replace(RubyHash.withDefault(9).compareByIdentity());
    expect([replaced.get("a"), replaced.comparesByIdentity()]).toEqual([9, true]);
    expect([replaced.replace({}).get("a"), replaced.comparesByIdentity()]).toEqual([undefined, false]);
  });
});

describe("comparing hashes", () => {
  it.each(HASH_KINDS)("takes %s", (_kind, make) => {
    const answers = (other) =>
      ["equals", "eql", "isSubsetOf", "isProperSubsetOf", "isSupersetOf", "isProperSupersetOf"].filter(
        (method) => abc()[method](make(other)),
      );
    expect(answers({ c: 3, b: 2, a: 1 })).toEqual(["equals", "eql", "isSubsetOf", "isSupersetOf"]);
    expect(answers({ a: 1 })).toEqual(["isSupersetOf", "isProperSupersetOf"]);
    expect(answers({ a: 1, b: 2, c: 3, d: 4 })).toEqual(["isSubsetOf", "isProperSubsetOf"]);
    expect(answers({ a: 2 })).toEqual([]);
  });

  it("ignores defaults, but not the identity mode", () => {
    expect([abc().equals(abc().setDefault(0)), abc().equals(abc().compareByIdentity())]).toEqual([
      true,
      false,
    ]);
  });

  it("is false for what is no hash, where the subset methods throw", () => {
    expect([abc().equals(abc().toArray()), abc().eql(null)]).toEqual([false, false]);
    expect(() => abc().isSubsetOf(null)).toRaise(TypeError, "no implicit conversion of nil into Hash");
  });
});
