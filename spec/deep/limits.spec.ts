import {
  compare,
  deepMerge,
  eql,
  equals,
  hashCode,
  inspect,
  NestingError,
  RubyHash,
  RubySet,
} from "../../src";
import { nest, selfContaining } from "../support/fixtures";
import "../support/matchers";

const same = (value) => value;

/** Each takes two equal hashes that share nothing, and gives something equal to them. */
const REBUILDING = {
  deepFrom: (a) => RubyHash.deepFrom(a),
  deepDup: (a) => a.deepDup(),
  deepFreeze: (a) => a.deepFreeze(),
  deepStringifyKeys: (a) => a.deepStringifyKeys(),
  deepSymbolizeKeysInPlace: (a) => a.deepSymbolizeKeysInPlace().deepStringifyKeysInPlace(),
  deepTransformKeys: (a) => a.deepTransformKeys(same),
  deepTransformValues: (a) => a.deepTransformValues(same),
  withIndifferentAccess: (a) => a.withIndifferentAccess().toHash(),
  toObject: (a) => a.toObject({ deep: true }),
  toJSON: (a) => a.toJSON(),
  deepMerge: (a, b) => a.deepMerge(b, { arrays: "byIndex" }),
  deepMergeInPlace: (a, b) => a.deepMergeInPlace(b, { arrays: "byIndex", copy: true }),
  "deepMerge that copies": (a) => deepMerge({}, a, { copy: true, knockout: "--" }),
};

/** Each takes the same, and answers true. */
const READING = {
  equals,
  eql,
  compare: (a, b) => compare(a, b) === 0,
  hashCode: (a, b) => hashCode(a) === hashCode(b),
  "use as a key": (a, b) => RubyHash.of(a, 1).has(b),
  inspect: (a, b) => inspect(a) === inspect(b),
  isSubsetOf: (a, b) => RubyHash.of(0, a).isSubsetOf(RubyHash.of(0, b)),
  deepDiff: (a, b) => a.deepDiff(b).length === 0,
  pathTo: (a) => a.pathTo(1).length === 1000,
};

const OPERATIONS = [
  ...Object.entries(REBUILDING).map(([name, rebuild]) => [name, (a, b) => equals(rebuild(a, b), b), rebuild]),
  ...Object.entries(READING).map(([name, read]) => [name, read, read]),
];

describe.each([
  ["hashes", (inner) => RubyHash.of("a", inner)],
  ["plain objects", (inner) => ({ a: inner })],
  ["maps", (inner) => new Map([["a", inner]])],
  ["arrays", (inner) => [inner]],
])("nested %s", (name, wrap) => {
  const pair = (levels) => [0, 1].map(() => RubyHash.of("a", nest(levels - 1, wrap)));

  it.each(OPERATIONS)("pass through %s at 1,000 levels, and not at 1,001", (operation, holds, run) => {
    // deepDiff compares an array whole, as a value, so there the hash around it is no level.
    const around = operation === "deepDiff" && name === "arrays" ? 1 : 0;
    expect(holds(...pair(1000 + around))).toBe(true);
    expect(() => run(...pair(1001 + around))).toThrow(NestingError);
  });
});

describe("1,000 levels, and not 1,001,", () => {
  const hashes = (levels) => nest(levels, (inner) => RubyHash.of("a", inner));
  const path = (levels) => new Array(levels).fill("a");
  const sets = (levels) => nest(levels, (inner) => new Set([inner]));

  it.each([
    ["bury", (levels) => new RubyHash().bury(...path(levels), 1).equals(hashes(levels))],
    ["flattenKeys", (levels) => hashes(levels).flattenKeys().has(path(levels).join("."))],
    [
      "unflattenKeys",
      (levels) => RubyHash.of(path(levels).join("."), 1).unflattenKeys().equals(hashes(1000)),
    ],
    [
      "deepSlice",
      (levels) =>
        hashes(levels)
          .deepSlice(nest(levels - 1, (inner) => ({ a: inner }), "a"))
          .equals(hashes(1000)),
    ],
    [
      "flatten",
      (levels) =>
        RubyHash.of(
          0,
          nest(levels - 1, (inner) => [inner]),
        ).flatten(-1).length === 2,
    ],
    [
      "compare on arrays",
      (levels) =>
        compare(
          nest(levels, (inner) => [inner], 1),
          nest(levels, (inner) => [inner], 2),
        ) === -1,
    ],
    ["inspect on sets", (levels) => inspect(sets(levels)).length === 5001],
    ["toJSON on sets", (levels) => new RubySet(sets(levels)).toJSON().length === 1],
    [
      "a merge by key",
      (levels) => {
        const rows = () =>
          nest(Math.floor(levels / 2), (inner) => ({ id: 1, rows: [inner] }), levels % 2 ? { id: 1 } : 1);
        return deepMerge(rows(), rows(), { arrays: { by: "id" } }).rows.length === 1;
      },
    ],
  ])("pass through %s", (_name, holds) => {
    expect(holds(1000)).toBe(true);
    expect(() => holds(1001)).toThrow(NestingError);
  });
});

