import { float, RubyHash, sym } from "../../src";
import { keyClass, range } from "../support/fixtures";
import "../support/matchers";

describe.each([0, 7, 100])("a hash that already has %i entries", (size) => {
  const padded = () => RubyHash.from(range(size).map((i) => [`pad${i}`, 0]));

  it('holds 8, "8", 8.0 and :"8" as four keys', () => {
    const keys = [8, "8", float(8), sym("8")];
    const hash = padded();
    keys.forEach((key, i) => hash.set(key, i));
    expect(hash.valuesAt(...keys)).toEqual([0, 1, 2, 3]);
  });

  it("keeps keys with one hash code distinct, and updates and deletes them separately", () => {
    const Key = keyClass(() => 7);
    const hash = padded().set(new Key(1), "a").set(new Key(2), "b").set(new Key(3), "c").set(7, "seven");
    hash.set(new Key(2), "B").delete(new Key(1));
    expect(hash.valuesAt(new Key(1), new Key(2), new Key(3), 7)).toEqual([undefined, "B", "c", "seven"]);
  });

  it("keeps the first spelling of a key, and its place", () => {
    const hash = padded().set(null, 1).set(5n, 2).set(undefined, 3).set(5, 4);
    expect(hash.drop(size)).toStrictEqual([
      [null, 3],
      [5n, 4],
    ]);
  });

  it("puts a key that comes back at the end", () => {
    const hash = padded().set("a", 1).set("b", 2);
    hash.delete("a");
    expect(hash.set("a", 3).drop(size)).toPrint('[["b", 2], ["a", 3]]');
  });

  it("does not copy a key, and loses one that changes until rehash", () => {
    const key = [1];
    const hash = padded().set(key, "found");
    key.push(2);
    expect(hash.keys().at(-1)).toBe(key);
    expect([hash.has([1]), hash.has([1, 2])]).toEqual([false, false]);
    expect(hash.rehash().get([1, 2])).toBe("found");
  });

  it("joins keys that have become equal on rehash", () => {
    const key = [2];
    const hash = padded().set([1], "first").set(key, "last");
    key[0] = 1;
    expect(hash.rehash().drop(size)).toPrint('[[[1], "last"]]');
  });

  it("by identity, tells equal arrays apart but not equal strings or integers", () => {
    const key = [1];
    const hash = padded()
      .compareByIdentity()
      .set(key, "a")
      .set([1], "b")
      .set("s", "c")
      .set(1n, "d")
      .set(null, "e");
    key.push(2);
    expect(hash.valuesAt(key, [1], "s", 1, undefined)).toEqual(["a", undefined, "c", "d", "e"]);
  });

  it("shares no later change with its copy", () => {
    const original = padded().set("a", 1).set([1], 2);
    original.get("a");
    const copy = original.dup().set("copy", 3);
    original.set("original", 4).delete("a");
    expect(original.valuesAt("a", [1], "copy", "original")).toEqual([undefined, 2, undefined, 4]);
    expect(copy.valuesAt("a", [1], "copy", "original")).toEqual([1, 2, 3, undefined]);
  });

  it("is unchanged by a key whose hashCode throws", () => {
    const Key = keyClass(() => JSON.parse(""));
    const hash = padded();
    expect(() => hash.set(new Key(1), 1)).toThrow("JSON");
    expect(hash.set([1], 2).drop(size)).toPrint("[[[1], 2]]");
  });
});

describe("a hash that is much changed", () => {
  it.each([
    ["integer", (i) => i],
    ["string", (i) => `${i}`],
    ["array", (i) => [i]],
  ])("keeps its order and finds its %s keys when used as a queue", (_name, key) => {
    const queue = RubyHash.from(range(20).map((i) => [key(i), i]));
    const served = range(2000).map((i) => queue.set(key(i + 20), i + 20).shift()[1]);
    expect(served).toEqual(range(2000));
    expect(queue.valuesAt(key(1999), key(2000), key(2019))).toEqual([undefined, 2000, 2019]);
  });

  it("asks each key a few questions, however large it grows", () => {
    const Key = keyClass();
    const hash = new RubyHash();
    for (const i of range(3000)) hash.set(new Key(i), i);
    for (const i of range(3000)) expect(hash.delete(new Key(i))).toBe(i);
    expect(Key.calls).toBeLessThan(3000 * 6);
  });
});

describe("under identity mode", () => {
  it.each([0, 30])("a Float is found by its value beside %i other keys", (size) => {
    const hash = RubyHash.from(range(size).map((i) => [i, i])).compareByIdentity();
    hash.set(float(1), "whole").set(1.5, "fraction").set(NaN, "nan");
    expect(hash.valuesAt(float(1), 1.5, NaN)).toEqual(["whole", "fraction", "nan"]);
  });
});

it("equal cyclic structures are one key, wherever each closes its loop", () => {
  const tight = [1];
  tight.push(tight);
  const loose = [1, [1]];
  loose[1].push(loose);
  const hash = RubyHash.of(tight, "found");
  expect([hash.get(loose), hash.get([1, tight])]).toEqual(["found", "found"]);
});
