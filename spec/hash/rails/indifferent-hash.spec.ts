import { enumerable, IndifferentHash, inspect, KeyError, RubyHash, sym } from "../../../src";
import { HASH_KINDS, selfContaining } from "../../support/fixtures";
import "../../support/matchers";

const [A, B] = [sym("a"), sym("b")];

describe.each([
  ["a string", (name) => name],
  ["a symbol", sym],
])("an IndifferentHash, given %s", (_name, key) => {
  const [a, b, n, z] = ["a", "b", "n", "z"].map(key);
  const clash = (...args) => args;

  it.each([
    ["get", [a], "1"],
    ["has", [a], "true"],
    ["hasKey", [a], "true"],
    ["fetch", [a], "1"],
    ["fetch", [z, clash], '["z"]'],
    ["fetchValues", [a, z, clash], '[1, ["z"]]'],
    ["valuesAt", [a, z], "[1, nil]"],
    ["indexes", [a], "[1]"],
    ["indices", [a], "[1]"],
    ["dig", [n, b], "2"],
    ["assoc", [a], '["a", 1]'],
    ["delete", [a], "1"],
    ["delete", [z, clash], '["z"]'],
    ["key", [{ [b]: 2 }], '"n"'],
    ["hasValue", [{ [b]: 2 }], "true"],
    ["rassoc", [{ [b]: 2 }], '["n", {"b" => 2}]'],
    ["set", [n, 0], '{"a" => 1, "n" => 0}'],
    ["store", [z, { [b]: 0 }], '{"b" => 0}'],
    ["slice", [a], '{"a" => 1}'],
    ["except", [n], '{"a" => 1}'],
    ["sliceInPlace", [n], '{"a" => 1}'],
    ["exceptInPlace", [n], '{"a" => 1}'],
    ["extractInPlace", [a], '{"a" => 1}'],
    ["replace", [{ [z]: 0 }], '{"z" => 0}'],
    ["merge", [{ [n]: 0 }], '{"a" => 1, "n" => 0}'],
    ["merge", [{ [a]: 0 }, clash], '{"a" => ["a", 1, 0], "n" => {"b" => 2}}'],
    ["mergeInPlace", [{ [a]: 0 }, clash], '{"a" => ["a", 1, 0], "n" => {"b" => 2}}'],
    ["reverseMerge", [{ [a]: 0 }], '{"a" => 1, "n" => {"b" => 2}}'],
    ["reverseMergeInPlace", [{ [a]: 0 }], '{"a" => 1, "n" => {"b" => 2}}'],
    ["transformKeys", [{ [a]: z }], '{"z" => 1, "n" => {"b" => 2}}'],
    ["transformKeysInPlace", [{ [a]: n, [n]: a }], '{"n" => 1, "a" => {"b" => 2}}'],
    ["deepTransformKeys", [(name) => key(name + name)], '{"aa" => 1, "nn" => {"bb" => 2}}'],
    ["deepMerge", [{ [n]: { [b]: 0, [z]: { [z]: 0 } } }], '{"a" => 1, "n" => {"b" => 0, "z" => {"z" => 0}}}'],
    ["deepMergeInPlace", [{ [n]: { [b]: null } }, { nil: "delete" }], '{"a" => 1, "n" => {}}'],
    ["deepMergeOverride", [{ [n]: { [b]: 0 } }], '{"a" => 1, "n" => {"b" => 0}}'],
    ["bury", [n, b, 0], '{"a" => 1, "n" => {"b" => 0}}'],
    ["deepSlice", [{ [n]: [b] }], '{"n" => {"b" => 2}}'],
    ["deepDiff", [{ [a]: 1, [n]: { [b]: 2 } }], "[]"],
    ["pathTo", [{ [b]: 2 }], '["n"]'],
    ["assertValidKeys", [a, n], '{"a" => 1, "n" => {"b" => 2}}'],
    ["equals", [{ [a]: 1, [n]: { [b]: 2 } }], "true"],
    ["isSubsetOf", [{ [a]: 1, [n]: { [b]: 2 } }], "true"],
    ["isProperSubsetOf", [{ [a]: 1, [n]: { [b]: 2 }, [z]: 0 }], "true"],
    ["isSupersetOf", [{ [n]: { [b]: 2 } }], "true"],
    ["isProperSupersetOf", [{ [a]: 1 }], "true"],
  ])("finds the key in %s", (method, args, expected) => {
    expect(new IndifferentHash({ a: 1, [sym("n")]: { [B]: 2 } })[method](...args)).toPrint(expected);
  });

  it("finds the key in toProc, pluck, mergeBy and tally", () => {
    const row = new IndifferentHash({ a: 1 });
    expect([row.toProc()(a), enumerable([row]).pluck(a), enumerable([row, row]).mergeBy(a)]).toPrint(
      '[1, [1], [{"a" => 1}]]',
    );
    expect(enumerable([a]).tally(row)).toPrint('{"a" => 2}');
  });

  it("gives the string to a default proc and to KeyError", () => {
    const hash = IndifferentHash.withDefaultProc((_h, name) => inspect(name));
    expect([hash.get(a), hash.default(a)]).toEqual(['"a"', '"a"']);
    expect(() => hash.fetch(a)).toRaise(KeyError, 'key not found: "a"');
  });
});

