import { equals, hashCode, inspect, RubyHash, RubySet } from "../../src";
import { range } from "../support/fixtures";
import "../support/matchers";

/** A key that does `once[hook]` the first time that hook runs on any key of its class. */
function meddlingKeys() {
  const once = {};
  const run = (hook) => {
    const action = once[hook];
    delete once[hook];
    action?.();
  };
  class Key {
    constructor(id = 0) {
      this.id = id;
    }
    hashCode() {
      run("hashCode");
      return 7;
    }
    eql(other) {
      run("eql");
      return other instanceof Key && other.id === this.id;
    }
    inspect() {
      run("inspect");
      return `K${this.id}`;
    }
  }
  return { Key, once };
}

it("a copy of a hash that is a key in it finds its own entry each time", () => {
  const hash = RubyHash.from(range(20).map((i) => [i, i]));
  const [stored, equal] = [hash.dup(), hash.dup()];
  hash.set(stored, "snap");
  expect(range(10).map(() => hash.get(equal))).toEqual(Array(10).fill("snap"));
  expect([hash.set(equal, "new").delete(equal), hash.get(19), hash.size]).toEqual(["new", 19, 20]);
});

describe.each([0, 30])("beside %i other entries", (padding) => {
  function setUp() {
    const { Key, once } = meddlingKeys();
    const hash = RubyHash.from(range(padding).map((i) => [i, i]));
    hash.set("a", 1).set(new Key(), 2).set("z", 3);
    const dropFront = () => [...range(padding), "a"].forEach((key) => hash.delete(key));
    return { Key, once, hash, dropFront };
  }

  it("a write goes to its own entry after eql has moved it", () => {
    const { Key, once, hash, dropFront } = setUp();
    once.eql = dropFront;
    expect(hash.set(new Key(), "NEW").values()).toEqual(["NEW", 3]);
  });

  it("a key that eql has deleted is added anew", () => {
    const { Key, once, hash } = setUp();
    once.eql = () => hash.delete(new Key());
    expect(hash.set(new Key(), "NEW").values().slice(padding)).toEqual([1, 3, "NEW"]);
  });

  it("a key that eql has added is not added twice", () => {
    const { Key, once, hash } = setUp();
    once.eql = () => hash.set(new Key(1), "inner");
    expect(hash.set(new Key(1), "outer").values().slice(padding)).toEqual([1, 2, 3, "outer"]);
  });

  it.each(["eql", "hashCode"])("%s may look up the very key that it is asked about", (hook) => {
    const { Key, once, hash } = setUp();
    const key = new Key(1);
    let inner;
    once[hook] = () => (inner = hash.fetch(key, "missing"));
    expect([hash.set(key, 4).get(new Key(1)), inner]).toEqual([4, "missing"]);
  });

  it("rehash keeps what hashCode has updated and deleted", () => {
    const { once, hash } = setUp();
    once.hashCode = () => hash.set("a", "updated").delete(0);
    expect([hash.rehash().get("a"), hash.has(0)]).toEqual(["updated", false]);
  });

  it("printing, hashing and comparing read the entries as they were, whatever a key does meanwhile", () => {
    for (const [hook, read] of [
      ["inspect", inspect],
      ["hashCode", hashCode],
      ["eql", (hash, other) => equals(hash, other)],
    ]) {
      const { Key, once, hash } = setUp();
      const other = RubyHash.from(hash.map((key, value) => [key instanceof Key ? new Key() : key, value]));
      const args = hook === "eql" ? [hash, other] : [hash];
      const expected = read(...args);
      once[hook] = () => hash.set("z", "changed");
      expect(read(...args)).toBe(expected);
      expect(hash.get("z")).toBe("changed");
    }
  });
});

it("a search ends though every eql moves the entries", () => {
  const set = new RubySet();
  class Restless {
    hashCode = () => 1;
    eql = () => set.add("x").delete("x") && false;
  }
  for (let i = 0; i < 20; i++) set.add(new Restless());
  expect(set.size).toBe(20);
});

it("a deep transform reads the entries as they were when it reached the hash", () => {
  const hash = RubyHash.from({ a: 1, b: 2, c: 3 });
  const result = hash.deepTransformValues((n) => {
    hash.set("c", 30).delete("b");
    return n;
  });
  expect(result).toPrint('{"a" => 1, "b" => 2, "c" => 3}');
});

it("deleteIf does not delete again what its block has deleted", () => {
  const hash = RubyHash.from({ a: 1, b: 2, c: 3 });
  hash.deleteIf((key) => key === "a" && hash.delete(key));
  expect([hash.size, hash.keys()]).toEqual([2, ["b", "c"]]);
});