describe("far deeper data", () => {
  const abyss = () =>
    RubyHash.of(
      "a",
      nest(20_000, (inner) => ({ a: inner })),
    );
  const [first, second] = [abyss(), abyss()];

  it.each(OPERATIONS)("does not overflow the stack in %s", (_name, _holds, run) => {
    expect(() => run(first, second)).toThrow(NestingError);
  });
});

describe("nesting through keys and sets", () => {
  it("does not overflow the stack in eql on 1,000 hashes, each the key of the next", () => {
    const wrap = (inner) => RubyHash.of(inner, 1);
    expect(eql(nest(1000, wrap), nest(1000, wrap))).toBe(true);
  });

  it("counts as one depth with the arrays between the sets, in toJSON", () => {
    const deep = nest(100, (inner) => new Set([nest(100, (item) => [item], inner)]));
    expect(() => RubyHash.of("a", deep).toJSON()).toThrow(NestingError);
  });
});

describe("a cycle", () => {
  it("in one input passes through deepMerge", () => {
    const cyclic = selfContaining();
    expect(deepMerge({ n: 0 }, cyclic).self).toBe(cyclic);
    expect(cyclic.deepMerge({ self: { n: 2 } }).valuesAt("n", "self")).toPrint(
      '[1, {"n" => 2, "self" => {"n" => 1, "self" => {...}}}]',
    );
  });

  it.each([{ copy: true }, { nil: "delete" }, { knockout: "--" }])(
    "in one input passes through deepMerge with %j",
    (options) => {
      expect(deepMerge({}, { a: selfContaining() }, options)).toPrint('{"a" => {"n" => 1, "self" => {...}}}');
    },
  );

  it.each(["deepFrom", "deepDup", "withIndifferentAccess", "toObject"])("is kept by %s", (name) => {
    const list = [];
    const original = RubyHash.of("list", list);
    list.push(list, original);
    const copy = REBUILDING[name](original);
    expect(copy).toPrint('{"list" => [[...], {...}]}');
    expect(RubyHash.from(copy).get("list")).not.toBe(list);
  });

  it("does not stop deepFreeze, deepDiff or pathTo", () => {
    expect(selfContaining().deepFreeze().isFrozen()).toBe(true);
    expect(selfContaining().deepDiff(selfContaining().set("n", 2))).toEqual([
      { op: "change", path: ["n"], before: 1, after: 2 },
    ]);
    expect(selfContaining().set("last", 2).pathTo(2)).toEqual(["last"]);
  });

  it.each([
    ["deepMerge", (block) => [selfContaining(), block]],
    ["deepTransformKeys", (block) => [block]],
    ["deepTransformValues", (block) => [block]],
    ["flattenKeys", () => []],
  ])("that %s cannot finish throws on the first round", (method, args) => {
    const block = jest.fn(same);
    expect(() => selfContaining()[method](...args(block))).toThrow(NestingError);
    expect(block.mock.calls.length).toBeLessThan(3);
  });
});

describe("keys that name parts of a prototype", () => {
  const TEXT =
    '{"__proto__":{"polluted":1,"__proto__":{"polluted":2}},"constructor":{"prototype":{"polluted":3}}}';
  const hostile = () => RubyHash.of("a", JSON.parse(TEXT));
  const before = Object.getOwnPropertyNames(Object.prototype);

  it.each([
    ...Object.entries(REBUILDING),
    ["deepMerge into an empty object", (a) => deepMerge({ a: {} }, a)],
    ["flattenKeys and unflattenKeys", (a) => a.flattenKeys().unflattenKeys()],
    ["deepSlice", (a) => a.deepSlice({ a: ["__proto__", { constructor: ["prototype"] }] })],
    [
      "bury",
      () =>
        RubyHash.of("a", {})
          .bury("a", "__proto__", "polluted", 1)
          .bury("a", "__proto__", "__proto__", "polluted", 2)
          .bury("a", "constructor", "prototype", "polluted", 3),
    ],
  ])("survive as data through %s", (_name, rebuild) => {
    expect(JSON.stringify(rebuild(hostile(), hostile()))).toBe(`{"a":${TEXT}}`);
    expect(Object.getOwnPropertyNames(Object.prototype)).toEqual(before);
  });

  it("are found by deepDiff and pathTo", () => {
    expect(
      RubyHash.of("a", {})
        .deepDiff(hostile())
        .map(({ op, path }) => [op, path[1]]),
    ).toEqual([
      ["add", "__proto__"],
      ["add", "constructor"],
    ]);
    expect(hostile().pathTo(2)).toEqual(["a", "__proto__", "__proto__", "polluted"]);
  });
});