describe("an IndifferentHash", () => {
  it.each([
    ["the constructor", () => new IndifferentHash([[A, { [B]: 1 }]])],
    ["from", () => IndifferentHash.from({ [A]: { [B]: 1 } })],
    ["deepFrom", () => IndifferentHash.deepFrom({ [A]: { [B]: 1 } })],
    ["of", () => IndifferentHash.of("a", 0, A, { [B]: 1 })],
    ["withIndifferentAccess", () => RubyHash.of(A, { [B]: 1 }).withIndifferentAccess()],
    ["bury", () => new IndifferentHash().bury(A, B, 1)],
    ["transformValues", () => IndifferentHash.of(A, 0).transformValues(() => ({ [B]: 1 }))],
    ["transformValuesInPlace", () => IndifferentHash.of(A, 0).transformValuesInPlace(() => ({ [B]: 1 }))],
    ["deepTransformValues", () => IndifferentHash.of(A, 0).deepTransformValues(() => ({ [B]: 1 }))],
    ["unflattenKeys", () => IndifferentHash.of("a.b", 1).unflattenKeys()],
  ])("is indifferent at every depth after %s", (_name, build) => {
    expect(build()).toPrint('{"a" => {"b" => 1}}');
    expect(build().fetch(A).fetch(B)).toBe(1);
  });

  it.each([
    ["dup"],
    ["clone"],
    ["deepDup"],
    ["compact"],
    ["compactBlank"],
    ["merge"],
    ["except"],
    ["slice", A],
    ["select", () => true],
    ["reject", () => false],
    ["stringifyKeys"],
    ["deepStringifyKeys"],
    ["flattenKeys"],
    ["reverseMerge", {}],
    ["deepMerge", {}, { copy: true }],
    ["deepSlice", A],
    ["extractInPlace", A],
    ["rehash"],
    ["compareByIdentity"],
    ["withIndifferentAccess"],
  ])("stays one after %s", (...[method, ...args]) => {
    const result = IndifferentHash.of(A, 1)[method](...args);
    expect(result).toBeInstanceOf(IndifferentHash);
    expect(result.valuesAt(A, "a")).toEqual([1, 1]);
  });

  it.each(HASH_KINDS)("converts %s inside an array, and leaves the array alone", (_kind, make) => {
    const list = [[make({ b: 1 })]];
    expect(new IndifferentHash().set(A, list).dig(A, 0, 0, B)).toBe(1);
    expect(list[0][0]).not.toBeInstanceOf(IndifferentHash);
  });

  it("gives back the array that it holds, so that a default proc can collect", () => {
    const lists = IndifferentHash.withDefaultProc((h, key) => h.store(key, []));
    lists.get(A).push(1);
    lists.get("a").push(2);
    expect(lists).toPrint('{"a" => [1, 2]}');
  });

  it("leaves other keys, and symbols as values, as they are", () => {
    expect(IndifferentHash.of(1, A, [A], 2, Symbol("a"), 3).valuesAt("1", 1, [A], ["a"], "a")).toPrint(
      "[nil, :a, 2, nil, nil]",
    );
  });

  it("keeps the default and the cycles of the hash that it is made from", () => {
    const hash = selfContaining().setDefault(0).withIndifferentAccess();
    expect(hash.get(sym("self"))).toBe(hash);
    expect(hash.get(A)).toBe(0);
  });

  it("gives plain hashes from toHash and symbolizeKeys, and cannot symbolize in place", () => {
    const hash = new IndifferentHash({ a: { b: 1 } });
    expect([hash.toHash().dig("a", B), hash.symbolizeKeys(), hash.deepSymbolizeKeys()]).toPrint(
      '[nil, {a: {"b" => 1}}, {a: {b: 1}}]',
    );
    expect(() => hash.symbolizeKeysInPlace()).toThrow(TypeError);
    expect(() => hash.deepSymbolizeKeysInPlace()).toThrow(TypeError);
  });

  it("is the same key as the plain hash with string keys", () => {
    const hash = IndifferentHash.of(A, 1);
    expect([RubyHash.of({ a: 1 }, "found").get(hash), hash.eql({ [A]: 1 })]).toEqual(["found", false]);
  });
});
