import { ArgumentError, compare, enumerable, float, RubyHash, RubySet, RuntimeError, sym } from "../../src";
import { abc, HASH_KINDS, range } from "../support/fixtures";
import "../support/matchers";

const odd = (n) => n % 2 === 1;
const negate = (n) => -n;
const descending = (a, b) => b - a;

describe.each([
  ["an array", () => enumerable(Object.freeze([3, 1, 2]))],
  ["an iterator that runs once", () => enumerable([3, 1, 2].values())],
  ["a RubySet", () => new RubySet([3, 1, 2])],
  ["an enumerator", () => RubyHash.from({ a: 3, b: 1, c: 2 }).eachValue()],
])("Enumerable over %s of 3, 1 and 2", (_name, numbers) => {
  it.each([
    ["toArray", [], "[3, 1, 2]"],
    ["first", [], "3"],
    ["first", [2], "[3, 1]"],
    ["take", [9], "[3, 1, 2]"],
    ["drop", [1n], "[1, 2]"],
    ["takeWhile", [odd], "[3, 1]"],
    ["dropWhile", [odd], "[2]"],
    ["map", [negate], "[-3, -1, -2]"],
    ["flatMap", [(n) => (odd(n) ? [n, [n]] : "ab")], '[3, [3], 1, [1], "ab"]'],
    ["filterMap", [(n) => odd(n) && n - 1], "[2, 0]"],
    ["select", [odd], "[3, 1]"],
    ["findAll", [odd], "[3, 1]"],
    ["reject", [odd], "[2]"],
    ["partition", [odd], "[[3, 1], [2]]"],
    ["find", [(n) => n < 3], "1"],
    ["find", [() => "none", (n) => n > 3], '"none"'],
    ["findIndex", [2], "2"],
    ["findIndex", [odd], "0"],
    ["findIndex", [9], "nil"],
    ["includes", [1n], "true"],
    ["count", [], "3"],
    ["count", [1], "1"],
    ["count", [odd], "2"],
    ["any", [odd], "true"],
    ["all", [odd], "false"],
    ["all", [], "true"],
    ["none", [9], "true"],
    ["one", [odd], "false"],
    ["one", [2], "true"],
    ["many", [odd], "true"],
    ["grep", [1, negate], "[-1]"],
    ["grepV", [1], "[3, 2]"],
    ["inject", [(a, b) => a - b], "0"],
    ["inject", [10, (a, b) => a - b], "4"],
    ["sum", [], "6"],
    ["sum", [10, negate], "4"],
    ["sort", [], "[1, 2, 3]"],
    ["sort", [descending], "[3, 2, 1]"],
    ["sortBy", [negate], "[3, 2, 1]"],
    ["min", [], "1"],
    ["min", [2], "[1, 2]"],
    ["max", [2, descending], "[1, 2]"],
    ["minmax", [], "[1, 3]"],
    ["minBy", [negate], "3"],
    ["maxBy", [2, negate], "[1, 2]"],
    ["minmaxBy", [negate], "[3, 1]"],
    ["groupBy", [(n) => [odd(n)]], "{[true] => [3, 1], [false] => [2]}"],
    ["tally", [], "{3 => 1, 1 => 1, 2 => 1}"],
    ["uniq", [odd], "[3, 2]"],
    ["toH", [(n) => [odd(n), n]], "{true => 1, false => 2}"],
    ["toSet", [odd], "Set[true, false]"],
    ["indexBy", [odd], "{true => 1, false => 2}"],
    ["indexWith", [negate], "{3 => -3, 1 => -1, 2 => -2}"],
    ["indexWith", [undefined], "{3 => nil, 1 => nil, 2 => nil}"],
    ["zip", [[4], new Set([5, 6])], "[[3, 4, 5], [1, nil, 6], [2, nil, nil]]"],
    ["eachWithObject", [null, odd], "nil"],
  ])("%s with %p gives %s", (method, args, expected) => {
    expect(numbers()[method](...args)).toPrint(expected);
  });

  it.each([
    ["eachSlice", [2], "[[3, 1], [2]]"],
    ["eachCons", [2], "[[3, 1], [1, 2]]"],
    ["eachWithIndex", [], "[[3, 0], [1, 1], [2, 2]]"],
    ["eachEntry", [], "[3, 1, 2]"],
    ["reverseEach", [], "[2, 1, 3]"],
    ["cycle", [2], "[3, 1, 2, 3, 1, 2]"],
    ["chain", [new Set([4])], "[3, 1, 2, 4]"],
    ["chunk", [odd], "[[true, [3, 1]], [false, [2]]]"],
    ["chunkWhile", [(a, b) => a < b], "[[3], [1, 2]]"],
    ["sliceWhen", [(a, b) => a < b], "[[3, 1], [2]]"],
    ["sliceBefore", [1], "[[3], [1, 2]]"],
    ["sliceAfter", [odd], "[[3], [1], [2]]"],
  ])("%s with %p enumerates %s, pushed or pulled", (method, args, expected) => {
    const pushed = numbers()[method](...args);
    expect(pushed.toArray()).toPrint(expected);
    expect([...numbers()[method](...args)]).toPrint(expected);
  });
});

