import { enumerable, IndifferentHash, RubyHash, sym } from "../../src";
import "../support/matchers";

class Headers extends RubyHash {
  convertKey(name) {
    return name.toLowerCase();
  }
  convertValue(value) {
    return String(value);
  }
}
const headers = () => new Headers({ Host: "x", Age: 1 });

describe("a subclass with convertKey and convertValue", () => {
  it.each([
    ["the constructor", () => new Headers([["A", 1]])],
    ["from", () => Headers.from(new Map([["A", 1]]))],
    ["deepFrom", () => Headers.deepFrom({ A: 1 })],
    ["of", () => Headers.of("a", 0, "A", 1)],
    ["record", () => Headers.record({ A: 1 })],
    ["set", () => new Headers().set("A", 1)],
    ["getOrStore", () => new Headers().tap((hash) => hash.getOrStore("A", () => 1))],
    ["increment", () => new Headers().tap((hash) => hash.increment("A"))],
    ["merge", () => Headers.of("a", 0).merge({ A: 1 })],
    ["merge with a block", () => Headers.of("a", 0).merge({ A: 5 }, () => 1)],
    ["mergeInPlace", () => Headers.of("a", 0).mergeInPlace({ A: 1 })],
    ["replace", () => headers().replace({ A: 1 })],
    ["reverseMerge", () => Headers.of("a", 1).reverseMerge({ A: 0 })],
    ["reverseMerge, as the defaults", () => RubyHash.of("A", 1).reverseMerge(Headers.of("a", 0))],
    ["deepMerge", () => Headers.of("a", 0).deepMerge({ A: 1 })],
    ["deepMergeInPlace", () => Headers.of("a", 0).deepMergeInPlace({ A: 5 }, () => 1)],
    ["bury", () => new Headers().bury("A", 1)],
    ["tally", () => enumerable(["A"]).tally(new Headers())],
    ["transformKeysInPlace", () => Headers.of("b", 1).transformKeysInPlace({ B: "A" })],
    ["transformValuesInPlace", () => Headers.of("a", 0).transformValuesInPlace(() => 1)],
    ["deepTransformKeysInPlace", () => Headers.of("b", 1).deepTransformKeysInPlace(() => "A")],
    ["deepTransformValuesInPlace", () => Headers.of("a", 0).deepTransformValuesInPlace(() => 1)],
  ])("converts what %s writes", (_name, write) => {
    const hash = write();
    expect([hash instanceof Headers, hash]).toPrint('[true, {"a" => "1"}]');
  });

  it.each([
    ["get", ["AGE"], '"1"'],
    ["fetch", ["AGE"], '"1"'],
    ["has", ["AGE"], "true"],
    ["excludes", ["AGE"], "false"],
    ["dig", ["AGE"], '"1"'],
    ["valuesAt", ["AGE"], '["1"]'],
    ["fetchValues", ["AGE"], '["1"]'],
    ["assoc", ["AGE"], '["age", "1"]'],
    ["delete", ["AGE"], '"1"'],
    ["store", ["AGE", 2], '"2"'],
    ["key", [1], '"age"'],
    ["pathTo", [1], '["age"]'],
    ["slice", ["AGE"], '{"age" => "1"}'],
    ["deepSlice", ["AGE"], '{"age" => "1"}'],
    ["except", ["HOST"], '{"age" => "1"}'],
    ["excluding", ["HOST"], '{"age" => "1"}'],
    ["extractInPlace", ["AGE"], '{"age" => "1"}'],
    ["sliceInPlace", ["HOST"], '{"age" => "1"}'],
    ["asJson", [{ only: "AGE" }], '{"age" => "1"}'],
    ["assertValidKeys", ["HOST", "AGE"], '{"host" => "x", "age" => "1"}'],
    ["equals", [{ HOST: "x", AGE: 1 }], "true"],
    ["isSubsetOf", [{ HOST: "x", AGE: 1 }], "true"],
    ["isProperSupersetOf", [{ AGE: 1 }], "true"],
    ["deepDiff", [{ HOST: "x", AGE: 1 }], "[]"],
  ])("converts what %s is given", (method, args, answer) => {
    expect(headers()[method](...args)).toPrint(answer);
  });

  it("does not convert into the plain hashes that it gives", () => {
    const renamed = headers().transformKeys((key) => key.toUpperCase());
    expect([renamed.constructor, renamed.keys()]).toEqual([RubyHash, ["HOST", "AGE"]]);
  });

  it("converts each thing once on the way in, and not again in a copy", () => {
    class Doubling extends RubyHash {
      convertValue(n) {
        return 2 * n;
      }
    }
    const hash = new Doubling({ a: 1 });
    expect([hash.store("b", 2), hash.merge({ c: 3 }).deepDup().values()]).toEqual([4, [2, 4, 6]]);
  });

  it("can build on IndifferentHash", () => {
    class Loose extends IndifferentHash {
      convertKey(key) {
        return super.convertKey(key).toLowerCase();
      }
    }
    expect(new Loose({ A: { B: 1 } }).dig(sym("A"), sym("B"))).toBe(1);
  });
});

describe("increment and getOrStore", () => {
  it("go through an override of get and of set", () => {
    class Lowercase extends RubyHash {
      get(key) {
        return super.get(key.toLowerCase());
      }
      set(key, value) {
        return super.set(key.toLowerCase(), value);
      }
    }
    const hash = new Lowercase();
    expect([hash.increment("A"), hash.increment("A"), hash.getOrStore("A", () => 0), hash]).toPrint(
      '[1, 2, 2, {"a" => 2}]',
    );
  });

  it("refuse what is no number, and what is no block", () => {
    const hash = RubyHash.of("a", "1");
    expect(() => hash.increment("a")).toRaise(TypeError, 'cannot increment the String under "a"');
    expect(() => hash.getOrStore("b", [])).toThrow("getOrStore takes a function");
    expect(hash).toPrint('{"a" => "1"}');
  });
});
