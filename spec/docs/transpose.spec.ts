import { enumerable, IndexError, RubyHash } from "../../src/index";

describe("transpose", () => {
  it("turns rows into columns, and leaves the rows as they were", () => {
    const rows = Object.freeze([Object.freeze([1, 2, 3]), Object.freeze([4, 5, 6])]);
    expect(enumerable(rows).transpose()).toEqual([
      [1, 4],
      [2, 5],
      [3, 6],
    ]);
  });

  it("gives no columns for no rows, or for empty rows", () => {
    expect(enumerable([]).transpose()).toEqual([]);
    expect(enumerable([[], []]).transpose()).toEqual([]);
  });

  it("reads any iterable, once", () => {
    const pairs = RubyHash.from({ a: 1, b: 2 })[Symbol.iterator]();
    expect(enumerable(pairs).transpose()).toEqual([
      ["a", "b"],
      [1, 2],
    ]);
  });

  it("takes a hole in a row for nil", () => {
    expect(enumerable([new Array(1), [1]]).transpose()).toStrictEqual([[undefined, 1]]);
  });

  it.each([
    [[[1, 2], [3]], "element size differs (1 should be 2)"],
    [[[], [3]], "element size differs (1 should be 0)"],
  ])("refuses rows of different lengths: %j", (rows, message) => {
    expect(() => enumerable(rows).transpose()).toThrow(new IndexError(message));
    expect(() => enumerable(rows).transpose()).toThrow(IndexError);
  });

  it("refuses a row that is no array", () => {
    expect(() => enumerable([[1], "a"]).transpose()).toThrow("no implicit conversion of String into Array");
  });
});