describe("a hash's blocks", () => {
  const firstCall = (run) => {
    const block = jest.fn(() => 1);
    run(RubyHash.of("a", 1), block);
    return block.mock.calls[0];
  };

  it.each(
    `each eachPair eachEntry reverseEach map flatMap filterMap select reject findAll find findIndex count any all none one many sum sortBy
    minBy maxBy minmaxBy groupBy partition takeWhile dropWhile uniq toSet indexBy indexWith`.split(/\s+/),
  )("are given the key and the value by %s", (method) => {
    expect(firstCall((hash, block) => hash[method](block))).toEqual(["a", 1]);
  });

  it("are given a pair beside something else", () => {
    expect(firstCall((hash, block) => hash.eachWithIndex(block))).toEqual([["a", 1], 0]);
    expect(firstCall((hash, block) => hash.eachWithObject("memo", block))).toEqual([["a", 1], "memo"]);
    expect(firstCall((hash, block) => hash.inject("memo", block))).toEqual(["memo", ["a", 1]]);
    expect(abc().sort(([, a], [, b]) => b - a)[0]).toEqual(["c", 3]);
  });

  it("are called the same way whatever parameters they declare", () => {
    expect(abc().map((key) => key)).toEqual(["a", "b", "c"]);
  });
});

describe("JavaScript's values as items", () => {
  it("undefined is an item, and an argument, like any other", () => {
    const items = enumerable([0, undefined, null, ""]);
    expect([
      items.count(undefined),
      items.findIndex(undefined),
      items.any(undefined),
      items.one(undefined),
      items.includes(null),
    ]).toEqual([2, 1, true, false, true]);
    expect([items.compact(), items.select((item) => item), items.tally()]).toPrint(
      '[[0, ""], [0, ""], {0 => 1, nil => 2, "" => 1}]',
    );
    expect(items.inject(undefined, (memo) => memo ?? "started")).toBe("started");
    expect(
      enumerable([undefined]).find(
        () => "none",
        () => true,
      ),
    ).toBeUndefined();
  });

  it("undefined is sorted by the block, not moved to the end", () => {
    expect(enumerable([1, undefined]).sortBy((n) => n ?? 0)).toEqual([undefined, 1]);
    expect(enumerable([1, undefined]).sort((a, b) => (a ?? 0) - (b ?? 0))).toEqual([undefined, 1]);
    expect(() => enumerable([1, undefined]).sort()).toThrow(ArgumentError);
  });

  it("an empty list gives nil", () => {
    const none = enumerable([]);
    expect([
      none.first(),
      none.min(),
      none.inject(odd),
      none.minmax(),
      none.pick("a"),
      none.sum(),
      none.cycle().toArray(),
    ]).toPrint("[nil, nil, nil, [nil, nil], nil, 0, []]");
  });

  it("a pattern matches strings and symbols, and a global one keeps no position", () => {
    expect(enumerable(["a1", "a1", sym("b1"), 1, null]).grep(/1/g)).toPrint('["a1", "a1", :b1]');
    expect(enumerable([{ a: 1 }, { a: 2 }]).grep(new Map([["a", 2]]))).toEqual([{ a: 2 }]);
  });

  it("uniq and the set operations compare by content", () => {
    const items = enumerable([{ a: [1] }, { a: [1] }, { a: [float(1)] }]);
    expect(items.uniq()).toPrint('[{"a" => [1]}, {"a" => [1.0]}]');
    expect(items.union([0], new Set([0]))).toPrint('[{"a" => [1]}, {"a" => [1.0]}, 0]');
    expect(items.intersection([RubyHash.of("a", [1])])).toPrint('[{"a" => [1]}]');
    expect(items.difference([{ a: [float(1)] }])).toPrint('[{"a" => [1]}, {"a" => [1]}]');
  });

  it.each(HASH_KINDS)("pluck and pick read %s, and tally counts on in it", (_kind, make) => {
    const rows = enumerable([make({ a: 1, b: 2 }), make({ a: 3 })]);
    expect([rows.pluck("a"), rows.pluck("a", "b"), rows.pick("b"), rows.pick("toString")]).toPrint(
      "[[1, 3], [[1, 2], [3, nil]], 2, nil]",
    );
    const counts = make({ a: 1 });
    expect(enumerable(["a", "__proto__"]).tally(counts)).toBe(counts);
    expect(counts).toPrint('{"a" => 2, "__proto__" => 1}');
  });
});

