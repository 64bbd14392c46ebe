import { ArgumentError, enumerable, RubyHash } from "../../../src";
import { abc, endless, fail, range } from "../../support/fixtures";
import "../../support/matchers";

const even = (n) => n % 2 === 0;

describe("over an endless source, an eager method stops early and closes it", () => {
  it.each([
    ["first", [], 1, 1],
    ["first", [2], [1, 2], 2],
    ["take", [2], [1, 2], 2],
    ["takeWhile", [(n) => n < 3], [1, 2], 3],
    ["find", [even], 2, 2],
    ["findIndex", [3], 2, 3],
    ["includes", [3], true, 3],
    ["any", [even], true, 2],
    ["all", [even], false, 1],
    ["none", [even], false, 2],
    ["one", [even], false, 4],
    ["many", [], true, 2],
  ])("%s with %p", (method, args, answer, pulls) => {
    const source = endless();
    expect(enumerable(source)[method](...args)).toEqual(answer);
    expect(source).toMatchObject({ pulls, closed: true });
  });

  it("zip, for its argument", () => {
    const source = endless();
    expect(enumerable(["a", "b"]).zip(source)).toEqual([
      ["a", 1],
      ["b", 2],
    ]);
    expect(source).toMatchObject({ pulls: 2, closed: true });
  });

  it("each, when its block throws", () => {
    const source = endless();
    expect(() => enumerable(source).each(fail)).toThrow("from the block");
    expect(source).toMatchObject({ pulls: 1, closed: true });
  });
});

describe("a hash", () => {
  it.each(["find", "findIndex", "any", "none"])(
    "calls the block of %s only until the answer is known",
    (method) => {
      const block = jest.fn((key) => key === 2);
      RubyHash.from(range(100).entries())[method](block);
      expect(block).toHaveBeenCalledTimes(3);
    },
  );

  it("is not copied for a search, which sees a change ahead of it", () => {
    const hash = abc();
    expect(hash.find((_key, n) => (hash.set("b", 20), n === 20))).toEqual(["b", 20]);
  });
});

describe.each([
  ["first", (chain) => chain.first(2)],
  ["take and force", (chain) => chain.take(2).force()],
  ["destructuring", ([a, b]) => [a, b]],
  ["next and rewind", (chain) => [chain.next(), chain.next(), chain.rewind()].slice(0, 2)],
])("a lazy step, read by %s, pulls no more than it needs and closes the source", (_name, readTwo) => {
  it.each([
    ["map", [(n) => -n], "[-1, -2]", 2],
    ["select", [even], "[2, 4]", 4],
    ["reject", [even], "[1, 3]", 3],
    ["filterMap", [(n) => even(n) && 0], "[0, 0]", 4],
    ["flatMap", [(n) => [n, n, n]], "[1, 1]", 1],
    ["grepV", [1], "[2, 3]", 3],
    ["compact", [], "[1, 2]", 2],
    ["uniq", [(n) => n > 3], "[1, 4]", 4],
    ["take", [5], "[1, 2]", 2],
    ["takeWhile", [(n) => n < 9], "[1, 2]", 2],
    ["drop", [2], "[3, 4]", 4],
    ["dropWhile", [(n) => n < 3], "[3, 4]", 4],
    ["zip", [["a"]], '[[1, "a"], [2, nil]]', 2],
    ["withIndex", [5], "[[1, 5], [2, 6]]", 2],
    ["eachWithIndex", [], "[[1, 0], [2, 1]]", 2],
    ["eachWithObject", [0], "[[1, 0], [2, 0]]", 2],
    ["eachSlice", [2], "[[1, 2], [3, 4]]", 4],
    ["eachCons", [2], "[[1, 2], [2, 3]]", 3],
    ["chunk", [even], "[[false, [1]], [true, [2]]]", 3],
    ["chunkWhile", [even], "[[1], [2, 3]]", 4],
    ["sliceWhen", [even], "[[1, 2], [3, 4]]", 5],
    ["sliceBefore", [even], "[[1], [2, 3]]", 4],
    ["sliceAfter", [even], "[[1, 2], [3, 4]]", 4],
    ["chain", [[0]], "[1, 2]", 2],
    ["cycle", [], "[1, 2]", 2],
  ])("%s", (method, args, expected, pulls) => {
    const source = endless();
    const start = enumerable(source).lazy();
    const chain = start[method](...args);
    expect(source.pulls).toBe(0);
    expect(readTwo(chain)).toPrint(expected);
    expect(source).toMatchObject({ pulls, closed: true });
  });

  it("flatMap, also for an endless inner chain", () => {
    const inner = endless();
    expect(
      readTwo(
        enumerable([0])
          .lazy()
          .flatMap(() => enumerable(inner).lazy()),
      ),
    ).toEqual([1, 2]);
    expect(inner).toMatchObject({ pulls: 2, closed: true });
  });
});

describe("a lazy chain", () => {
  it("pulls nothing for nothing", () => {
    const source = endless();
    expect([enumerable(source).lazy().take(0).force(), enumerable(source).first(0), source.pulls]).toEqual([
      [],
      [],
      0,
    ]);
  });

  it("keeps no state from one run to the next", () => {
    const chain = enumerable([1, 1, 2, 3, 4]).lazy().uniq().drop(1).withIndex().take(2);
    expect([chain.force(), chain.force()]).toPrint("[[[2, 0], [3, 1]], [[2, 0], [3, 1]]]");
  });

  it("over a hash yields the key and the value until a step makes one element", () => {
    const chain = abc()
      .lazy()
      .select((_key, n) => n > 1)
      .map((key, n) => [key, n]);
    expect(chain.map((...args) => args).first()).toEqual([["b", 2]]);
  });

  it("gives arrays again after eager", () => {
    expect(
      enumerable(["a", "b"])
        .lazy()
        .grep(/b/)
        .eager()
        .map((text) => text + text),
    ).toEqual(["bb"]);
  });

  it("refuses a bad step at once", () => {
    expect(() => abc().lazy().map()).toRaise(ArgumentError, "tried to call lazy map without a block");
    expect(() => abc().lazy().take(-1)).toRaise(ArgumentError, "attempt to take negative size");
  });
});
