import { FrozenError, RubyHash, RuntimeError } from "../../src";
import { abc, fail, range } from "../support/fixtures";
import "../support/matchers";

const ADDED = "can't add a new key into hash during iteration";
const ITERATING =
  `each eachPair eachKey eachValue eachEntry eachWithIndex map flatMap filterMap find count any all sum sortBy minBy
  groupBy partition toH selectInPlace rejectInPlace keepIf deleteIf transformValuesInPlace`.split(/\s+/);

describe("inside a block", () => {
  it.each(ITERATING)("%s refuses a new key, and takes one afterwards", (method) => {
    const hash = abc();
    expect(() => hash[method](() => hash.set("d", 4))).toRaise(RuntimeError, ADDED);
    expect(hash).toPrint('{"a" => 1, "b" => 2, "c" => 3}');
    expect(hash.set("d", 4).size).toBe(4);
  });

  it.each([...ITERATING, "select", "reject", "transformValues", "transformKeys", "transformKeysInPlace"])(
    "a throw from %s leaves the hash usable",
    (method) => {
      const hash = abc();
      expect(() => hash[method](fail)).toThrow("from the block");
      expect(hash.set("d", 4)).toPrint('{"a" => 1, "b" => 2, "c" => 3, "d" => 4}');
    },
  );

  it("updates and deletions ahead are seen", () => {
    const hash = abc();
    expect(hash.map((key, n) => (hash.set("c", 30).delete("b"), [key, n]))).toPrint('[["a", 1], ["c", 30]]');
  });

  it("deleting most of a large hash skips nothing", () => {
    const hash = RubyHash.from(range(200).map((i) => [i, i]));
    expect(hash.map((key) => hash.delete(key))).toEqual(range(200));
    expect(hash.size).toBe(0);
  });

  it("clear ends the iteration", () => {
    const hash = abc();
    expect(hash.map((key) => (hash.clear(), key))).toEqual(["a"]);
  });

  it("the end of an inner iteration does not unlock the outer", () => {
    const hash = abc();
    expect(() => hash.each(() => hash.each(() => {}).set("d", 4))).toRaise(RuntimeError, ADDED);
  });

  it("a copy takes new keys", () => {
    const hash = abc();
    expect(hash.map(() => hash.dup().set("d", 4).size)).toEqual([4, 4, 4]);
  });

  it("rehash is refused", () => {
    const hash = abc();
    expect(() => hash.each(() => hash.rehash())).toRaise(RuntimeError, "rehash during iteration");
  });

  it("stopping early unlocks the hash", () => {
    const hash = abc();
    hash.find(() => true);
    hash.lazy().map(String).first(1);
    expect(hash.set("d", 4).size).toBe(4);
  });
});

describe("an external iterator", () => {
  it("sees deletions and updates", () => {
    const hash = abc();
    const seen = [];
    for (const pair of hash) {
      seen.push(pair);
      hash.set("c", 30).delete("b");
    }
    expect(seen).toPrint('[["a", 1], ["c", 30]]');
  });

  it("skips nothing while most of a large hash is deleted", () => {
    const hash = RubyHash.from(range(200).map((i) => [i, i]));
    expect(Array.from(hash, ([key]) => hash.delete(key))).toEqual(range(200));
  });

  it.each([
    ["for...of", (hash) => hash[Symbol.iterator]()],
    ["an enumerator", (hash) => hash.each()],
    ["a lazy chain", (hash) => hash.lazy().map(String)],
  ])("of %s lets a key be added, and throws at its next step", (_name, open) => {
    const hash = abc();
    const iterator = open(hash);
    iterator.next();
    expect(hash.set("d", 4).size).toBe(4);
    expect(() => iterator.next()).toRaise(RuntimeError, ADDED);
  });

  it("throws also where a deletion has kept the size the same", () => {
    const hash = abc();
    const keys = hash.eachKey();
    keys.next();
    hash.set("d", 4).delete("a");
    expect(() => keys.next()).toRaise(RuntimeError, ADDED);
  });

  it("does not disturb a later one when it is abandoned", () => {
    const hash = abc();
    hash.each().next();
    expect([...hash.set("d", 4)].length).toBe(4);
  });

  it("gives pairs that are not the storage", () => {
    const hash = abc();
    for (const pair of hash) pair[1] = 0;
    hash.values().fill(0);
    hash.keys().fill(0);
    expect(hash).toPrint('{"a" => 1, "b" => 2, "c" => 3}');
  });
});

describe("a frozen hash", () => {
  it.each([
    ["set", "a", 2],
    ["store", "b", 2],
    ["delete", "z"],
    ["shift"],
    ["clear"],
    ["replace", {}],
    ["rehash"],
    ["compareByIdentity"],
    ["setDefault", 0],
    ["setDefaultProc", fail],
    ["mergeInPlace"],
    ["compactInPlace"],
    ["selectInPlace", fail],
    ["rejectInPlace", fail],
    ["keepIf", fail],
    ["deleteIf", fail],
    ["transformValuesInPlace", fail],
    ["transformKeysInPlace", fail],
    ["stringifyKeysInPlace"],
    ["symbolizeKeysInPlace"],
    ["deepStringifyKeysInPlace"],
    ["deepSymbolizeKeysInPlace"],
    ["deepTransformKeysInPlace", fail],
    ["deepTransformValuesInPlace", fail],
    ["reverseMergeInPlace", {}],
    ["sliceInPlace", "a"],
    ["exceptInPlace", "a"],
    ["extractInPlace", "a"],
    ["compactBlankInPlace"],
    ["deepMergeInPlace", {}],
    ["bury", "b", "c", 1],
  ])("refuses %s", (...[method, ...args]) => {
    const hash = RubyHash.from({ a: 1 }).freeze();
    expect(() => hash[method](...args)).toRaise(FrozenError, `can't modify frozen Hash: {"a" => 1}`);
    expect(hash).toPrint('{"a" => 1}');
  });

  it("does not freeze its values, or other hashes", () => {
    const hash = RubyHash.from({ a: [] }).freeze();
    hash.get("a").push(1);
    expect(hash.merge({ b: 2 }).set("c", 3)).toPrint('{"a" => [1], "b" => 2, "c" => 3}');
    expect(new RubyHash().isFrozen()).toBe(false);
  });

  it("stays frozen in a clone, unless told otherwise, and not in a dup", () => {
    const hash = abc().freeze();
    const copies = [hash.clone(), hash.clone({ freeze: false }), hash.dup(), abc().clone({ freeze: true })];
    expect(copies.map((copy) => copy.isFrozen())).toEqual([true, false, false, true]);
  });
});