describe("sorting, summing and chunking", () => {
  it("sorting is stable", () => {
    expect(enumerable(range(40)).sortBy((n) => n % 2)).toEqual([
      ...range(20).map((n) => 2 * n),
      ...range(20).map((n) => 2 * n + 1),
    ]);
  });

  it("sorting takes numbers of any kind, and dates", () => {
    expect(enumerable([10, 9n, float(2), 1.5]).sort()).toPrint("[1.5, 2.0, 9, 10]");
    expect(enumerable([new Date(10), new Date(9)]).min()).toEqual(new Date(9));
  });

  it("sum compensates, and gives a plain number", () => {
    expect(enumerable(new Array(10).fill(0.1)).sum()).toBe(1);
    expect(enumerable([1e100, 1, -1e100]).sum()).toBe(1);
    expect(enumerable([float(1), 2]).sum()).toBe(3);
    expect(enumerable([Infinity, 1]).sum()).toBe(Infinity);
  });

  it("sum is exact with a bigint, and joins strings and arrays", () => {
    expect(enumerable([2n ** 60n, 1]).sum()).toBe(2n ** 60n + 1n);
    expect([abc().sum("", (key) => key), enumerable([[1], [[2]]]).sum([])]).toEqual(["abc", [1, [2]]]);
  });

  it("chunk knows nil, :_separator and :_alone", () => {
    const keys = [0, undefined, 0, sym("_separator"), sym("_alone"), sym("_alone")];
    expect(
      enumerable(range(6))
        .chunk((i) => keys[i])
        .toArray(),
    ).toPrint("[[0, [0]], [0, [2]], [:_alone, [4]], [:_alone, [5]]]");
  });
});

