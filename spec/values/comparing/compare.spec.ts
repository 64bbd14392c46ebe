import { compare, float, RubySet, sym } from "../../../src";
import { foreign } from "../../support/fixtures";

class Version {
  constructor(number) {
    this.number = number;
  }

  compareTo(other) {
    return other instanceof Version ? this.number - other.number : undefined;
  }
}

describe("compare", () => {
  it.each([
    ["integers by value", 2, 10],
    ["a whole float and a fraction", float(1), 1.5],
    ["a number and a bigint exactly", 2 ** 53, 2n ** 53n + 1n],
    ["capitals before small letters", "Z", "a"],
    ["a prefix first", "a", "ab"],
    ["strings by code point, not by UTF-16 unit", "\uffff", "😀"],
    ["symbols by name", sym("a"), sym("b")],
    ["arrays element by element", [1, [2]], [1, [10]]],
    ["a shorter array first", [1], [1, null]],
    ["dates of any realm", new Date(1), foreign("new Date(2)")],
    ["a subset first", new Set([1]), new RubySet([1, 2])],
    ["instances by compareTo", new Version(1), new Version(9)],
  ])("orders %s", (_name, less, greater) => {
    expect([compare(less, greater), compare(greater, less), compare(less, less)]).toEqual([-1, 1, 0]);
  });

  it.each([
    ["a number and a string", 1, "1"],
    ["a string and a symbol", "a", sym("a")],
    ["nil and a number", null, 0],
    ["booleans", false, true],
    ["NaN", NaN, NaN],
    ["a date and a number", new Date(1), 2],
    ["different hashes", { a: 1 }, { a: 2 }],
    ["arrays with such elements", [1], ["a"]],
    ["what compareTo refuses", new Version(1), 1],
    ["objects with data named compareTo", { compareTo: () => 1 }, {}],
  ])("has no order for %s", (_name, a, b) => {
    expect([compare(a, b), compare(b, a)]).toEqual([undefined, undefined]);
  });

  it("gives 0 for equal values that have no order", () => {
    expect([compare(null, undefined), compare({ a: 1 }, new Map([["a", 1]]))]).toEqual([0, 0]);
  });

  it("finishes on arrays that contain themselves", () => {
    const [a, b] = [[1], [1]];
    a.push(a);
    b.push(b);
    expect(compare(a, b)).toBe(0);
  });
});
