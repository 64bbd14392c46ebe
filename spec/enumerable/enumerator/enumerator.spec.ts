import { enumerable, Enumerator, RubyHash, StopIteration } from "../../../src";
import { abc, endless } from "../../support/fixtures";
import "../../support/matchers";

describe("an Enumerator", () => {
  it.each([
    ["each", '{"a" => 1, "b" => 2, "c" => 3}'],
    ["eachPair", '{"a" => 1, "b" => 2, "c" => 3}'],
    ["eachKey", '{"a" => 1, "b" => 2, "c" => 3}'],
    ["map", "[false, true, false]"],
    ["flatMap", "[false, true, false]"],
    ["filterMap", "[true]"],
    ["select", '{"b" => 2}'],
    ["reject", '{"a" => 1, "c" => 3}'],
    ["findAll", '[["b", 2]]'],
    ["find", '["b", 2]'],
    ["findIndex", "1"],
    ["takeWhile", "[]"],
    ["partition", '[[["b", 2]], [["a", 1], ["c", 3]]]'],
    ["groupBy", '{false => [["a", 1], ["c", 3]], true => [["b", 2]]}'],
    ["indexBy", '{false => ["c", 3], true => ["b", 2]}'],
    ["transformKeys", "{false => 3, true => 2}"],
    ["transformValues", '{"a" => false, "b" => true, "c" => false}'],
  ])("of %s returns from withIndex what the method returns", (method, expected) => {
    const hash = abc().freeze();
    expect(hash[method]()).toBeInstanceOf(Enumerator);
    expect(hash[method]().withIndex((_element, i) => i === 1)).toPrint(expected);
  });

  it.each([
    ["deleteIf", '{"a" => 1, "c" => 3}'],
    ["rejectInPlace", '{"a" => 1, "c" => 3}'],
    ["keepIf", '{"b" => 2}'],
    ["selectInPlace", '{"b" => 2}'],
    ["transformValuesInPlace", '{"a" => false, "b" => true, "c" => false}'],
    ["transformKeysInPlace", "{false => 3, true => 2}"],
  ])("of %s changes the hash through withIndex", (method, expected) => {
    const hash = abc();
    expect(hash[method]().withIndex(10, (_element, i) => i === 11)).toBe(hash);
    expect(hash).toPrint(expected);
  });

  it("yields what its method would have", () => {
    const firstArguments = (enumerator) => enumerator.map((...args) => args)[0];
    expect(
      [
        abc().select(),
        abc().eachWithIndex(),
        abc().eachKey().withObject(0),
        abc().chain([]),
        abc().chunk(() => 0),
      ].map(firstArguments),
    ).toPrint('[["a", 1], [["a", 1], 0], ["a", 0], [["a", 1]], [[0, [["a", 1], ["b", 2], ["c", 3]]]]]');
  });

  it("returns the memo from withObject", () => {
    expect(
      abc()
        .each()
        .withObject([], ([key], keys) => keys.unshift(key)),
    ).toEqual(["c", "b", "a"]);
  });

  it("steps with next, peek and rewind, also over undefined", () => {
    const items = enumerable([undefined, 2]).each();
    expect([items.peek(), items.next(), items.peek(), items.next()]).toEqual([undefined, undefined, 2, 2]);
    expect(() => items.next()).toRaise(StopIteration, "iteration reached an end");
    expect(() => items.peek()).toRaise(StopIteration, "iteration reached an end");
    expect([items.rewind().next(), items.next()]).toEqual([undefined, 2]);
  });

  it("starts anew for for...of and for its methods, without moving next", () => {
    const keys = abc().eachKey();
    expect([keys.next(), [...keys], keys.first(), keys.next()]).toEqual(["a", ["a", "b", "c"], "a", "b"]);
  });

  it("reads the hash when it runs, not when it is made", () => {
    const hash = new RubyHash();
    const keys = hash.eachKey();
    hash.set("a", 1);
    expect([keys.size, keys.next()]).toEqual([1, "a"]);
  });

  it("knows its size without iterating, where that can be known", () => {
    const source = endless();
    const enumerators = [
      abc().select(),
      abc().eachSlice(2),
      abc().eachCons(5),
      abc().cycle(),
      abc().chain(new Set([1])),
      abc().find(),
      enumerable(source).each(),
    ];
    expect(enumerators.map((enumerator) => enumerator.size)).toEqual([
      3,
      2,
      0,
      Infinity,
      4,
      undefined,
      undefined,
    ]);
    expect(source.pulls).toBe(0);
  });

  it("prints its receiver and method", () => {
    expect(RubyHash.of(1, 2).deleteIf().withIndex(1)).toPrint(
      "#<Enumerator: #<Enumerator: {1 => 2}:delete_if>:with_index(1)>",
    );
  });

  it("pulls one item for each next, and closes its source on rewind", () => {
    const source = endless();
    const items = enumerable(source).each().withIndex();
    expect([items.next(), items.peek(), items.peek(), source.pulls]).toEqual([[1, 0], [2, 1], [2, 1], 2]);
    items.rewind();
    expect(source.closed).toBe(true);
  });
});