describe("bad input", () => {
  it.each([
    ["first", [-1], ArgumentError, "attempt to take negative size"],
    ["take", [-1], ArgumentError, "attempt to take negative size"],
    ["take", [undefined], TypeError, "no implicit conversion from nil to integer"],
    ["take", ["1"], TypeError, "no implicit conversion of String into Integer"],
    ["drop", [-1], ArgumentError, "attempt to drop negative size"],
    ["eachSlice", [0], ArgumentError, "invalid slice size"],
    ["eachCons", [0], ArgumentError, "invalid size"],
    ["min", [-1], ArgumentError, "negative size (-1)"],
    ["maxBy", [-1, odd], ArgumentError, "negative size (-1)"],
    ["zip", [1], TypeError, "wrong argument type Integer (must respond to :each)"],
    ["union", [1], TypeError, "no implicit conversion of Integer into Array"],
    ["max", [], ArgumentError, "comparison of String with 1 failed"],
    ["sum", [], TypeError, "String can't be coerced into Integer"],
    ["toH", [], TypeError, "wrong element type Integer (expected array)"],
    ["map", ["name"], ArgumentError, "wrong number of arguments (given 1, expected 0)"],
    ["inject", [1], TypeError, "1 is not a symbol nor a string"],
  ])("%s with %p throws", (method, args, errorClass, message) => {
    expect(() => enumerable([1, "a"])[method](...args)).toRaise(errorClass, message);
  });

  it("sort names the values that do not compare, as Ruby does", () => {
    expect(() => enumerable([1, "a"]).sort()).toRaise(
      ArgumentError,
      "comparison of Integer with String failed",
    );
  });

  it("enumerable refuses what is not iterable", () => {
    expect(() => enumerable(undefined)).toRaise(
      TypeError,
      "wrong argument type NilClass (must respond to :each)",
    );
  });

  it("chunk refuses other symbols with an underscore", () => {
    expect(() =>
      abc()
        .chunk(() => sym("_x"))
        .toArray(),
    ).toRaise(RuntimeError, "symbols beginning with an underscore are reserved");
  });
});

describe("ordering many elements", () => {
  const WORDS = ["", "a", "a\0", "ab", "abc", "abcd", "abce", "\uffee", "😀", "😀a", "b"];
  const KEYS = [
    ["numbers", (n) => [n % 7, -0, 0.5, Infinity, -Infinity][n % 5]],
    ["numbers of all kinds", (n) => [n % 7, 2n ** 70n, BigInt(n % 3)][n % 3]],
    ["strings", (n) => WORDS[n % WORDS.length]],
    ["lists", (n) => [-(n % 3), WORDS[n % WORDS.length]]],
    ["lists, some of them empty", (n) => [[], [n % 4], [n % 4, 1]][n % 3]],
  ];

  it.each(KEYS)("by %s is stable, in a sort and in the best few", (_name, keyOf) => {
    for (const size of [0, 1, 8, 9, 17, 100, 333]) {
      const items = Array.from({ length: size }, (_, i) => (i * 7919) % 1009);
      const ordered = (direction) => items.toSorted((a, b) => direction * compare(keyOf(a), keyOf(b)));
      expect(enumerable(items).sortBy(keyOf)).toEqual(ordered(1));
      for (const count of [1, 5, 40, 1000]) {
        expect(enumerable(items).minBy(count, keyOf)).toEqual(ordered(1).slice(0, count));
        expect(enumerable(items).maxBy(count, keyOf)).toEqual(ordered(-1).slice(0, count));
      }
    }
  });

  it("for the best few takes far fewer comparisons than a sort, even if each is better than the last", () => {
    let comparisons = 0;
    const rising = enumerable(Array.from({ length: 20_000 }, (_, i) => i));
    expect(rising.max(3, (a, b) => (comparisons++, a - b))).toEqual([19_999, 19_998, 19_997]);
    expect(comparisons).toBeLessThan(20_000 * 6);
  });

  it.each([[[1, NaN]], [[1, "a"]], [[[1], 2]], [[["a"], [1]]]])("refuses %j", (items) => {
    expect(() => enumerable(items).sort()).toThrow(/^comparison of/);
  });
});

it("follows an array's own iterator", () => {
  const backwards = Object.assign([1, 2], { [Symbol.iterator]: () => [2, 1].values() });
  expect(enumerable(backwards).map((n) => n)).toEqual([2, 1]);
});
