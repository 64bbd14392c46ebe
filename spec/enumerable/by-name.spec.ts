import { enumerable, Enumerator, FrozenError, RubyHash, RubySet, sym } from "../../src";
import { keyClass, range } from "../support/fixtures";
import "../support/matchers";

describe("inject with the name of a method that changes its receiver", () => {
  it.each([
    [() => [0], "concat", [[1], [2]], "[0, 1, 2]"],
    [() => ({ a: 0 }), "merge!", [{ b: 1 }, { a: 2 }], '{"a" => 2, "b" => 1}'],
    [() => ({ a: 0 }), "reverse_merge!", [{ b: 1 }, { a: 2 }], '{"a" => 0, "b" => 1}'],
    [() => ({ a: 0 }), "reverse_merge!", [{ b: 1 }], '{"b" => 1, "a" => 0}'],
    [
      () => new Map([[[1], { a: 0 }]]),
      "deep_merge!",
      [RubyHash.of([1], { b: 1 })],
      '{[1] => {"a" => 0, "b" => 1}}',
    ],
    [() => new Set([0]), "<<", [1, 2], "Set[0, 1, 2]"],
    [() => new Set([[0], 1]), "subtract", [[[0]]], "Set[1]"],
  ])("changes the memo itself (%#)", (start, name, items, expected) => {
    const memo = start();
    expect(enumerable(items).inject(memo, name)).toBe(memo);
    expect(memo).toPrint(expected);
    expect(() => enumerable(items).inject(Object.freeze(start()), name)).toThrow(FrozenError);
  });

  it("reads the memo once", () => {
    const Key = keyClass();
    const hashes = range(200).map((id) => RubyHash.of(new Key(id), id));
    expect(enumerable(hashes).inject(new Map(), "merge!").size).toBe(200);
    expect(Key.calls).toBeLessThan(200 * 10);
  });

  it("keeps what was done before an error", () => {
    const memo = {};
    expect(() => enumerable([{ a: 1 }, 2]).inject(memo, "update")).toThrow(TypeError);
    expect(memo).toEqual({ a: 1 });
  });

  it("gives a RubyHash for keys that a plain object cannot hold", () => {
    expect(enumerable([RubyHash.of(1, 2)]).inject({ a: 0 }, "merge!")).toPrint('{"a" => 0, 1 => 2}');
  });

  it("takes the memo as an element too", () => {
    const list = [1];
    expect(enumerable([list, list]).inject(list, "concat")).toEqual([1, 1, 1, 1]);
  });
});

describe("sum", () => {
  class Money {
    constructor(cents) {
      this.cents = cents;
    }
    "+"(other) {
      return new Money(this.cents + other.cents);
    }
  }

  it("adds objects that have +, from a start of their kind", () => {
    expect(enumerable([new Money(1), new Money(2)]).sum(new Money(0)).cents).toBe(3);
    expect(enumerable([1, 2]).sum(new RubySet(), (n) => [n])).toPrint("Set[1, 2]");
  });

  it("has Ruby's errors for any other start", () => {
    expect(() => enumerable([new Money(1)]).sum()).toRaise(TypeError, "Money can't be coerced into Integer");
    expect(() => enumerable([1]).sum(sym("a"))).toRaise(
      TypeError,
      "undefined method '+' for an instance of Symbol",
    );
    expect(enumerable([]).sum(null)).toBe(null);
  });
});

it("minimum, maximum and inOrderOf take a function of the record", () => {
  const rows = enumerable([{ n: 2 }, { n: 1 }, { n: 3 }]);
  const n = (row) => row.n;
  expect([rows.minimum(n), rows.maximum(n), rows.inOrderOf(n, [3, 2]).map(n)]).toEqual([1, 3, [3, 2]]);
  const stock = RubyHash.from({ a: 2, b: 1 });
  expect([stock.minimum((_key, count) => count), stock.inOrderOf((key) => key, ["b"])]).toEqual([
    1,
    [["b", 1]],
  ]);
});

describe("an enumerator's size", () => {
  it("is not asked for by toArray", () => {
    const size = jest.fn(() => 1);
    const ones = Enumerator.new(() => [1], size);
    expect([ones.toArray(), ones.map((n) => n), enumerable(ones).toArray()]).toEqual([[1], [1], [1]]);
    expect(size).not.toHaveBeenCalled();
  });

  it("counts a string's characters", () => {
    expect(enumerable("a😀").each().size).toBe(2);
  });
});
