import {
  ArgumentError,
  deepMerge,
  enumerable,
  equals,
  IndifferentHash,
  RubyHash,
  RubySet,
  sym,
} from "../../src";
import { range } from "../support/fixtures";
import "../support/matchers";

const [u, v] = [{ id: 1 }, { id: 1 }];
const twins = (first = 1, second = 2) => new Map().set(u, first).set(v, second);
const holding = (map) => RubyHash.of("map", map);

describe("a Map with two keys of equal content", () => {
  it.each([
    ["deepMerge, as mine", (map) => deepMerge(map, {})],
    ["deepMerge, as theirs", (map) => deepMerge(new Map(), map)],
    ["deepMerge, on both sides", (map) => deepMerge(new Map().set(u, 0), map)],
    ["deepMerge with copy", (map) => deepMerge({}, { map }, { copy: true }).map],
    ["deepMerge with nil", (map) => deepMerge({}, { map: map.set("a", null) }, { nil: "ignore" }).map],
    ["deepDup", (map) => holding(map).deepDup().get("map")],
    ["deepTransformValues", (map) => holding(map).deepTransformValues(Number).get("map")],
    ["deepTransformKeys", (map) => holding(map).deepSymbolizeKeys().get(sym("map"))],
    [
      "deepSlice",
      (map) =>
        holding(map)
          .deepSlice({ map: twins([], []) })
          .get("map"),
    ],
  ])("keeps both entries under the same objects through %s", (_name, operation) => {
    const result = operation(twins());
    expect([result.size, result.get(u), result.get(v)]).toEqual([2, 1, 2]);
  });

  it("keeps both through mergeBy", () => {
    const [record] = enumerable([new Map([["id", 1]]), twins().set("id", 1)]).mergeBy("id");
    expect([record.size, record.get(u), record.get(v)]).toEqual([3, 1, 2]);
  });

  it("is compared entry by entry", () => {
    const changes = (a, b) => enumerable(holding(a).deepDiff(holding(b))).pluck("op", "before", "after");
    expect(changes(twins(), twins(5, 2))).toEqual([["change", 1, 5]]);
    expect(changes(twins(1, 1), new Map().set(u, 1))).toEqual([["remove", 1, undefined]]);
    expect([equals(twins(), twins()), equals(twins(), twins(5, 2))]).toEqual([true, false]);
    const other = RubyHash.of(u, 1, "x", 1);
    expect([equals(twins(1, 1), other), equals(other, twins(1, 1))]).toEqual([false, false]);
  });

  it.each([
    ["deepFrom", (map) => RubyHash.deepFrom({ map })],
    ["an indifferent hash", (map) => IndifferentHash.from({ map })],
    ["a merge into a RubyHash", (map) => new RubyHash().deepMerge(map)],
    ["a merge into a plain object", (map) => deepMerge({ map: {} }, { map })],
  ])("is refused by %s, which would lose one", (_name, operation) => {
    expect(() => operation(twins())).toThrow(ArgumentError);
    expect(() => operation(twins())).toThrow('a Map has two keys equal to {"id" => 1}');
    expect(() => operation(new Map().set(1, "a").set(1n, "b"))).toThrow("two keys equal to 1");
  });

  it("merges into a hash that compares by identity", () => {
    expect(new RubyHash().compareByIdentity().deepMerge(twins()).values()).toEqual([1, 2]);
  });
});

describe("a Map without such keys", () => {
  it("still merges by content, and keeps my key object", () => {
    const merged = deepMerge(new Map().set(u, { a: 1 }), new Map().set(v, { b: 2 }));
    expect([merged.size, merged.get(u)]).toEqual([1, { a: 1, b: 2 }]);
  });

  it.each([
    [
      [1, 2],
      [1, 2],
    ],
    [1n, 1],
    [1, 1n],
    [null, undefined],
  ])("has bury write to the entry under %p that dig reads for %p", (stored, given) => {
    const map = new Map().set(stored, "old");
    const hash = holding(map).bury("map", given, "new");
    expect([map.size, map.get(stored), hash.dig("map", given)]).toEqual([1, "new", "new"]);
  });
});

describe("a call with a large Map or object", () => {
  class WatchedMap extends Map {}
  for (const method of ["forEach", "keys", "entries", Symbol.iterator]) {
    WatchedMap.prototype[method] = () => {
      throw new Error("the whole Map was read");
    };
  }
  const pairs = range(50).map((i) => [`k${i}`, i]);
  const ownKeys = () => {
    throw new Error("the whole object was read");
  };

  describe.each([
    ["Map", () => new WatchedMap(pairs), (map, key) => map.get(key)],
    ["object", () => new Proxy(Object.fromEntries(pairs), { ownKeys }), (object, key) => object[key]],
  ])("reads only what it needs of the %s", (_kind, large, read) => {
    it("in tally", () => {
      const counts = enumerable(["k1", "new", "k1"]).tally(large());
      expect([read(counts, "k1"), read(counts, "new")]).toEqual([3, 1]);
    });

    it.each([RubyHash, IndifferentHash])("in transformKeys and isSubsetOf of a %p", (Class) => {
      expect(Class.of("k2", "x", 7, "y").transformKeys(large())).toPrint('{2 => "x", 7 => "y"}');
      expect([Class.of("k2", 2).isSubsetOf(large()), Class.of(2, 2).isSubsetOf(large())]).toEqual([
        true,
        false,
      ]);
    });
  });

  it("reads only what it needs in dig and bury with an integer that the Map lacks", () => {
    const hash = holding(new WatchedMap(pairs));
    expect([hash.dig("map", 5), hash.bury("map", 5, "a", 1).dig("map", 5, "a")]).toEqual([undefined, 1]);
  });
});

it("a native Set with equal members is the set of the distinct ones", () => {
  const native = () => new Set([[1], [1], 2, 2n]);
  const set = new RubySet(native());
  expect([set.equals(native()), set.isSupersetOf(native()), set.isProperSubsetOf(native())]).toEqual([
    true,
    true,
    false,
  ]);
  expect(equals(native(), native())).toBe(true);
});

it("two Maps with equal keys that were built apart are compared in order", () => {
  const build = (last) => new Map().set([1], "a").set([1], last);
  expect([equals(build("b"), build("b")), equals(build("b"), build("a"))]).toEqual([true, false]);
});

it("a small hash is told from a large one of its class without reading that", () => {
  class Counting extends RubyHash {
    static conversions = 0;
    convertKey(key) {
      Counting.conversions++;
      return key;
    }
  }
  const [small, large] = [1, 100].map((size) => Counting.from(range(size).map((i) => [i, i])));
  Counting.conversions = 0;
  expect([small.equals(large), small.isSupersetOf(large), small.isProperSubsetOf(large)]).toEqual([
    false,
    false,
    true,
  ]);
  expect(Counting.conversions).toBeLessThan(5);
});

it("deepDup reads a getter once", () => {
  let reads = 0;
  const source = {
    get list() {
      return [++reads];
    },
  };
  expect([holding(source).deepDup().get("map"), reads]).toEqual([{ list: [1] }, 1]);
});
