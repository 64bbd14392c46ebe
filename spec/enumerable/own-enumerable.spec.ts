import { inspect as show } from "node:util";
import { Enumerable, enumerable, inspect, isA, range, RubyHash, RubySet } from "../../src";

class Bag extends Enumerable {
  constructor(readonly items) {
    super();
  }
  *[Symbol.iterator]() {
    yield* this.items;
  }
}

describe("a class that extends Enumerable", () => {
  it("has each, which returns the receiver or an enumerator", () => {
    const bag = new Bag([3, 1]);
    const seen = [];
    expect(bag.each((n) => seen.push(n))).toBe(bag);
    expect([seen, bag.each().next(), bag.each().size]).toEqual([[3, 1], 3, undefined]);
  });

  it("may keep its elements in private fields, and have a size", () => {
    class Secret extends Enumerable {
      #items = [2, 1];
      get size() {
        return this.#items.length;
      }
      [Symbol.iterator]() {
        return this.#items.values();
      }
    }
    expect([new Secret().sort(), new Secret().map().size]).toEqual([[1, 2], 2]);
  });

  it("prints as Ruby prints an object, in Node too", () => {
    expect([inspect(new Bag([1])), show(new Bag([1]))]).toEqual(["#<Bag @items=[1]>", "#<Bag @items=[1]>"]);
  });

  it("is told if it has no iterator", () => {
    class Empty extends Enumerable {}
    for (const use of [() => new Empty().count(), () => [...new Empty()]])
      expect(use).toThrow("Empty extends Enumerable, and so must define [Symbol.iterator]");
  });

  it("is an Enumerable to isA, as the library's own are", () => {
    const values = [new Bag([]), new RubyHash(), new RubySet(), range(1, 2), enumerable([]), 1];
    expect(values.map((value) => isA(value, Enumerable))).toEqual([true, true, true, true, true, false]);
    expect(isA(new RubySet(), Bag)).toBe(false);
  });
});
